/** The findings of the studies of receivers, combiners and observations. */
import { decibels, mean } from '../../../engine/math/numbers.ts';
import type { ResultOf } from '../../../engine/studies/index.ts';
import { ladderText } from '../../../engine/studies/noise-match/present.ts';
import { db, fixed, jansky, listed, lowered, mhz, ohms, rounded, withUnit } from '../../../engine/report/words.ts';
import { bestOf, leastBy, sefdFindings, spanOf } from './sefd.ts';
import { bandsInWords, dominanceFindings } from './sensitivity.ts';

export function receiverFindings({ frequenciesMHz, pairs }: ResultOf<'receiver-noise'>): string[] {
  return pairs.flatMap(({ feed, receiver, dominanceDb }) =>
    dominanceFindings(frequenciesMHz.map((at, i) => [at, dominanceDb[i]])).map(
      (finding) => `${feed}, ${receiver}: ${lowered(finding)}`,
    ),
  );
}

export function loadFindings({ marginDb, points, best }: ResultOf<'load-match'>): string[] {
  const frequencies = points.map(({ frequencyMHz }) => frequencyMHz);
  const where = best.bandsMHz.length > 0 ? bandsInWords(best.bandsMHz, frequencies) : 'at none of the frequencies';
  return [
    `The best load is ${ohms(best.loadOhm)}, with a band-mean SEFD of ${jansky(best.meanSefdJy)} ${spanOf(points)}.`,
    `With it, sky noise exceeds the receiver's by ${db(marginDb, 1)} ${where}.`,
  ];
}

export function noiseMatchFindings({ start, designs, chosen }: ResultOf<'noise-match'>): string[] {
  const design = designs[chosen];
  const gainDb = decibels(start.meanSefdJy / design.meanSefdJy);
  return [
    `The chosen network is ${ladderText(design)}, from the antenna.`,
    `With it the band-mean SEFD is ${jansky(design.meanSefdJy)} ${spanOf(design.points)}, which is ${db(Math.abs(gainDb))} ${gainDb < 0 ? 'worse' : 'better'} than as the model stands.`,
  ];
}

export function combinerFindings({ points }: ResultOf<'combiner'>): string[] {
  const costOf = (sefdJy: (point: (typeof points)[number]) => number): string =>
    db(mean(points.map((point) => decibels(sefdJy(point) / point.sefdJy))));
  const costs = ['plain sums', 'fixed gains', 'fixed gains and delays'].map(
    (name, i) => `${costOf((point) => point.fixedSefdJy[i])} with ${name}`,
  );
  return [
    ...sefdFindings(points),
    `Against these maximum-SNR weights, the mean loss is ${listed(costs)}.`,
    ...(points.every(({ nulled }) => nulled) ? [`The nulls cost ${costOf((point) => point.nulled!.sefdJy)}.`] : []),
  ];
}

export function pointingFindings({ points }: ResultOf<'pointing'>): string[] {
  const { elevationDeg, antennaTemperatureK, frequencyMHz, byHour } = bestOf(points);
  const tracked = byHour.flatMap((look) => look?.sefdJy ?? []);
  return [
    ...sefdFindings(points),
    `The target is at ${fixed(elevationDeg, 1)}° elevation, and the antenna temperature at ${mhz(frequencyMHz)} is ${withUnit(rounded(antennaTemperatureK), 'K')}.`,
    ...(tracked.length > 1
      ? [
          `While it is up, the SEFD there is between ${jansky(Math.min(...tracked))} and ${jansky(Math.max(...tracked))}.`,
        ]
      : []),
  ];
}

export function arrayFindings({ antennas, points }: ResultOf<'array'>): string[] {
  const { frequencyMHz, noiseJy, bothNoiseJy } = leastBy(points, (point) => point.noiseJy);
  const perBeam = (valueJy: number): string => withUnit(rounded(1000 * valueJy), 'mJy/beam');
  const both = bothNoiseJy === null ? '' : `, and ${perBeam(bothNoiseJy)} in both`;
  return [
    `With ${antennas} antennas the lowest image noise is at ${mhz(frequencyMHz)}: ${perBeam(noiseJy)} in one polarisation${both}.`,
    ...sefdFindings(points),
  ];
}
