import { DOMINANCE, FREQUENCY, lineFigure } from '../../report/curves.ts';
import type { Presentation, Series } from '../../report/presentation.ts';
import { tableOf } from '../../report/table.ts';
import { DOMINANT_DB, integrationTimeFactor } from '../../sensitivity/dominance.ts';
import { bandsText } from '../common/figures.ts';
import type { ReceiverNoiseResult } from './result.ts';

export function presentReceiverNoise({ frequenciesMHz, receivers, pairs }: ReceiverNoiseResult): Presentation {
  const series = (name: string, values: number[]): Series => ({
    name,
    points: frequenciesMHz.map((frequency, i): [number, number] => [frequency, values[i]]).sort(([a], [b]) => a - b),
  });
  const skies = new Map(
    pairs.map(({ feed, loadOhm, skyK }) => [`Sky through ${feed.toLowerCase()} into ${loadOhm} Ω`, skyK]),
  );
  const noisy = receivers.filter(({ internalK }) => internalK.every((kelvins) => kelvins > 0));
  return {
    figures: [
      lineFigure(
        'noise',
        "Noise at the dipole's terminals",
        FREQUENCY,
        { label: 'Temperature', unit: 'K', scale: 'log', holds: ['noise-temperature'] },
        [
          ...[...skies].map(([name, values]) => series(name, values)),
          ...noisy.map(({ name, internalK }) => series(name, internalK)),
        ],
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
