/** The findings of a sweep over frequency: SEFD, beam, match and noise. */
import { complex } from '../../../engine/math/complex.ts';
import { levelDb, reflectionOf } from '../../../engine/math/network.ts';
import type { Impedances } from '../../../engine/report/port-figures.ts';
import { DOMINANT_DB, dominantBands, showsBands, type BandMHz } from '../../../engine/sensitivity/dominance.ts';
import type { SensitivityPoint } from '../../../engine/sensitivity/point.ts';
import { portImpedances, referenceOhmOf } from '../../../engine/studies/common/figures.ts';
import { db, dbi, fixed, listed, mhz, ohms, rounded, withUnit } from '../../../engine/report/words.ts';
import { bestOf, greatestBy, leastBy, sefdFindings } from './sefd.ts';

const MATCHED_DB = -10;

/** With what the frequencies that were solved leave unknown. */
export function bandsInWords(bands: BandMHz[], frequenciesMHz: number[]): string {
  const spans = bands.map(([from, to]) => `from ${fixed(from, 1)} to ${withUnit(fixed(to, 1), 'MHz')}`);
  const ends = [Math.min(...frequenciesMHz), Math.max(...frequenciesMHz)];
  const caveats = [
    ...(bands.flat().some((edge) => ends.includes(edge)) ? ['cut off by the sweep'] : []),
    ...(showsBands(frequenciesMHz) ? [] : ['rough, with steps of over 8 %']),
  ];
  return listed(spans) + (caveats.length > 0 ? ` (${caveats.join('; ')})` : '');
}

export function matchFinding({ name, points }: Impedances, referenceOhm: number): string {
  const levels = points.map(([frequencyMHz, ...ohm]) => ({
    frequencyMHz,
    ohm,
    s11Db: levelDb(reflectionOf(complex(...ohm), referenceOhm)),
  }));
  const best = leastBy(levels, ({ s11Db }) => s11Db);
  const subject = `S11 of ${name} against ${ohms([referenceOhm, 0])}`;
  const lowest = `${db(best.s11Db, 1)} at ${mhz(best.frequencyMHz)}, where the impedance is ${ohms(best.ohm)}`;
  if (levels.length === 1) return `${subject} is ${lowest}.`;
  const bands = dominantBands(
    levels.map(({ frequencyMHz, s11Db }) => [frequencyMHz, -s11Db]),
    -MATCHED_DB,
  );
  const frequencies = levels.map(({ frequencyMHz }) => frequencyMHz);
  const where = bands.length > 0 ? bandsInWords(bands, frequencies) : 'at none of the frequencies';
  return `${subject} is under ${db(MATCHED_DB, 0)} ${where}. Its lowest is ${lowest}.`;
}

function beamFinding({ frequencyMHz, directivityDbi, apertureEfficiency, pattern }: SensitivityPoint): string {
  const widths = [pattern.ePlane, pattern.hPlane].map(({ beamwidthDeg }) => beamwidthDeg && rounded(beamwidthDeg));
  const facts = [
    `the directivity is ${dbi(directivityDbi)}`,
    apertureEfficiency && `the aperture efficiency is ${withUnit(rounded(100 * apertureEfficiency, 2), '%')}`,
    widths.every(Boolean) && `the beam is ${widths[0]}° by ${widths[1]}° wide in the E and H planes`,
  ];
  return `At ${mhz(frequencyMHz)} ${listed(facts.filter((fact) => typeof fact === 'string'))}.`;
}

function illuminationFindings({ frequencyMHz, illumination, efficiency }: SensitivityPoint): string[] {
  if (!illumination || illumination.spillover === null) return [];
  const { ePlaneTaperDb, hPlaneTaperDb } = illumination;
  const spillover = efficiency?.spillover ? 1 - efficiency.spillover : illumination.spillover;
  const taper =
    ePlaneTaperDb === null || hPlaneTaperDb === null
      ? ''
      : `, and its edge taper is ${db(ePlaneTaperDb, 1)} in the E plane and ${db(hPlaneTaperDb, 1)} in the H plane`;
  return [`At ${mhz(frequencyMHz)} the feed's spillover is ${withUnit(fixed(100 * spillover, 1), '%')}${taper}.`];
}

function budgetFindings({
  frequencyMHz,
  budget,
  efficiency,
  apertureOverTemperatureM2PerK,
}: SensitivityPoint): string[] {
  if (!budget) return [];
  const kelvins = (value: number): string => withUnit(rounded(value), 'K');
  const { skyK, groundK, lossK, networkK, amplifierK, systemK } = budget;
  const terms = Object.entries({
    sky: skyK,
    ground: groundK,
    "antenna's losses": lossK,
    network: networkK,
    amplifier: amplifierK,
  })
    .filter(([, value]) => value > 5e-4 * systemK)
    .map(([name, value]) => `${kelvins(value)} from the ${name}`);
  return [
    `At ${mhz(frequencyMHz)} the system temperature is ${kelvins(systemK)}: ${listed(terms)}. Ae/Tsys is ${withUnit(rounded(apertureOverTemperatureM2PerK!), 'm²/K')}.`,
    ...(efficiency?.total && efficiency.leftOut ? [efficiency.leftOut] : []),
  ];
}

export function dominanceFindings(curve: [frequencyMHz: number, levelDb: number][]): string[] {
  if (curve.length === 0) return [];
  const [frequencyMHz, most] = greatestBy(curve, ([, level]) => level);
  const peak = `${db(Math.abs(most), 1)} ${most < 0 ? 'below' : 'above'}`;
  if (curve.length === 1) return [`The noise of sky and ground is ${peak} the receiver's at ${mhz(frequencyMHz)}.`];
  const bands = dominantBands(curve);
  const frequencies = curve.map(([at]) => at);
  const where = bands.length > 0 ? bandsInWords(bands, frequencies) : 'at none of the frequencies';
  return [
    `The noise of sky and ground exceeds the receiver's by ${db(DOMINANT_DB, 0)} ${where}. At best it is ${peak} it, at ${mhz(frequencyMHz)}.`,
  ];
}

export function sensitivityFindings({ points }: { points: SensitivityPoint[] }): string[] {
  const best = bestOf(points);
  return [
    ...sefdFindings(points),
    ...(best.resonance
      ? [`There is a resonance of ${best.resonance} at ${mhz(best.frequencyMHz)}, so do not design to that SEFD.`]
      : []),
    ...budgetFindings(best),
    beamFinding(best),
    ...illuminationFindings(best),
    matchFinding(portImpedances(points[0].ports[0].name, points, 0), referenceOhmOf(points)),
    ...dominanceFindings(
      points.flatMap(({ frequencyMHz, noiseDominanceDb }): [number, number][] =>
        noiseDominanceDb === null ? [] : [[frequencyMHz, noiseDominanceDb]],
      ),
    ),
  ];
}
