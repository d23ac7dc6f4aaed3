/** What a user says about a map where its header is silent or wrong. */
import { z } from 'zod';
import { frequencyField, quantity } from '../formats/quantity-fields.ts';
import { brightnessUnit } from './brightness-unit.ts';

/** Packed or unpacked. It is room for one float64 column at Nside 2048, or two of float32. */
export const MOST_MAP_BYTES = 512 * 2 ** 20;

/** Harun 2011, §3.2. */
export const DEFAULT_SPECTRAL_INDEX = -2.55;

export const mapSettingsFields = {
  unit: z
    .string()
    .refine((written) => brightnessUnit(written) !== undefined, {
      error: 'must be a brightness temperature, such as K, mK or 0.1 K, or an intensity, such as MJy/sr',
    })
    .meta({ title: 'Unit', description: 'What a value of 1 in the map stands for, such as K, 0.1 K or MJy/sr.' })
    .optional(),
  frequency: frequencyField.meta({ title: 'Frequency', description: 'At which the map was made.' }).optional(),
  frame: z
    .enum(['galactic', 'j2000', 'b1950', 'ecliptic'])
    .meta({ title: 'Frame', description: "The map's coordinates; by default from its header." })
    .optional(),
  ordering: z
    .enum(['ring', 'nested'])
    .meta({ title: 'HEALPix ordering', description: "By default from the map's header." })
    .optional(),
  spectralIndex: z
    .number()
    .min(-5)
    .max(0, { error: `must not be positive: the temperature goes as frequency to this power, such as -2.55` })
    .meta({
      title: 'Spectral index',
      description: `The temperature goes as frequency to this power; by default ${DEFAULT_SPECTRAL_INDEX}.`,
    })
    .optional(),
  offset: quantity('temperature', 'any')
    .meta({
      title: 'Unscaled part',
      description: 'Is the same at every frequency, such as 2.725 K for the microwave background; by default none.',
    })
    .optional(),
  monopole: quantity('temperature', 'any')
    .meta({
      title: 'Missing monopole',
      description: "Is added to every pixel, at the map's frequency: the mean level that an interferometer misses.",
    })
    .optional(),
  blank: z
    .number()
    .meta({ title: 'Blank value', description: 'Marks the pixels that were not observed, if it is not a usual one.' })
    .optional(),
  zeros: z
    .enum(['blank', 'cold'])
    .meta({
      title: 'Zeros',
      description: 'Whether a pixel of 0 was not observed, or is at 0 K. By default blank, unless over 99 % are 0.',
    })
    .optional(),
  column: z
    .string()
    .min(1)
    .meta({ title: 'HEALPix column', description: 'Its name or number; by default the first that holds a brightness.' })
    .optional(),
};

export const mapSettingsSchema = z.strictObject(mapSettingsFields).meta({ title: 'Map settings' });

/** As they are written and stored. */
export type MapSettings = z.input<typeof mapSettingsSchema>;
export type ParsedMapSettings = z.output<typeof mapSettingsSchema>;
