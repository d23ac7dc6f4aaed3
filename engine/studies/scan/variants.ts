/** What turns the scanned model into each of its steps. */
import { parameterField } from '../../model/parameters.ts';
import { heldApex } from '../../model/worked-out.ts';
import type { Change } from '../../report/presentation.ts';
import type { ScanResult } from './result.ts';

type Curve = ScanResult['curves'][number];

/** Undefined for a curve of an older result, which does not say what it changed. */
export function variantsOf({ parameter, unit }: ScanResult, { name, change, steps }: Curve): Change[][] | undefined {
  const paths = parameter.split(', ').map((text) => parameterField.safeParse(text).data);
  if ((name && !change) || !paths.every((path) => path !== undefined)) return undefined;
  return steps.map(({ value, workedOut }) => [
    ...(change ? [change] : []),
    ...paths.map((path) => ({ path, value: unit ? `${value} ${unit}` : value })),
    ...heldApex(workedOut),
  ]);
}
