/** `receiver.network`: the two-ports between the antenna's terminals and the amplifier. */
import { z } from 'zod';
import { valueAt } from '../../errors.ts';
import { quantity } from '../../formats/quantity-fields.ts';
import { add, complex, divide, ONE, ZERO, type Complex } from '../../math/complex.ts';
import { nepers } from '../../math/numbers.ts';
import { product } from '../../math/small-matrix.ts';
import {
  lineChain,
  passive,
  seriesChain,
  shuntChain,
  transformerChain,
  type ChainMatrix,
  type TwoPort,
} from '../../math/two-port.ts';
import { NO_SUCH_FORM } from '../schema-errors.ts';
import { textFile } from '../text-file.ts';
import { chainOfLine, lineSchema } from './cables.ts';
import { twoPortIn } from './files.ts';

const MOST_PARTS = 32;

export const qField = z.number().positive().max(1e6);

const armSchema = z
  .strictObject({
    resistance: quantity('resistance').meta({ title: 'Resistance' }).optional(),
    inductance: quantity('inductance').meta({ title: 'Inductance' }).optional(),
    capacitance: quantity('capacitance').meta({ title: 'Capacitance' }).optional(),
    q: qField
      .meta({
        title: 'Q',
        description: 'Of the inductor and of the capacitor, at every frequency. Without it they are lossless.',
      })
      .optional(),
  })
  .refine(({ resistance, inductance, capacitance }) => resistance ?? inductance ?? capacitance, {
    error: 'needs a resistance, an inductance or a capacitance',
  })
  .refine(({ resistance, inductance, capacitance, q }) => !(resistance && q) || (inductance ?? capacitance), {
    error: 'applies to an inductance or a capacitance, and there is neither',
    path: ['q'],
  });

const ratioField = z.number().min(1e-4).max(1e4).meta({
  title: 'Impedance ratio',
  description: "The antenna side's impedance over the amplifier side's: 4 for 200 Ω to 50 Ω.",
});

const windingSchema = z.union(
  [
    ratioField.meta({ ...ratioField.meta(), title: 'Ideal, by its impedance ratio', examples: [2] }),
    z
      .strictObject({
        ratio: ratioField,
        loss: quantity('level', 'non-negative')
          .refine((level) => level <= 100, { error: 'must be at most 100 dB' })
          .meta({ title: 'Loss', description: 'When both sides are matched.' }),
        impedance: quantity('resistance')
          .prefault('50 ohm')
          .meta({ title: 'Rated impedance', description: "On the amplifier's side, at which the loss is given." }),
      })
      .meta({ title: 'With loss', examples: [{ ratio: 2, loss: '0.2 dB' }] }),
  ],
  {
    error: ({ input }) =>
      typeof input === 'string' ? `must be one number, such as 4 for 4:1 or 0.25 for 1:4, not "${input}"` : undefined,
  },
);

const PART_KEYS = ['series', 'shunt', 'transformer', 'balun', 'line', 'file'];

const partSchema = z.union(
  [
    z
      .strictObject({
        series: armSchema.meta({ title: 'In series', description: 'Its elements are in series with one another.' }),
      })
      .meta({ title: 'Series part', examples: [{ series: { inductance: '22 nH', q: 50 } }] }),
    z
      .strictObject({
        shunt: armSchema.meta({
          title: 'Across the line',
          description: 'Its elements are in parallel with one another.',
        }),
      })
      .meta({ title: 'Shunt part', examples: [{ shunt: { capacitance: '2.2 pF', q: 300 } }] }),
    z
      .strictObject({ transformer: windingSchema.meta({ title: 'Transformer' }) })
      .meta({ title: 'Transformer', examples: [{ transformer: 2 }] }),
    z
      .strictObject({ balun: windingSchema.meta({ title: 'Balun' }) })
      .meta({ title: 'Balun', examples: [{ balun: { ratio: 2, loss: '0.2 dB' } }] }),
    z
      .strictObject({ line: lineSchema.meta({ title: 'Line' }) })
      .meta({ title: 'Line', examples: [{ line: { type: 'LMR-240', length: '0.5 m' } }] }),
    textFile('Measured two-port', '.s2p,.ts', twoPortIn).meta({
      description:
        "Touchstone, with port 1 toward the antenna. Its noise is its noise block's, or else that of its loss.",
    }),
  ],
  {
    error: ({ input }) =>
      PART_KEYS.some((key) => valueAt(input, [key]) !== undefined)
        ? undefined
        : `${NO_SUCH_FORM} ${PART_KEYS.join(', ')}, with its values`,
  },
);

export const networkSchema = z
  .array(partSchema.meta({ title: 'Part' }))
  .max(MOST_PARTS)
  .meta({ title: 'Network', description: 'In order, from the antenna to the amplifier.', isChain: true });

export type NetworkPart = z.output<typeof partSchema>;
export type WrittenPart = z.input<typeof partSchema>;
export type Arm = z.output<typeof armSchema>;
export type Winding = z.output<typeof windingSchema>;

/** An inductor is Z = ωL·(j + 1/Q), and a capacitor Y = ωC·(j + 1/Q). Gives the arm's Z if in series, and else its Y. */
export function immittanceOf(arm: Arm, isSeries: boolean, frequencyHz: number): Complex {
  const { resistance, inductance, capacitance, q = Infinity } = arm;
  const reactive = (size: number): Complex =>
    complex((2 * Math.PI * frequencyHz * size) / q, 2 * Math.PI * frequencyHz * size);
  const impedances = [resistance && complex(resistance), inductance && reactive(inductance)];
  const admittances = [capacitance && reactive(capacitance)];
  const [own, inverted] = isSeries ? [impedances, admittances] : [admittances, impedances];
  return [...own.map((each) => each || ZERO), ...inverted.map((each) => (each ? divide(ONE, each) : ZERO))].reduce(add);
}

/** An ideal transformer, and after it a matched attenuator. */
function chainOfWinding(winding: Winding): ChainMatrix {
  if (typeof winding === 'number') return transformerChain(winding);
  return product(transformerChain(winding.ratio), lineChain(complex(winding.impedance), complex(nepers(winding.loss))));
}

/** Of impedances; 1 for a part that is no winding. */
export function ratioOf(part: NetworkPart): number {
  const winding = 'balun' in part ? part.balun : 'transformer' in part ? part.transformer : 1;
  return typeof winding === 'number' ? winding : winding.ratio;
}

export function twoPortOf(part: NetworkPart, frequencyHz: number, kelvins: number): TwoPort {
  if ('file' in part) return twoPortIn(part)(frequencyHz, kelvins);
  if ('series' in part) return passive(seriesChain(immittanceOf(part.series, true, frequencyHz)), kelvins);
  if ('shunt' in part) return passive(shuntChain(immittanceOf(part.shunt, false, frequencyHz)), kelvins);
  if ('line' in part) return passive(chainOfLine(part.line, frequencyHz), kelvins);
  return passive(chainOfWinding('balun' in part ? part.balun : part.transformer), kelvins);
}
