import { DIRECTIVITY, FREQUENCY, kilo, patternFigure, SEFD } from '../../report/curves.ts';
import { methodName } from '../../report/names.ts';
import type { Column, Presentation, Series, Table } from '../../report/presentation.ts';
import { tableOf } from '../../report/table.ts';
import { VLA_MEASUREMENTS, bandOf } from './measured.ts';
import type { BlockageResult } from './result.ts';

const OPTICS_NAMES = { hybrid: 'Physical optics and wire grids', po: 'Physical optics', go: 'Geometrical optics' };

const percent = (label: string): Column => ({ label, unit: '%', decimals: 2 });

const kelvin = (label: string): Column => ({ label, unit: 'K', decimals: 2 });
const inPercent = (fraction?: number): number | null => (fraction === undefined ? null : 100 * fraction);
const changeBy = (factor?: number): number | null => (factor === undefined ? null : 100 * (factor - 1));

function noiseTable({ frequencyMHz, systemTemperatureK, groundTemperatureK, cases }: BlockageResult): Table {
  const conditions = `for a system at ${systemTemperatureK} K, pointing at the zenith over a ground at ${groundTemperatureK} K`;
  const known = cases.filter(({ gOverTLoss }) => gOverTLoss !== undefined);
  return tableOf('g-over-t', `Loss of G/T at ${frequencyMHz} MHz, ${conditions}`, known, [
    [{ label: 'Case' }, (each) => each.name],
    [percent('Loss of gain'), (each) => 100 * each.loss],
    [kelvin('Noise from the ground'), (each) => each.groundNoiseK ?? null],
    [kelvin('Noise from the loads'), (each) => each.loadNoiseK ?? null],
    [kelvin('Added noise'), (each) => each.addedNoiseK ?? null],
    [percent('Loss of G/T'), (each) => inPercent(each.gOverTLoss)],
    [{ label: 'Mirrors solved by' }, (each) => (each.optics ? OPTICS_NAMES[each.optics] : null)],
  ]);
}

/** The study's own cases follow the measurements in its band. */
function measuredTable({ frequencyMHz, isVla, cases }: BlockageResult): Table {
  const computed = cases.map(({ name, loss, addedNoiseK, gOverTLoss }) => ({
    band: bandOf(frequencyMHz),
    source: `Computed at ${frequencyMHz} MHz: ${name}`,
    gainPercent: 100 * loss,
    addedNoiseK,
    gOverTPercent: inPercent(gOverTLoss)?.toFixed(1),
  }));
  const rows = [...Map.groupBy([...VLA_MEASUREMENTS, ...computed], ({ band }) => band).values()].flat();
  return tableOf('measured', "Beside NRAO's measurements of the VLA's 4 m dipoles", isVla ? rows : [], [
    [{ label: 'Band' }, (row) => row.band ?? null],
    [{ label: 'Source' }, (row) => row.source],
    [{ ...percent('Loss of gain'), decimals: 1 }, (row) => row.gainPercent ?? null],
    [{ ...kelvin('Added noise'), decimals: 1 }, (row) => row.addedNoiseK ?? null],
    [{ label: 'Loss of G/T', unit: '%' }, (row) => row.gOverTPercent ?? null],
  ]);
}

export function presentBlockage(result: BlockageResult): Presentation {
  const { frequencyMHz, illumination, focus = 'secondary', anglesDeg, aperturePowerW, cases } = result;
  const series = [{ name: 'No dipoles', patternDbi: result.patternDbi }, ...cases].map(
    ({ name, patternDbi }): Series => ({ name, points: anglesDeg.map((angle, i) => [angle, patternDbi[i]]) }),
  );
  const where = cases.some(({ optics }) => optics === 'hybrid') ? '' : ', blocked before the main reflector';
  const figure = patternFigure('blocked-beam', `Beam at ${frequencyMHz} MHz${where}`, series, frequencyMHz);
  const neighbours = cases.flatMap(({ name, neighbour }) => neighbour.map((point) => ({ name, ...point })));
  return {
    figures: [{ ...figure, x: { ...figure.x, min: undefined, max: undefined } }],
    tables: [
      tableOf('blockage', `Loss of gain at ${frequencyMHz} MHz, with a ${illumination} at the ${focus} focus`, cases, [
        [{ label: 'Case' }, (each) => each.name],
        [percent('Loss, whole path'), (each) => 100 * each.loss],
        [percent('Loss, x pol.'), (each) => 100 * each.lossByPolarisation[0]],
        [percent('Loss, y pol.'), (each) => 100 * each.lossByPolarisation[1]],
        [percent('Loss, feed to reflector'), (each) => 100 * each.lossBeforeReflector],
        [
          { label: `Scattered power of a ${aperturePowerW.toPrecision(2)} W beam`, unit: 'mW', decimals: 3 },
          (each) => 1000 * each.scatteredW,
        ],
        [
          { label: 'Scattered power', unit: "% of the beam's", decimals: 3 },
          (each) => (100 * each.scatteredW) / aperturePowerW,
        ],
        [{ ...DIRECTIVITY, label: 'Unblocked directivity' }, () => result.directivityDbi],
      ]),
      noiseTable(result),
      measuredTable(result),
      tableOf('neighbour', 'The other low-frequency feed', neighbours, [
        [{ label: 'Case' }, (row) => row.name],
        [FREQUENCY, (row) => row.frequencyMHz],
        [{ ...SEFD, label: 'SEFD alone', decimals: 3 }, (row) => kilo(row.aloneSefdJy)],
        [{ ...SEFD, decimals: 3 }, (row) => kilo(row.sefdJy)],
        [percent('Change'), (row) => 100 * (row.sefdJy / row.aloneSefdJy - 1)],
        [percent('Change by directivity'), (row) => changeBy(row.sefdFactors?.directivity)],
        [percent('Change by mismatch'), (row) => changeBy(row.sefdFactors?.mismatch)],
        [percent('Change by noise'), (row) => changeBy(row.sefdFactors?.noise)],
        [{ label: 'Method' }, (row) => methodName(row.method)],
      ]),
    ].filter(({ rows }) => rows.length > 0),
  };
}
