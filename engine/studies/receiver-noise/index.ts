import { z } from 'zod';
import { megahertz } from '../../constants.ts';
import { add, magnitudeSquared } from '../../math/complex.ts';
import { decibels, significant } from '../../math/numbers.ts';
import { noiseTemperatureK } from '../../math/two-port.ts';
import { frequenciesField } from '../../model/frequencies.ts';
import { impedanceIn } from '../../model/front-end/files.ts';
import { frontEndAt, noiseOf, nominalOhmOf, type FrontEnd } from '../../model/front-end/index.ts';
import { isFrontEnd, receiverSchema } from '../../model/receiver.ts';
import { isActive, requireActiveFeed, type PlacedFeed, type Setup } from '../../model/setup.ts';
import { terminationsOf } from '../../model/terminations.ts';
import { textFile } from '../../model/text-file.ts';
import { COARSE_BANDS, dominantBands, showsBands } from '../../sensitivity/dominance.ts';
import { caneTemperature } from '../../sky/cane.ts';
import { studyKind, type StudyOf } from '../common/kind.ts';
import type { TaskSeries } from '../sweep/task.ts';
import { presentReceiverNoise } from './present.ts';
import type { ReceiverNoiseResult } from './result.ts';
import { bareDipoleOf, meanSkyOf, type BareDipole } from './task.ts';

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
  return feeds.map((feed, index) => ({ feed, name: `Feed ${index + 1}` })).filter(({ feed }) => isActive(feed));
}

function plan({ setup, request }: StudyOf<z.output<typeof schema>>): TaskSeries<BareDipole>[] {
  return request.measured
    ? []
    : activeFeeds(setup).map(({ feed, name }) => bareDipoleOf(feed, request.frequencies, name));
}

/** At the amplifier's input, in kelvin: the transducer gain 4R·|g|²/|Z + Z_L|² times each temperature at the terminals. */
function deliveredK(
  { ohm, efficiency }: BareDipole,
  frontEnd: FrontEnd,
  antennaK: number,
  lossK: number,
): Record<'skyK' | 'internalK', number> {
  const gain = (4 * ohm.re * magnitudeSquared(frontEnd.gain)) / magnitudeSquared(add(ohm, frontEnd.loadOhm));
  const ownK = noiseTemperatureK(noiseOf(frontEnd), ohm) + (1 - efficiency) * lossK;
  return { skyK: gain * efficiency * antennaK, internalK: significant(gain * ownK, 10) };
}

/** The sky noise that a bare dipole delivers, against the noise of receivers (Harun 2011, §3.3). It needs no dish. */
export const receiverNoise = studyKind({
  schema,
  check: ({ setup }) => requireActiveFeed(setup),

  plan,

  async run(study, sweep): Promise<ReceiverNoiseResult> {
    const { setup, request } = study;
    const { frequencies, skyShare, measured } = request;
    const feeds = activeFeeds(setup).map(({ feed: { feed }, name }) => {
      const own = {
        name: feed.receiver ? `${name}'s receiver` : 'Receiver',
        receiver: feed.receiver ?? setup.receiver,
      };
      const receivers = (request.receivers ?? [own]).map((each) => ({
        ...each,
        frontEnds: frequencies.map((hertz) => frontEndAt(each.receiver, hertz)),
      }));
      return { name, receivers };
    });
    const { sky } = setup;
    const [brightnessK] =
      sky === 'cane'
        ? [frequencies.map(caneTemperature)]
        : await sweep.during(0, 0).solve([meanSkyOf(sky, frequencies)]);
    const antennaK = brightnessK.map(
      (kelvins) => skyShare * kelvins + (1 - skyShare) * (sky === 'cane' ? 0 : sky.ground),
    );
    const solved = await sweep.solve(plan(study));
    const lossK = terminationsOf(setup).antennaK;
    const pairs = feeds.flatMap(({ name: feed, receivers }, index) => {
      const dipoles = measured
        ? frequencies.map((hertz) => ({ ohm: impedanceIn(measured)(hertz), efficiency: 1 }))
        : solved[index];
      return receivers.map(({ name, receiver, frontEnds }) => {
        const delivered = dipoles.map((dipole, i) => deliveredK(dipole, frontEnds[i], antennaK[i], lossK));
        const dominanceDb = delivered.map(({ skyK, internalK }) => decibels(skyK / Math.max(internalK, 1e-6)));
        return {
          feed,
          receiver: name,
          loadOhm: isFrontEnd(receiver) ? significant(nominalOhmOf(receiver)) : receiver.load.re,
          skyK: delivered.map(({ skyK }) => skyK),
          internalK: delivered.map(({ internalK }) => internalK),
          dominanceDb,
          bandsMHz: dominantBands(frequencies.map((hertz, i) => [megahertz(hertz), dominanceDb[i]])),
        };
      });
    });
    if (frequencies.length > 1 && !showsBands(frequencies)) sweep.warn(COARSE_BANDS);
    return {
      frequenciesMHz: frequencies.map(megahertz),
      receivers: feeds[0].receivers.map(({ name }, i) => ({ name, internalK: pairs[i].internalK })),
      pairs,
    };
  },

  present: presentReceiverNoise,
});
