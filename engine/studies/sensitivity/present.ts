import { DEGREE } from '../../math/numbers.ts';
import { DIRECTIVITY, DOMINANCE, FREQUENCY, kilo, lineFigure, overFrequency, SEFD } from '../../report/curves.ts';
import { matchTable } from '../../report/match-table.ts';
import { isolationFigure, MOST_DRAWN_PORTS, tuningFigures } from '../../report/port-figures.ts';
import type { LineFigure, Presentation, SmithFigure, Table } from '../../report/presentation.ts';
import { tableOf } from '../../report/table.ts';
import { DOMINANT_DB, dominantBands, showsBands } from '../../sensitivity/dominance.ts';
import type { SensitivityPoint } from '../../sensitivity/point.ts';
import {
  bandsText,
  directivityFigure,
  dominanceFigure,
  methodLabel,
  patternFigures,
  patternPoint,
  portImpedances,
  referenceOhmOf,
} from '../common/figures.ts';
import {
  efficiencyFigures,
  efficiencyTables,
  noiseBudgetFigures,
  noiseBudgetTables,
} from '../common/present-budgets.ts';
import { noiseCircleFigures, noiseMatchTables } from '../common/present-noise-match.ts';
import { feedPatternFigures, illuminationTables } from './present-illumination.ts';

function summaryTable(points: SensitivityPoint[]): Table {
  const table = tableOf('sensitivity', 'Sensitivity', points, [
    [FREQUENCY, (point) => point.frequencyMHz],
    [SEFD, (point) => kilo(point.sefdJy)],
    [{ ...SEFD, label: 'Other pol.' }, (point) => kilo(point.secondSefdJy)],
    [{ ...SEFD, label: 'Single-feed check' }, (point) => kilo(point.singleFeedSefdJy)],
    [DIRECTIVITY, (point) => point.directivityDbi],
    [{ label: 'Effective area', unit: 'm²', decimals: 1 }, (point) => point.effectiveApertureM2],
    [{ label: 'Method' }, methodLabel],
    [{ label: 'Segments' }, (point) => point.segments],
    [{ label: 'Triangles' }, (point) => point.triangles ?? null],
  ]);
  return {
    ...table,
    note: "The effective area is at the amplifier's input, after mismatch and the network; the budgets' Ae is before them.",
  };
}

function beamTable(points: SensitivityPoint[]): Table {
  return tableOf('beam', 'Beam', points, [
    [FREQUENCY, (point) => point.frequencyMHz],
    [{ label: 'Aperture efficiency', decimals: 3 }, (point) => point.apertureEfficiency],
    [{ label: 'E-plane beamwidth', unit: '°', decimals: 2 }, ({ pattern }) => pattern.ePlane.beamwidthDeg],
    [{ label: 'H-plane beamwidth', unit: '°', decimals: 2 }, ({ pattern }) => pattern.hPlane.beamwidthDeg],
    [{ label: 'Mean beamwidth', unit: '°', decimals: 2 }, (point) => point.meanBeamwidthDeg ?? null],
    [{ label: 'E-plane sidelobe', unit: 'dB', decimals: 1 }, ({ pattern }) => pattern.ePlane.sidelobeDb],
    [{ label: 'H-plane sidelobe', unit: 'dB', decimals: 1 }, ({ pattern }) => pattern.hPlane.sidelobeDb],
  ]);
}

function noiseTable(points: SensitivityPoint[]): Table {
  const bands = dominantBands(points.map((point) => [point.frequencyMHz, point.noiseDominanceDb ?? Infinity]));
  const where = bands.length > 0 ? `over ${bandsText(bands)} MHz` : 'nowhere';
  const title = showsBands(points.map(({ frequencyMHz }) => frequencyMHz))
    ? `Noise: the sky dominates by ${DOMINANT_DB} dB ${where}`
    : 'Noise';
  const table = tableOf('noise', title, points, [
    [FREQUENCY, (point) => point.frequencyMHz],
    [{ label: 'Antenna temperature', unit: 'K', decimals: 0 }, (point) => point.antennaTemperatureK],
    [{ label: 'Internal temperature', unit: 'K', decimals: 0 }, (point) => point.internalTemperatureK],
    [DOMINANCE, (point) => point.noiseDominanceDb],
    [{ label: 'Integration time', unit: '× ideal', decimals: 2 }, (point) => point.integrationTimeFactor],
  ]);
  return {
    ...table,
    note: "Here the sky includes the ground. The internal temperature is at the amplifier's input, where the budget's terms are at the antenna's terminals.",
  };
}

/** A lossy ground's part is found as what is left over, so the balance then shows only an excess. */
function measuredBalance({ powerBalance, groundLoss = 0 }: SensitivityPoint): number | null {
  return groundLoss > 0 ? null : powerBalance;
}

function checkTable(points: SensitivityPoint[]): Table {
  return tableOf('checks', 'Numerical checks', points, [
    [FREQUENCY, (point) => point.frequencyMHz],
    [{ label: 'Residual' }, (point) => point.residual?.toExponential(1) ?? null],
    [{ label: 'Interpolation error', unit: 'dB', decimals: 3 }, (point) => point.interpolationErrorDb ?? null],
    [{ label: 'Radiated over input power', decimals: 3 }, measuredBalance],
    [{ label: 'Fraction absorbed by the ground', decimals: 3 }, (point) => point.groundLoss ?? null],
  ]);
}

function portTable({ frequencyMHz, ports }: SensitivityPoint): Table {
  return tableOf('ports', `Ports at ${frequencyMHz} MHz`, ports, [
    [{ label: 'Port' }, (port) => port.name],
    [{ label: 'Resistance', unit: 'Ω', decimals: 2 }, (port) => port.impedanceOhm[0]],
    [{ label: 'Reactance', unit: 'Ω', decimals: 2 }, (port) => port.impedanceOhm[1]],
    [{ label: 'Mismatch efficiency', decimals: 3 }, (port) => port.mismatchEfficiency],
    [{ ...SEFD, label: 'SEFD alone' }, (port) => kilo(port.sefdJy)],
    [{ label: 'Weight', decimals: 3 }, (port) => Math.hypot(...port.weight)],
    [{ label: 'Phase', unit: '°', decimals: 1 }, ({ weight: [re, im] }) => Math.atan2(im, re) / DEGREE],
  ]);
}

/** Ports whose receivers differ in resistance get plots of their own. */
function presentPorts(ascending: SensitivityPoint[]): { figures: (SmithFigure | LineFigure)[]; tables: Table[] } {
  const series = ascending[0].ports
    .slice(0, MOST_DRAWN_PORTS)
    .map(({ name }, port) => portImpedances(name, ascending, port));
  const groups = [...Map.groupBy(series, (_, port) => referenceOhmOf(ascending, port))];
  const isolation = isolationFigure([{ points: ascending }], groups[0][0]);
  const numbered = <Shown extends { id: string }>(shown: Shown, group: number): Shown =>
    group > 0 ? { ...shown, id: `${shown.id}-${group + 1}` } : shown;
  return {
    figures: [
      ...groups.flatMap(([ohm, own], i) => tuningFigures(own, ohm).map((each) => numbered(each, i))),
      isolation,
    ],
    tables: groups.map(([ohm, own], i) => numbered(matchTable(own, ohm, i > 0 ? [] : isolation.series), i)),
  };
}

/** Patterns are drawn at the ends of the band, and at `chosenMHz` or where the SEFD is lowest; ports are listed there. */
export function presentSensitivity(points: SensitivityPoint[], chosenMHz?: number): Presentation {
  const best = patternPoint(points, chosenMHz);
  const ascending = points.toSorted((a, b) => a.frequencyMHz - b.frequencyMHz);
  const drawn = new Set([ascending[0], best, ascending[ascending.length - 1]]);
  const marked = points.every((point) => point.solved) ? [] : points.filter((point) => point.solved);
  const ports = presentPorts(ascending);
  const beam = [{ name: 'Maximum-SNR beam', points }];
  return {
    figures: [
      lineFigure('sefd', 'System equivalent flux density', FREQUENCY, SEFD, [
        overFrequency('Maximum-SNR beam', points, (point) => kilo(point.sefdJy)),
        { ...overFrequency('Other polarisation', points, (point) => kilo(point.secondSefdJy)), isMinor: true },
        {
          ...overFrequency('Solved points', marked, (point) => kilo(point.sefdJy)),
          style: 'markers',
          isMinor: true,
        },
      ]),
      ...noiseBudgetFigures(points),
      ...efficiencyFigures(points),
      ...noiseCircleFigures(points, best),
      ...patternFigures(
        [...drawn].map(({ frequencyMHz, pattern }) => ({
          name: `${frequencyMHz} MHz`,
          pattern,
          frequencyMHz,
          isMinor: frequencyMHz !== best.frequencyMHz,
        })),
      ),
      ...feedPatternFigures(best),
      directivityFigure(beam),
      dominanceFigure([{ name: 'All ports', points }]),
      ...ports.figures,
    ].filter((figure) => figure.series.length > 0),
    tables: [
      summaryTable(points),
      ...noiseBudgetTables(points),
      ...efficiencyTables(points),
      ...noiseMatchTables(points),
      beamTable(points),
      ...illuminationTables(points),
      noiseTable(points),
      portTable(best),
      ...ports.tables,
      checkTable(points),
    ],
  };
}
