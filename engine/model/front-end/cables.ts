/** Coaxial cables. Loss goes as a·√f in the conductors and b·f in the dielectric. */
import { z } from 'zod';
import { wavenumber } from '../../constants.ts';
import { quantity } from '../../formats/quantity-fields.ts';
import { complex, divide, multiply, scale, squareRoot } from '../../math/complex.ts';
import { nepers } from '../../math/numbers.ts';
import { identity } from '../../math/small-matrix.ts';
import { lineChain, type ChainMatrix } from '../../math/two-port.ts';
import { NO_SUCH_FORM } from '../schema-errors.ts';

const HUNDRED_FEET_M = 30.48;

/** dB per 100 ft, with f in MHz. */
type LossLaw = [a: number, b: number];

function through([f1, loss1]: number[], [f2, loss2]: number[]): LossLaw {
  const b = (loss2 / Math.sqrt(f2) - loss1 / Math.sqrt(f1)) / (Math.sqrt(f2) - Math.sqrt(f1));
  return [loss1 / Math.sqrt(f1) - b * Math.sqrt(f1), b];
}

/** RG-58 is Belden 8240; RG-213 is from Universal Radio's chart; the LMR laws are Times Microwave's own. All are 50 Ω. */
const CABLES = {
  'RG-58': { loss: through([100, 3.8], [200, 5.6]), velocityFactor: 0.66 },
  'RG-213': { loss: through([450, 5.1], [1000, 8.2]), velocityFactor: 0.66 },
  'LMR-240': { loss: [0.24208, 0.00033], velocityFactor: 0.84 },
  'LMR-400': { loss: [0.12229, 0.00026], velocityFactor: 0.85 },
} satisfies Record<string, { loss: LossLaw; velocityFactor: number }>;

const measuredSchema = z
  .strictObject({
    lossPer100m: quantity('level', 'non-negative').meta({ title: 'Loss per 100 m' }),
    at: quantity('frequency').meta({
      title: 'At',
      description: 'The loss is scaled from here as the root of frequency.',
    }),
  })
  .meta({ title: 'Other cable', examples: [{ lossPer100m: '10 dB', at: '100 MHz' }] });

export const cableSchema = z.strictObject({
  type: z
    .union([z.enum(Object.keys(CABLES) as (keyof typeof CABLES)[]), measuredSchema], {
      error: ({ input }) =>
        typeof input === 'string'
          ? `${NO_SUCH_FORM} ${Object.keys(CABLES).join(', ')}, or a loss such as { lossPer100m: 27 dB, at: 100 MHz }`
          : undefined,
    })
    .default('RG-58')
    .meta({ title: 'Type', description: 'By default RG-58. For any other cable, give its loss.' }),
  length: quantity('length', 'non-negative').meta({ title: 'Length' }),
});

export type Cable = z.output<typeof cableSchema>;

export const lineSchema = cableSchema
  .extend({
    impedance: quantity('resistance').prefault('50 ohm').meta({ title: 'Impedance' }),
    velocityFactor: z
      .number()
      .min(0.01)
      .max(1)
      .meta({ title: 'Velocity factor', description: 'By default that of a named type.' })
      .optional(),
  })
  .refine(({ type, velocityFactor }) => typeof type === 'string' || velocityFactor !== undefined, {
    error: 'is missing; a cable that is given by its loss needs it',
    path: ['velocityFactor'],
  });

export type Line = z.output<typeof lineSchema>;

/** Of the whole length, when it is matched: in the conductors, and in the dielectric. */
function lossesDb({ type, length }: Cable, frequencyHz: number): number[] {
  if (typeof type !== 'string') return [(length / 100) * type.lossPer100m * Math.sqrt(frequencyHz / type.at), 0];
  const [a, b] = CABLES[type].loss;
  return [a * Math.sqrt(frequencyHz / 1e6), (b * frequencyHz) / 1e6].map((loss) => (loss * length) / HUNDRED_FEET_M);
}

export function cableLossDb(cable: Cable, frequencyHz: number): number {
  const [conductors, dielectric] = lossesDb(cable, frequencyHz);
  return conductors + dielectric;
}

export function velocityFactorOf({ type, velocityFactor }: Line): number {
  return velocityFactor ?? CABLES[type as keyof typeof CABLES].velocityFactor;
}

/** The telegrapher's equations, with R + jωL = Z₀·(2α_c + jβ) and G + jωC = (2α_d + jβ)/Z₀. */
export function chainOfLine(line: Line, frequencyHz: number): ChainMatrix {
  if (line.length === 0) return identity(2);
  const radians = (wavenumber(frequencyHz) * line.length) / velocityFactorOf(line);
  const [series, shunt] = lossesDb(line, frequencyHz).map((loss) => squareRoot(complex(2 * nepers(loss), radians)));
  return lineChain(scale(divide(series, shunt), line.impedance), multiply(series, shunt));
}
