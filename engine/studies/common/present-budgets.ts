/** The budgets of system temperature and of efficiency, each as a stacked plot and a table. */
import { BOLTZMANN_J_PER_K, JANSKY } from '../../constants.ts';
import { decibels } from '../../math/numbers.ts';
import { FREQUENCY, kilo, lineFigure, overFrequency, SEFD } from '../../report/curves.ts';
import type { Axis, Column, LineFigure, Series, Table } from '../../report/presentation.ts';
import { tableOf, type ColumnOf } from '../../report/table.ts';
import type { NoiseBudget } from '../../sensitivity/budget.ts';
import type { SensitivityPoint } from '../../sensitivity/point.ts';

type NoisePoint = Pick<SensitivityPoint, 'frequencyMHz' | 'sefdJy' | 'budget'>;

const NOISE_TERMS = {
  Sky: 'skyK',
  Ground: 'groundK',
  Loss: 'lossK',
  Network: 'networkK',
  Amplifier: 'amplifierK',
} as const;

/** Blockage is last, since it alone can be a gain, which would hide the bands above it. */
const EFFICIENCY_TERMS = {
  Spillover: 'spillover',
  Taper: 'taper',
  Phase: 'phase',
  Polarisation: 'polarisation',
  Loss: 'loss',
  Blockage: 'blockage',
  Aperture: 'aperture',
} as const;

export const SYSTEM_TEMPERATURE: Axis & Column = {
  label: 'System temperature',
  unit: 'K',
  decimals: 1,
  holds: ['system-temperature'],
};

export const SEFD_CONVENTION =
  'SEFD = 2k·Tsys/Ae: of one polarisation, for an unpolarised source on boresight, and K/Jy = Ae/2k likewise. ' +
  "Tsys and Ae are at the antenna's terminals, so mismatch shows in the network's and the amplifier's terms.";

const BLOCKAGE_NOTE =
  'Blockage is what the whole telescope gives over what the first four factors would. It includes scattering, standing ' +
  "waves and the feed's direct radiation, and so can exceed 100 %.";

/** A term that is nothing at every frequency is left off the plot. */
function stackOf(terms: Series[], total: Series): Series[] {
  const present = terms.filter(({ points }) => points.some(([, value]) => Math.abs(value ?? 0) > 1e-6));
  return [...present.map((term) => ({ ...term, style: 'stacked' as const, isMinor: true })), total];
}

export function noiseBudgetFigures(points: NoisePoint[]): LineFigure[] {
  const curve = (name: string, key: keyof NoiseBudget): Series =>
    overFrequency(name, points, ({ budget }) => budget?.[key] ?? null);
  const terms = Object.entries(NOISE_TERMS).map(([name, key]) => curve(name, key));
  const y = { ...SYSTEM_TEMPERATURE, min: 0 };
  return [
    lineFigure('noise-budget', 'System temperature budget', FREQUENCY, y, stackOf(terms, curve('Total', 'systemK'))),
  ];
}

export function noiseBudgetTables(points: NoisePoint[]): Table[] {
  if (!points.some(({ budget }) => budget)) return [];
  const kelvins = (label: string, key: keyof NoiseBudget): ColumnOf<NoisePoint> => [
    { label, unit: 'K', decimals: 1 },
    ({ budget }) => budget?.[key] ?? null,
  ];
  const table = tableOf('noise-budget', 'System temperature budget', points, [
    [FREQUENCY, (point) => point.frequencyMHz],
    ...Object.entries(NOISE_TERMS).map(([label, key]) => kelvins(label, key)),
    kelvins('Tsys', 'systemK'),
    [{ label: 'Ae/Tsys', unit: 'm²/K', digits: 4 }, ({ sefdJy }) => (2 * BOLTZMANN_J_PER_K) / (JANSKY * sefdJy)],
    [{ label: 'Gain', unit: 'K/Jy', digits: 4 }, ({ budget, sefdJy }) => (budget ? budget.systemK / sefdJy : null)],
    [SEFD, (point) => kilo(point.sefdJy)],
  ]);
  return [{ ...table, note: SEFD_CONVENTION }];
}

/** In decibels, in which the factors add. */
export function efficiencyFigures(points: SensitivityPoint[]): LineFigure[] {
  if (!points.some(({ efficiency }) => efficiency?.total)) return [];
  const curve = (name: string, key: (typeof EFFICIENCY_TERMS)[keyof typeof EFFICIENCY_TERMS] | 'total'): Series =>
    overFrequency(name, points, ({ efficiency }) => (efficiency?.[key] ? -decibels(efficiency[key]) : null));
  const terms = Object.entries(EFFICIENCY_TERMS).map(([name, key]) => curve(name, key));
  const isLoss = points.every(({ efficiency }) => (efficiency?.total ?? 0) <= 1);
  const y = { label: "Loss against the dish's area", unit: 'dB', ...(isLoss && { min: 0 }) };
  return [lineFigure('efficiency-budget', 'Efficiency budget', FREQUENCY, y, stackOf(terms, curve('Total', 'total')))];
}

export function efficiencyTables(points: SensitivityPoint[]): Table[] {
  const [first] = points.flatMap(({ efficiency }) => efficiency ?? []);
  if (!first) return [];
  const { Loss, ...others } = EFFICIENCY_TERMS;
  const percents = Object.entries({ ...others, Loss, Total: 'total' as const }).map(
    ([label, key]): ColumnOf<SensitivityPoint> => [
      { label, unit: '%', decimals: 1 },
      ({ efficiency }) => (efficiency?.[key] === undefined ? null : 100 * efficiency[key]),
    ],
  );
  const table = tableOf('efficiency-budget', 'Efficiency budget', points, [
    [FREQUENCY, (point) => point.frequencyMHz],
    ...percents,
    [{ label: 'Ae', unit: 'm²', digits: 4 }, (point) => point.terminalApertureM2 ?? null],
  ]);
  const notes = [first.total && 'The factors multiply to the total.', first.blockage && BLOCKAGE_NOTE, first.leftOut];
  return [{ ...table, note: notes.filter(Boolean).join(' ') }];
}
