import { DOMINANCE, FREQUENCY, lineFigure } from '../../report/curves.ts';
import type { Presentation, Series } from '../../report/presentation.ts';
import { tableOf } from '../../report/table.ts';
import { DOMINANT_DB, integrationTimeFactor } from '../../sensitivity/dominance.ts';
import { bandsText } from '../common/figures.ts';
import type { ReceiverNoiseResult } from './result.ts';

type Pair = ReceiverNoiseResult['pairs'][number];

/** One curve for the pairs that share a short name, unless their values differ. */
function distinctCurves(
  pairs: Pair[],
  shortName: (pair: Pair) => string,
  fullName: (pair: Pair) => string,
  valuesOf: (pair: Pair) => number[],
): [string, number[]][] {
  return [...Map.groupBy(pairs, shortName)].flatMap(([name, alike]): [string, number[]][] =>
    new Set(alike.map((pair) => valuesOf(pair).join())).size === 1
      ? [[name, valuesOf(alike[0])]]
      : alike.map((pair) => [fullName(pair), valuesOf(pair)]),
  );
}

export function presentReceiverNoise({ frequenciesMHz, receivers, pairs }: ReceiverNoiseResult): Presentation {
  const series = (name: string, values: number[]): Series => ({
    name,
    points: frequenciesMHz.map((frequency, i): [number, number] => [frequency, values[i]]).sort(([a], [b]) => a - b),
  });
  const skies = distinctCurves(
    pairs,
    ({ feed, loadOhm }) => `Sky through ${feed.toLowerCase()} into ${loadOhm} Ω`,
    ({ feed, receiver }) => `Sky through ${feed.toLowerCase()} into ${receiver}`,
    ({ skyK }) => skyK,
  );
  const own = distinctCurves(
    pairs,
    ({ receiver }) => receiver,
    ({ feed, receiver }) => `${receiver}, with ${feed.toLowerCase()}`,
    ({ receiver, internalK }) => internalK ?? receivers.find(({ name }) => name === receiver)!.internalK,
  );
  const noisy = own.filter(([, values]) => values.every((kelvins) => kelvins > 0));
  return {
    figures: [
      lineFigure(
        'noise',
        'Noise into the receiver',
        FREQUENCY,
        { label: 'Temperature', unit: 'K', scale: 'log', holds: ['noise-temperature'] },
        [...skies, ...noisy].map(([name, values]) => series(name, values)),
      ),
      lineFigure(
        'noise-dominance',
        'Noise dominance',
        FREQUENCY,
        DOMINANCE,
        pairs.map((pair) => series(`${pair.feed}, ${pair.receiver}`, pair.dominanceDb)),
      ),
    ],
    tables: [
      tableOf('bands', 'Sky-noise dominance', pairs, [
        [{ label: 'Feed' }, (pair) => pair.feed],
        [{ label: 'Receiver' }, (pair) => pair.receiver],
        [{ label: `${DOMINANT_DB} dB or more`, unit: 'MHz' }, (pair) => bandsText(pair.bandsMHz)],
        [{ ...DOMINANCE, label: 'At best' }, (pair) => Math.max(...pair.dominanceDb)],
        [
          { label: 'Integration time at best', unit: '× ideal', decimals: 2 },
          (pair) => integrationTimeFactor(Math.max(...pair.dominanceDb)),
        ],
      ]),
    ],
  };
}
