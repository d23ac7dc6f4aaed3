/** `receiver.amplifier`: a file, or four noise parameters that hold at every frequency. */
import { z } from 'zod';
import { impossibility, soundCorrelation } from '../../formats/devices/noise-parameters.ts';
import type { Amplifier } from '../../formats/devices/tables.ts';
import { impedance, quantity } from '../../formats/quantity-fields.ts';
import type { NoiseParameters } from '../../math/two-port.ts';
import { textFile } from '../text-file.ts';
import { amplifierIn } from './files.ts';

const typedFields = z.strictObject({
  minimumTemperature: quantity('temperature', 'non-negative').meta({
    title: 'Minimum noise',
    description: 'Tmin: the noise behind the optimum impedance. It is 290 K × (10^(NFmin/10) − 1).',
  }),
  noiseResistance: quantity('resistance', 'non-negative').meta({
    title: 'Noise resistance',
    description: 'Rn, in ohms and not normalised.',
  }),
  optimumImpedance: impedance('positive').meta({
    title: 'Optimum source',
    description: 'Zopt: the source that gives the least noise, such as 55+15j ohm.',
  }),
  inputImpedance: impedance('positive')
    .meta({
      title: 'Input impedance',
      description: "By default the receiver's load. It changes the weights and what ends an idle feed.",
    })
    .optional(),
});

function parametersOf(typed: z.output<typeof typedFields>): NoiseParameters {
  return {
    minimumK: typed.minimumTemperature,
    resistanceOhm: typed.noiseResistance,
    optimumOhm: typed.optimumImpedance,
  };
}

/** An invented one, like a low-noise module for a few hundred megahertz at room temperature. */
export const EXAMPLE_AMPLIFIER = { minimumTemperature: '35 K', noiseResistance: '3 ohm', optimumImpedance: '50 ohm' };

const typedSchema = typedFields
  .superRefine((typed, context) => {
    const cause = impossibility(parametersOf(typed));
    if (cause) context.addIssue({ code: 'custom', message: `no real device has these noise parameters: ${cause}` });
  })
  .meta({ title: 'Noise parameters', examples: [EXAMPLE_AMPLIFIER] });

export const amplifierSchema = z
  .union([
    typedSchema,
    textFile('Touchstone file or table', '.s2p,.ts,.csv,.txt', amplifierIn).meta({
      description:
        'A two-port with a noise block; or a table of noise parameters, or of noise temperature or figure, and optionally of the input impedance.',
    }),
  ])
  .meta({
    title: 'Amplifier',
    description: "With a signal chain, a table of noise temperature or figure gives the preamplifier's noise.",
  });

export function amplifierOf(given: z.output<typeof amplifierSchema>): Amplifier {
  if ('file' in given) return amplifierIn(given);
  const { inputImpedance } = given;
  return { noise: () => soundCorrelation(parametersOf(given)), inputOhm: inputImpedance && (() => inputImpedance) };
}
