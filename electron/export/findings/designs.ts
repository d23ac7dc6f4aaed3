/** The findings of the studies that choose between designs, or try how firm one is. */
import { decibels } from '../../../engine/math/numbers.ts';
import { meshSizeText } from '../../../engine/report/mesh-size.ts';
import { fieldName, fieldNames } from '../../../engine/report/names.ts';
import type { ResultOf } from '../../../engine/studies/index.ts';
import { percentile } from '../../../engine/studies/tolerance/present.ts';
import {
  counted,
  db,
  jansky,
  listed,
  lowered,
  mhz,
  ohms,
  percent,
  rounded,
  withUnit,
} from '../../../engine/report/words.ts';
import {
  bandMeanJy,
  bestOf,
  betterOrWorse,
  differenceFindings,
  greatestBy,
  leastBy,
  meanText,
  sefdFindings,
  type SefdCurve,
  type SefdPoint,
} from './sefd.ts';

export function caseCurves({ cases }: ResultOf<'comparison' | 'components'>): SefdCurve[] {
  return cases.filter(({ points }) => points.length > 0);
}

export function caseFindings(result: ResultOf<'comparison' | 'components'>): string[] {
  const curves = caseCurves(result);
  return [
    ...curves.map(({ name, points }) => {
      const { sefdJy, frequencyMHz } = bestOf(points);
      const best = points.length > 1 ? `; its best is ${jansky(sefdJy)} at ${mhz(frequencyMHz)}` : '';
      return `“${name}” has ${meanText(points)}${best}.`;
    }),
    ...differenceFindings(curves),
  ];
}

type Step = ResultOf<'scan'>['curves'][number]['steps'][number];

/** A step that lacks a frequency, as in a run that was cut short, has no band mean to compare. */
export function wholeSteps(steps: Step[]): Step[] {
  const most = Math.max(1, ...steps.map(({ points }) => points.length));
  return steps.filter(({ points }) => points.length === most);
}

export function scanFindings({ parameter, unit, curves }: ResultOf<'scan'>): string[] {
  const valueOf = ({ value }: Step): string => withUnit(rounded(value, 6), unit);
  return curves.flatMap(({ name, steps }) => {
    const solved = wholeSteps(steps);
    if (solved.length === 0) return [];
    const [best, worst] = [leastBy, greatestBy].map((pick) => pick(solved, ({ points }) => bandMeanJy(points)));
    const ends = [leastBy, greatestBy].map((pick) => pick(steps, ({ value }) => value));
    const spreadDb = decibels(bandMeanJy(worst.points) / bandMeanJy(best.points));
    const resonance = best.points.find((point) => point.resonance);
    return [
      `${name ? `With ${name}, the` : 'The'} best step of ${lowered(fieldNames(parameter))} is ${valueOf(best)}, with ${meanText(best.points)}.`,
      solved.length > 1 && `The worst, ${valueOf(worst)}, is ${betterOrWorse(spreadDb)}.`,
      solved.length > 1 && ends.includes(best) && 'The best is at an end of the scan, so a better may lie beyond it.',
      resonance && `At the best step there is a resonance of ${resonance.resonance} at ${mhz(resonance.frequencyMHz)}.`,
      solved.length < steps.length &&
        `There is no result for ${steps.length - solved.length} of the ${steps.length} steps.`,
    ]
      .filter(Boolean)
      .join(' ');
  });
}

export function bestDesignPoints({ front, frequenciesMHz }: ResultOf<'optimise'>): SefdPoint[] {
  const { sefdJy } = leastBy(front, ({ meanSefdJy }) => meanSefdJy);
  return frequenciesMHz.map((frequencyMHz, i) => ({ frequencyMHz, sefdJy: sefdJy[i] }));
}

export function optimiserFindings(result: ResultOf<'optimise'>): string[] {
  const { parameters, start, front, tried } = result;
  const best = leastBy(front, ({ meanSefdJy }) => meanSefdJy);
  const clearest = leastBy(front, ({ blockage }) => blockage ?? 0);
  const values = best.values.map(
    (value, i) => `${lowered(fieldNames(parameters[i].name))} is ${withUnit(rounded(value, 4), parameters[i].unit)}`,
  );
  return [
    `The most sensitive of ${counted(tried.length, 'design')} has ${meanText(bestDesignPoints(result))}` +
      (start ? `, ${betterOrWorse(decibels(best.meanSefdJy / start.meanSefdJy))} than the model as it stands.` : '.'),
    ...(values.length > 0 ? [`In that design, ${listed(values)}.`] : []),
    ...(best.blockage === null ? [] : [`It costs the high-frequency beam ${percent(best.blockage)} of its gain.`]),
    ...(clearest.blockage === null || clearest === best
      ? []
      : [`The least blockage on the front is ${percent(clearest.blockage)}, at ${jansky(clearest.meanSefdJy)}.`]),
  ];
}

export function tuneFindings({ feed, frequencyMHz, lengthM, impedanceOhm, s11Db, sefdJy }: ResultOf<'tune'>): string[] {
  const match = s11Db === null ? '' : `, S11 is ${db(s11Db, 1)}`;
  return [
    `On the telescope, feed ${feed} is resonant at ${mhz(frequencyMHz)} with a length of ${withUnit(rounded(lengthM, 5), 'm')}.`,
    `Its impedance is then ${ohms(impedanceOhm)}${match} and the SEFD is ${jansky(sefdJy)}.`,
  ];
}

export function toleranceFindings({ points }: ResultOf<'tolerance'>): string[] {
  const lossDb = (point: (typeof points)[number], rank: number): number =>
    decibels(percentile(point.trialsJy, rank) / point.sefdJy);
  const worst = greatestBy(points, (point) => lossDb(point, 95));
  return [
    ...sefdFindings(points),
    `Over ${counted(worst.trialsJy.length, 'trial')}, errors of construction matter most at ${mhz(worst.frequencyMHz)}: ` +
      `the median SEFD is ${betterOrWorse(lossDb(worst, 50))} than designed, and the 95th percentile is ${betterOrWorse(lossDb(worst, 95))}.`,
  ];
}

export function assumptionFindings({ points, assumptions }: ResultOf<'assumptions'>): string[] {
  const widest = greatestBy(points, ({ highJy, lowJy }) => highJy / lowJy);
  const first = assumptions.find(({ effectDb }) => effectDb !== null);
  return [
    ...sefdFindings(points),
    `The assumed dimensions matter most at ${mhz(widest.frequencyMHz)}, where they leave the SEFD between ${jansky(widest.lowJy)} and ${jansky(widest.highJy)}.`,
    ...(first
      ? [`Measure the ${lowered(fieldName(first.parameter))} first: it moves the SEFD by up to ${db(first.effectDb!)}.`]
      : []),
  ];
}

export function convergenceFindings({ points }: ResultOf<'convergence'>): string[] {
  const { frequencyMHz, coarse, fine, sefdChangeDb } = greatestBy(points, (point) => Math.abs(point.sefdChangeDb));
  return [
    `A finer mesh changes the SEFD by at most ${db(Math.abs(sefdChangeDb))}: at ${mhz(frequencyMHz)}, from ` +
      `${jansky(coarse.sefdJy)} with ${meshSizeText(coarse)} to ${jansky(fine.sefdJy)} with ${meshSizeText(fine)}.`,
  ];
}
