import { z } from 'zod';
import { megahertz } from '../../constants.ts';
import { InputError } from '../../errors.ts';
import { impedance, quantity } from '../../formats/quantity-fields.ts';
import { compassSearch } from '../../math/compass-search.ts';
import { complex, toPair, type Complex } from '../../math/complex.ts';
import { decibels, geometricMean } from '../../math/numbers.ts';
import { trace } from '../../math/small-matrix.ts';
import { frontEndAt } from '../../model/front-end/index.ts';
import { hasNoiseParameters } from '../../model/receiver.ts';
import { requireActiveFeed } from '../../model/setup.ts';
import { sweepFields } from '../../model/sweep.ts';
import { atEachPort, terminationsOf } from '../../model/terminations.ts';
import { leastSefdJy } from '../../sensitivity/combiner.ts';
import { COARSE_BANDS, dominantBands, showsBands } from '../../sensitivity/dominance.ts';
import { attachReceivers } from '../../sensitivity/loaded-array.ts';
import { studyKind } from '../common/kind.ts';
import { portsOf } from '../common/ports-task.ts';
import { terminate } from '../common/received-task.ts';
import { presentLoadMatch } from './present.ts';
import type { LoadMatchResult, LoadOutcome } from './result.ts';

const LEAST_OHM = 5;
const MOST_OHM = 5000;
/** In the search, a decibel of mean SEFD counts for this many megahertz: enough to settle ties. */
const MHZ_PER_DB = 0.01;

const NOISE_PARAMETERS =
  "An amplifier's noise parameters fix its noise whatever its input impedance, so no load changes the SEFD. A noise-match study designs the network that does.";

/** The receiver's input impedance that gives the widest band in which sky noise dominates. No load needs a new solution. */
export const loadMatch = studyKind({
  schema: z
    .strictObject({
      kind: z.literal('load-match'),
      ...sweepFields,
      loads: z
        .array(impedance('positive'))
        .min(1)
        .max(32)
        .prefault(['50 ohm', '100 ohm', '200 ohm', '400 ohm'])
        .meta({ title: 'Loads to try' }),
      margin: quantity('level', 'any')
        .prefault('3 dB')
        .meta({ title: 'Margin', description: 'A frequency is usable where the sky dominates by this much.' }),
    })
    .meta({
      title: 'Receiver load',
      examples: [{ kind: 'load-match', frequencies: { from: '40 MHz', to: '100 MHz', step: '2 MHz' } }],
    }),
  check({ setup, request }) {
    requireActiveFeed(setup);
    if (new Set(request.frequencies).size < 2)
      throw new InputError('a bandwidth needs at least two', ['study', 'frequencies']);
  },
  shown: (study) => study,
  plan: (study) => [portsOf(study)],
  async run(study, sweep): Promise<LoadMatchResult> {
    const { request } = study;
    const [band] = await sweep.solve([portsOf(study)]);
    const frequenciesMHz = band.map(({ reception }) => megahertz(reception.frequencyHz));
    if (!showsBands(frequenciesMHz)) sweep.warn(COARSE_BANDS);
    const terminations = terminationsOf(study.setup);
    if (terminations.feeds.some(({ receiver }) => hasNoiseParameters(receiver))) sweep.warn(NOISE_PARAMETERS);
    const asItStands = band.map((exposed) => terminate(exposed, terminations, sweep));
    const outcomeOf = (loadOhm: Complex): LoadOutcome => {
      const arrays = band.map(({ reception }, i) => {
        const frontEnds = atEachPort(terminations, (receiver) => frontEndAt(receiver, reception.frequencyHz, loadOhm));
        return attachReceivers(reception, { ...asItStands[i].conditions, frontEnds });
      });
      const sefds = arrays.map(leastSefdJy);
      const dominanceDb = arrays.map(({ externalNoise, receiverNoise }) =>
        Math.min(100, decibels(trace(externalNoise) / trace(receiverNoise))),
      );
      const bandsMHz = dominantBands(
        frequenciesMHz.map((x, i) => [x, dominanceDb[i]]),
        request.margin,
      );
      const usableMHz = bandsMHz.reduce((sum, [from, to]) => sum + to - from, 0);
      return {
        loadOhm: toPair(loadOhm),
        sefdJy: sefds,
        meanSefdJy: geometricMean(sefds),
        dominanceDb,
        bandsMHz,
        usableMHz,
      };
    };
    const costOf = ({ usableMHz, meanSefdJy }: LoadOutcome): number => MHZ_PER_DB * decibels(meanSefdJy) - usableMHz;
    const loadAt = ([logarithm, ratio]: number[]): Complex => {
      const ohm = Math.max(LEAST_OHM, Math.min(MOST_OHM, Math.exp(logarithm)));
      return complex(ohm, ratio * ohm);
    };
    const tried = request.loads.map(outcomeOf);
    const [re, im] = tried.reduce((best, each) => (costOf(each) < costOf(best) ? each : best)).loadOhm;
    const { x } = compassSearch((at) => costOf(outcomeOf(loadAt(at))), [Math.log(re), im / re], [0.4, 0.4]);
    const points = band.map(({ reception }, i) => ({
      frequencyMHz: frequenciesMHz[i],
      method: reception.method,
      admittanceS: reception.admittance.map((row) => row.map(toPair)),
    }));
    return { marginDb: request.margin, portNames: band[0].reception.ports, points, tried, best: outcomeOf(loadAt(x)) };
  },
  present: presentLoadMatch,
});
