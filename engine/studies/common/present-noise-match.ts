/** The antenna's impedance over the amplifier's noise circles. */
import { complex, toPair, type ComplexPair } from '../../math/complex.ts';
import { evenlySpaced, roundDown, roundNearest, significant } from '../../math/numbers.ts';
import { noiseCircleOhm } from '../../math/two-port.ts';
import { FREQUENCY } from '../../report/curves.ts';
import type { SmithFigure, Table } from '../../report/presentation.ts';
import { tableOf, type ColumnOf } from '../../report/table.ts';
import type { NoiseMatch } from '../../sensitivity/noise-match.ts';

interface Matched {
  frequencyMHz: number;
  noiseMatch?: NoiseMatch;
}

type Row = NoiseMatch & { frequencyMHz: number };

/** The circles are at about these multiples of the minimum temperature. */
const CIRCLES = [1.15, 1.5, 2.5, 5];
const ANGLES = evenlySpaced(0, 2 * Math.PI, 120);

function rowsOf(points: Matched[]): Row[] {
  const rows = points.flatMap(({ frequencyMHz, noiseMatch }) => (noiseMatch ? { frequencyMHz, ...noiseMatch } : []));
  return rows.sort((a, b) => a.frequencyMHz - b.frequencyMHz);
}

const hasNetwork = (rows: Row[]): boolean => rows.some((row) => row.sourceOhm.join() !== row.antennaOhm.join());

function circlesOf({ minimumK, noiseResistanceOhm, optimumOhm }: NoiseMatch): SmithFigure['contours'] {
  const parameters = { minimumK, resistanceOhm: noiseResistanceOhm, optimumOhm: complex(...optimumOhm) };
  const baseK = minimumK || 10 * noiseResistanceOhm;
  const step = roundDown(baseK / 7);
  return CIRCLES.map((factor) => significant(step * Math.ceil((factor * baseK) / step), 6)).map((kelvins) => ({
    name: `${kelvins} K`,
    points: ANGLES.map((angle) => toPair(noiseCircleOhm(parameters, kelvins, angle))),
  }));
}

/** The circles are those at the frequency of `drawn`. The chart is centred near the optimum, which spreads them widest. */
export function noiseCircleFigures(points: Matched[], drawn: Matched): SmithFigure[] {
  if (!drawn.noiseMatch) return [];
  const rows = rowsOf(points);
  const locus = (name: string, ohmOf: (row: Row) => ComplexPair): SmithFigure['series'][number] => ({
    name,
    points: rows.map((row) => [row.frequencyMHz, ...ohmOf(row)]),
  });
  const optimum = locus('Optimum source', (row) => row.optimumOhm);
  const isFixed = new Set(rows.map(({ optimumOhm }) => optimumOhm.join())).size === 1;
  const referenceOhm = significant(roundNearest(Math.hypot(...drawn.noiseMatch.optimumOhm)));
  const leastK = significant(drawn.noiseMatch.minimumK);
  return [
    {
      kind: 'smith',
      id: 'noise-circles',
      title: `Amplifier's noise circles at ${drawn.frequencyMHz} MHz (minimum ${leastK} K), against ${referenceOhm} Ω`,
      referenceOhm,
      series: [
        ...(hasNetwork(rows) ? [locus('Through the network', (row) => row.sourceOhm)] : []),
        locus('Antenna', (row) => row.antennaOhm),
        { ...optimum, ...(isFixed && { points: optimum.points.filter(([at]) => at === drawn.frequencyMHz) }) },
      ],
      contours: circlesOf(drawn.noiseMatch),
    },
  ];
}

export function noiseMatchTables(points: Matched[]): Table[] {
  const rows = rowsOf(points);
  if (rows.length === 0) return [];
  const parts = (name: string, ohmOf: (row: Row) => ComplexPair): ColumnOf<Row>[] =>
    ['R', 'X'].map((part, i) => [{ label: `${name} ${part}`, unit: 'Ω', decimals: 1 }, (row) => ohmOf(row)[i]]);
  const table = tableOf('noise-match', 'Noise match', rows, [
    [FREQUENCY, (row) => row.frequencyMHz],
    ...parts('Antenna', (row) => row.antennaOhm),
    ...(hasNetwork(rows) ? parts('Through the network', (row) => row.sourceOhm) : []),
    ...parts('Optimum', (row) => row.optimumOhm),
    [{ label: 'Tmin', unit: 'K', decimals: 1 }, (row) => row.minimumK],
    [{ label: 'Rn', unit: 'Ω', decimals: 2 }, (row) => row.noiseResistanceOhm],
  ]);
  return [
    { ...table, note: "Of several ports, the antenna's is the active impedance of the one with the greatest weight." },
  ];
}
