import { z } from 'zod';
import { megahertz } from '../../constants.ts';
import type { Complex } from '../../math/complex.ts';
import { decibels } from '../../math/numbers.ts';
import { impedanceIn } from '../../model/amplifier.ts';
import { frequenciesField } from '../../model/frequencies.ts';
import { internalTemperatureK, loadOhmAt, receiverSchema, type Receiver } from '../../model/receiver.ts';
import { requireActiveFeed, type PlacedFeed, type Setup } from '../../model/setup.ts';
import { textFile } from '../../model/text-file.ts';
import { COARSE_BANDS, dominantBands, showsBands } from '../../sensitivity/dominance.ts';
import { mismatchEfficiency } from '../../sensitivity/single-feed.ts';
import { caneTemperature } from '../../sky/cane.ts';
import { studyKind, type StudyOf } from '../common/kind.ts';
import type { TaskSeries } from '../sweep/task.ts';
import { presentReceiverNoise } from './present.ts';
import type { ReceiverNoiseResult } from './result.ts';
import { impedanceAlone, meanSkyOf } from './task.ts';

const exampleReceiver = { name: 'Scheme 2', receiver: { chain: { scheme: 2 } } };

const schema = z
  .strictObject({
    kind: z.literal('receiver-noise'),
    frequencies: frequenciesField,
    skyShare: z.number().positive().max(1).default(0.5).meta({
      title: 'Fraction of the pattern on the sky',
      description: 'A half for a dipole alone; about 0.9 once it feeds a dish. The rest is on the ground.',
    }),
    measured: textFile('Measured impedance', '.s1p,.s2p,.ts,.csv', impedanceIn)
      .meta({ description: "Touchstone or CSV, in place of the dipole's computed impedance." })
      .optional(),
    receivers: z
      .array(
        z
          .strictObject({ name: z.string().min(1).meta({ title: 'Name' }), receiver: receiverSchema })
          .meta({ title: 'Receiver', examples: [exampleReceiver] }),
      )
      .min(1)
      .max(16)
      .meta({ title: 'Receivers', description: "In place of the study's own." })
      .optional(),
  })
  .meta({
    title: 'Sky and receiver noise',
    examples: [{ kind: 'receiver-noise', frequencies: { from: '40 MHz', to: '110 MHz', step: '1 MHz' } }],
  });

function activeFeeds({ feeds }: Setup): { feed: PlacedFeed; name: string }[] {
  return feeds
    .map((feed, index) => ({ feed, name: `Feed ${index + 1}` }))
    .filter(({ feed }) => feed.feed.active !== false);
}

function plan({ setup, request }: StudyOf<z.output<typeof schema>>): TaskSeries<Complex>[] {
  return request.measured
    ? []
    : activeFeeds(setup).map(({ feed, name }) => impedanceAlone(feed, request.frequencies, name));
}

/** The sky noise that a bare dipole delivers, against the noise of receivers (Harun 2011, §3.3). It needs no dish. */
export const receiverNoise = studyKind({
  schema,
  check: ({ setup }) => requireActiveFeed(setup),

  plan,

  async run(study, sweep): Promise<ReceiverNoiseResult> {
    const { setup, request } = study;
    const { frequencies, skyShare, measured, receivers = [{ name: 'Receiver', receiver: setup.receiver }] } = request;
    const noiseOf = (receiver: Receiver): number[] => frequencies.map((hertz) => internalTemperatureK(receiver, hertz));
    const { sky } = setup;
    const [brightnessK] =
      sky === 'cane'
        ? [frequencies.map(caneTemperature)]
        : await sweep.during(0, 0).solve([meanSkyOf(sky, frequencies)]);
    const antennaK = brightnessK.map(
      (kelvins) => skyShare * kelvins + (1 - skyShare) * (sky === 'cane' ? 0 : sky.ground),
    );
    const solved = await sweep.solve(plan(study));
    const pairs = activeFeeds(setup).flatMap(({ name: feed }, index) => {
      const impedances = measured ? frequencies.map(impedanceIn(measured)) : solved[index];
      return receivers.map(({ name, receiver }) => {
        const skyK = frequencies.map(
          (hertz, i) => mismatchEfficiency(impedances[i], loadOhmAt(receiver, hertz)) * antennaK[i],
        );
        const dominanceDb = noiseOf(receiver).map((internalK, i) => decibels(skyK[i] / Math.max(internalK, 1e-6)));
        const bandsMHz = dominantBands(frequencies.map((hertz, i) => [megahertz(hertz), dominanceDb[i]]));
        return { feed, receiver: name, loadOhm: receiver.load.re, skyK, dominanceDb, bandsMHz };
      });
    });
    if (frequencies.length > 1 && !showsBands(frequencies)) sweep.warn(COARSE_BANDS);
    return {
      frequenciesMHz: frequencies.map(megahertz),
      receivers: receivers.map(({ name, receiver }) => ({ name, internalK: noiseOf(receiver) })),
      pairs,
    };
  },

  present: presentReceiverNoise,
});
