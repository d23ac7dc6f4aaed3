/** The fields that every kind of feed shares: what each of its dipoles is like. */
import { z } from 'zod';
import { frequencyField, impedance, quantity } from '../../formats/quantity-fields.ts';
import { DEGREE } from '../../math/numbers.ts';
import { elementDeckSchema } from '../deck-models.ts';
import { receiverSchema } from '../receiver.ts';
import { sheetPartsField } from '../sheet-parts.ts';

const loadSchema = z
  .strictObject({
    offset: quantity('length', 'any').meta({
      title: 'Offset',
      description: 'From the centre along the dipole. The load sits on the segment that holds this point.',
    }),
    impedance: impedance('non-negative')
      .meta({ title: 'Impedance', description: 'The same at every frequency, such as 50+30j ohm.' })
      .optional(),
    inductance: quantity('inductance').meta({ title: 'Series inductance' }).optional(),
    capacitance: quantity('capacitance').meta({ title: 'Series capacitance' }).optional(),
  })
  .refine((load) => load.impedance ?? load.inductance ?? load.capacitance, {
    error: 'needs an impedance, an inductance or a capacitance',
  })
  .meta({ title: 'Load', examples: [{ offset: '0.5 m', impedance: '50 ohm' }] });

const switchesSchema = z
  .strictObject({
    spacing: quantity('length').meta({ title: 'Spacing', description: 'The shorter of its two lengths.' }),
    state: z
      .enum(['open', 'closed'])
      .meta({ title: 'State', description: 'open gives the shorter length, and closed the whole.' }),
  })
  .meta({ title: 'Dual-length switches', examples: [{ spacing: '0.94 m', state: 'open' }] });

const backingSchema = z
  .strictObject({
    shape: z.enum(['square', 'disk']).default('square').meta({ title: 'Shape' }),
    width: quantity('length').meta({ title: 'Width', description: "The square's side, or the disk's diameter." }),
    distance: quantity('length').meta({ title: 'Distance', description: "Above the dipoles' centres." }),
  })
  .meta({
    title: 'Backing reflector',
    description: 'A flat wire grid on the side away from the dish.',
    examples: [{ shape: 'square', width: '3 m', distance: '1 m' }],
  });

export const elementFields = {
  length: quantity('length')
    .meta({ title: 'Length', description: 'Of each dipole, tip to tip along its wire.' })
    .optional(),
  resonantAt: frequencyField
    .meta({ title: 'Resonant at', description: 'In place of the length: that of a straight dipole in free space.' })
    .optional(),
  radius: quantity('length')
    .meta({ title: 'Wire radius', description: 'Needed unless the element is from a deck, or its port is on a sheet.' })
    .optional(),
  segments: z
    .int()
    .min(3)
    .max(999)
    .refine((count) => count % 2 === 1, { error: 'must be odd, so that one segment is in the middle' })
    .meta({ title: 'Segments', description: 'An odd number. By default 11, or more where the frequency needs them.' })
    .optional(),
  droop: quantity('angle', 'any')
    .refine((angle) => Math.abs(angle) <= 70 * DEGREE, { error: 'must be within 70° of level' })
    .meta({ title: 'Inverted-V droop', description: 'Bends each arm toward +z, away from the dish, by up to 70°.' })
    .optional(),
  foldSpacing: quantity('length')
    .meta({ title: 'Fold spacing', description: 'Makes it a folded dipole, with a second wire this far above.' })
    .optional(),
  switches: switchesSchema.optional(),
  backing: backingSchema.optional(),
  active: z
    .boolean()
    .meta({
      title: 'Active',
      description: "If false, it is terminated in its receiver's input impedance and left out of the beam.",
    })
    .optional(),
  receiver: receiverSchema
    .meta({ title: 'Its own receiver', description: "In place of the study's, for each of this feed's ports." })
    .optional(),
  loads: z.array(loadSchema).meta({ title: 'Lumped loads' }).optional(),
  element: elementDeckSchema.optional(),
  sheets: sheetPartsField.optional(),
};

/** The VLA's 4 m dipoles (Harun 2011, Table 3.2), from which a new feed starts. */
export const exampleElement = { length: '1.94 m', radius: '2.38 mm' };
