/** The findings of the studies of beams and fields. */
import { decibels } from '../../../engine/math/numbers.ts';
import { methodName } from '../../../engine/report/names.ts';
import { lobesOf } from '../../../engine/sensitivity/lobes.ts';
import type { ResultOf } from '../../../engine/studies/index.ts';
import { counted, db, dbi, fixed, listed, mhz, percent, rounded, withUnit } from '../../../engine/report/words.ts';
import { betterOrWorse, greatestBy, spanOf } from './sefd.ts';
import { matchFinding } from './sensitivity.ts';

/** As on a deck's plots. */
const DECK_REFERENCE_OHM = 50;

const metres = (value: number): string => withUnit(rounded(value), 'm');

export function blockageFindings({ frequencyMHz, cases }: ResultOf<'blockage'>): string[] {
  return cases.map(({ name, loss, gOverTLoss, addedNoiseK, neighbour }) => {
    const gain = `“${name}”: the beam at ${mhz(frequencyMHz)} ${loss < 0 ? 'gains' : 'loses'} ${percent(Math.abs(loss))} of its gain.`;
    const noise =
      gOverTLoss === undefined || addedNoiseK === undefined
        ? ''
        : ` With ${withUnit(fixed(addedNoiseK, 2), 'K')} of added noise, the loss of G/T is ${percent(gOverTLoss)}.`;
    if (neighbour.length === 0) return gain + noise;
    const worst = greatestBy(neighbour, ({ sefdJy, aloneSefdJy }) => sefdJy / aloneSefdJy);
    const change = betterOrWorse(decibels(worst.sefdJy / worst.aloneSefdJy));
    return `${gain}${noise} The other feed's SEFD is ${change} at ${mhz(worst.frequencyMHz)}, where it fares worst.`;
  });
}

export function beamFindings({ frequencyMHz, stepDeg, cuts }: ResultOf<'beam'>): string[] {
  const levels = (part: number): number[][] =>
    cuts.map(({ fields }) => fields.map((field) => decibels(Math.hypot(...field[part]) ** 2)));
  const copolar = levels(0);
  const boresightDbi = copolar[0][copolar[0].length >> 1];
  const widths = copolar.flatMap((cut, i) => {
    const { beamwidthDeg } = lobesOf(cut, stepDeg);
    return beamwidthDeg ? [`${rounded(beamwidthDeg)}° at φ = ${cuts[i].phiDeg}°`] : [];
  });
  const crossDbi = greatestBy(levels(1).flat(), (level) => level);
  return [
    `At ${mhz(frequencyMHz)} the directivity on boresight is ${dbi(boresightDbi)}, and the highest cross-polar level in the cuts is ${db(crossDbi - boresightDbi, 1)} relative to it.`,
    ...(widths.length > 0 ? [`The half-power beamwidth is ${listed(widths)}.`] : []),
  ];
}

/** Each method against the first that has a main lobe. */
export function overlayFindings({ points }: ResultOf<'method-overlay'>): string[] {
  const known = points.flatMap(({ directivityDbi, ...point }) =>
    directivityDbi === null ? [] : [{ ...point, directivityDbi }],
  );
  const [reference, ...others] = Map.groupBy(known, ({ method }) => method).values();
  if (!reference) return [];
  const peak = greatestBy(reference, ({ directivityDbi }) => directivityDbi);
  return [
    `${methodName(peak.method)} gives a directivity of up to ${dbi(peak.directivityDbi)}, at ${mhz(peak.frequencyMHz)}.`,
    ...others.flatMap((own) => {
      const gaps = own.flatMap(({ frequencyMHz, directivityDbi }) =>
        reference
          .filter((point) => point.frequencyMHz === frequencyMHz)
          .map((point) => ({ frequencyMHz, gapDb: Math.abs(directivityDbi - point.directivityDbi) })),
      );
      if (gaps.length === 0) return [];
      const { gapDb, frequencyMHz } = greatestBy(gaps, (gap) => gap.gapDb);
      return `${methodName(own[0].method)} differs from it by at most ${db(gapDb)}, at ${mhz(frequencyMHz)}.`;
    }),
  ];
}

export function focalFindings({ points }: ResultOf<'focal-field'>): string[] {
  return points.map(({ frequencyMHz, method, focusGainDb, cuts }) => {
    const cut = cuts.find(({ plane, path }) => plane === 'H' && path === 'focal-plane');
    const places = Object.entries({ L1: cut?.l1M, L2: cut?.l2M, Ls: cut?.lsM }).flatMap(([name, distance]) =>
      distance ? [`${name} is ${metres(distance)}`] : [],
    );
    const where = places.length > 0 ? ` In the focal plane, ${listed(places)} from the axis.` : '';
    return `${methodName(method)} at ${mhz(frequencyMHz)}: the power density at the focus is ${db(focusGainDb, 1)} over the incident.${where}`;
  });
}

export function leakageFindings({ frequencyMHz, grids }: ResultOf<'grid-leakage'>): string[] {
  return grids.map(({ pitchM, wireRadiusM, directivityDbi, backlobeDbi }) => {
    const ratio = backlobeDbi === null ? '' : ` and a front-to-back ratio of ${db(directivityDbi - backlobeDbi, 1)}`;
    return `At ${mhz(frequencyMHz)} a grid of ${metres(pitchM)} pitch and ${metres(wireRadiusM)} wire radius gives ${dbi(directivityDbi)}${ratio}.`;
  });
}

export function deckFindings({ segments, runs }: ResultOf<'deck'>): string[] {
  if (runs.length === 0) return [`The deck has ${counted(segments, 'segment')}, and asks for no solution.`];
  const findings = [`The deck has ${counted(segments, 'segment')}, and is solved ${spanOf(runs)}.`];
  const first = runs.flatMap(({ sources }) => sources).at(0);
  if (first) {
    const points = runs.flatMap(({ frequencyMHz, sources }) =>
      sources
        .filter(({ absoluteSegment }) => absoluteSegment === first.absoluteSegment)
        .map(({ impedanceOhm }): [number, number, number] => [frequencyMHz, ...impedanceOhm]),
    );
    findings.push(matchFinding({ name: `source ${first.tag}:${first.segment}`, points }, DECK_REFERENCE_OHM));
  }
  const peaks = runs
    .filter(({ planeWave, pattern }) => !planeWave && pattern.length > 0)
    .map(({ frequencyMHz, pattern }) => ({ frequencyMHz, ...greatestBy(pattern, ({ gainDbi }) => gainDbi) }));
  if (peaks.length === 0) return findings;
  const { gainDbi, frequencyMHz, thetaDeg, phiDeg } = greatestBy(peaks, (peak) => peak.gainDbi);
  return [
    ...findings,
    `The highest gain is ${dbi(gainDbi)} at ${mhz(frequencyMHz)}, toward θ = ${thetaDeg}°, φ = ${phiDeg}°.`,
  ];
}
