/** Many designs on one telescope, which may be solved on a reduced model of it. */
import { z } from 'zod';
import { range } from '../../math/numbers.ts';
import type { Family } from '../../methods/kind.ts';
import type { Setup } from '../../model/setup.ts';

/** Fewer designs never repay a reduced model. */
const FEWEST_DESIGNS = 24;

export const MOST_SAMPLES = 128;

export const reducedModelField = z.enum(['auto', 'none']).default('auto').meta({
  title: 'Reduced model',
  description: 'With auto, many full-wave designs on one telescope share a reduced model of it where that is faster.',
});

interface FamilyRequest {
  reducedModel: z.output<typeof reducedModelField>;
  frequencies: number[];
}

/** Undefined if the designs are few, or if those of `samplesOf` differ in their telescope. */
export function familyOf(designs: number, request: FamilyRequest, samplesOf: () => Setup[]): Family | undefined {
  if (request.reducedModel === 'none' || designs < FEWEST_DESIGNS) return undefined;
  const setups = samplesOf();
  if (new Set(setups.map(({ antenna }) => JSON.stringify(antenna))).size !== 1) return undefined;
  const count = Math.min(MOST_SAMPLES, setups.length);
  const samples = range(count).map((i) => setups[Math.round((i * (setups.length - 1)) / Math.max(1, count - 1))].feeds);
  return { samples, designs, frequencies: new Set(request.frequencies).size };
}
