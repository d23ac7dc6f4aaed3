/** The complete PDF report. */
import { InputError } from '../../engine/errors.ts';
import { meshSetup } from '../../engine/mesh/index.ts';
import { presets } from '../../engine/model/presets.ts';
import { isCut } from '../../engine/report/charts/lines.ts';
import type { ChartStyle } from '../../engine/report/charts/style.ts';
import { modelPicture } from '../../engine/report/model-picture.ts';
import { fieldName, methodName } from '../../engine/report/names.ts';
import type { Presentation, Table } from '../../engine/report/presentation.ts';
import { shortCommit } from '../../engine/report/provenance.ts';
import { tableOf } from '../../engine/report/table.ts';
import { parseStudy } from '../../engine/studies/index.ts';
import { shownSetup } from '../../engine/studies/probe.ts';
import { fieldsOf, type NamedRun } from '../../engine/studies/together.ts';
import { resultColumns } from '../store/run-columns.ts';
import { drawFigure, finishPdf, WIDTHS_MM, type Drawing } from './figures.ts';
import { PageFlow } from './page-flow.ts';

export interface ReportedRun extends NamedRun {
  appVersion: string;
  commit: string | null;
  finishedAt: string;
  /** False for a run that was cut short. */
  isComplete: boolean;
}

/** The picture's mesh is this coarse whatever the study's frequencies. */
const PICTURE_HZ = 50e6;

const ASSUMPTIONS = [
  'Wires are perfect conductors unless a deck loads them, and a reflector is a grid of wires or a physical-optics surface.',
  'SEFD is for an unpolarised source on boresight, in the better polarisation, with maximum-SNR weights unless a table says otherwise. It includes mismatch, mutual coupling and the correlation of sky noise between ports.',
  "The sky `cane` is uniform above the horizon, after Cane (1979), over a ground at 0 K unless the model gives one. Fields that a model leaves out take their preset's or their default values.",
].map((text) => text.replaceAll('`', '"'));

/** None for a model that this version cannot mesh. */
function pictureOf({ document }: NamedRun): Drawing | undefined {
  try {
    return {
      svg: modelPicture(meshSetup(shownSetup(parseStudy(document)), PICTURE_HZ).wires, 340, 200),
      widthMm: 120,
      heightMm: 70.6,
    };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function assumedDimensions(runs: NamedRun[]): Table[] {
  const names = new Set(
    runs.map(({ document }) => (document as { antenna?: { preset?: string } }).antenna?.preset ?? ''),
  );
  return Object.entries(presets)
    .filter(([name]) => names.has(name))
    .map(([name, { title, antenna, feeds, provenance }]) => {
      const values = new Map(
        fieldsOf({ ...antenna, feeds }).map(([path, text]) => [path.replace(/\[(\d+)]/g, '.$1'), text]),
      );
      const assumed = Object.entries(provenance).filter(([, { status }]) => status === 'assumed');
      return tableOf(name, `Dimensions of the preset "${title}" that are assumed, not published`, assumed, [
        [{ label: 'Dimension' }, ([path]) => fieldName(path.replace(/\.(\d+)/, '[$1]'))],
        [
          { label: 'Value' },
          ([path]) =>
            values.get(path) ??
            [...values].flatMap(([key, text]) => (key.startsWith(`${path}.`) ? text : [])).join(', '),
        ],
        [{ label: 'Reason' }, ([, { source }]) => source],
      ]);
    });
}

export function writeReport(
  title: string,
  runs: ReportedRun[],
  { figures, tables, notes = [] }: Presentation & { notes?: string[] },
  style: ChartStyle,
): Promise<Uint8Array> {
  const page = new PageFlow(title);
  page.paragraph(`${new Date().toISOString().slice(0, 10)} · ${runs.map(({ name }) => name).join(' · ')}`, true);
  const warnings = runs
    .flatMap(({ name, result, isComplete }) =>
      [...(isComplete ? [] : ['The run was cut short; these are the results so far.']), ...result.warnings].map(
        (text) => (runs.length > 1 ? `${name}: ${text}` : text),
      ),
    )
    .concat(notes);

  page.heading('Results');
  figures.forEach((figure, index) => {
    const isNarrow =
      figure.kind === 'smith' ||
      (figure.kind === 'map' && figure.xValues.length === figure.yValues.length) ||
      (style.isPolar && isCut(figure));
    page.drawing(
      `Figure ${index + 1}. ${figure.title}`,
      drawFigure(
        figure,
        isNarrow && (figure.kind === 'map' || figure.series.length < 5) ? 100 : WIDTHS_MM['two-column'],
        style,
      ),
    );
  });
  tables.forEach((table, index) => page.table({ ...table, title: `Table ${index + 1}. ${table.title}` }));

  page.heading('Warnings');
  for (const text of warnings.length > 0 ? warnings : ['None.']) page.paragraph(text);

  page.heading(runs.length > 1 ? 'Models' : 'Model');
  for (const run of runs) {
    const picture = pictureOf(run);
    if (picture) page.drawing(run.name, picture);
    const { description } = run.document as { description?: string };
    if (description) page.paragraph(description, true);
    page.table(
      tableOf('model', `${run.name}: the study as it was run`, fieldsOf(run.document), [
        [{ label: 'Field' }, ([path]) => path],
        [{ label: 'Value' }, ([, text]) => text.slice(0, 1500)],
      ]),
    );
  }

  page.heading('Assumptions');
  for (const text of ASSUMPTIONS) page.paragraph(text);
  for (const table of assumedDimensions(runs)) page.table(table);

  page.heading('Provenance');
  page.table(
    tableOf('provenance', 'Runs', runs, [
      [{ label: 'Run' }, (run) => run.name],
      [{ label: 'Study' }, (run) => run.result.kind],
      [
        { label: 'Methods' },
        (run) => JSON.parse(resultColumns(run.result).methods!).map(methodName).join(', ') || null,
      ],
      [{ label: 'Back end' }, (run) => run.result.backend],
      [{ label: 'Version' }, (run) => run.appVersion],
      [{ label: 'Commit' }, (run) => run.commit && shortCommit(run.commit)],
      [{ label: 'Finished (UTC)' }, (run) => run.finishedAt.slice(0, 16).replace('T', ' ')],
      [{ label: 'Time', unit: 's', decimals: 1 }, (run) => run.result.seconds],
    ]),
  );
  page.footers('Dishwright');
  return finishPdf(page.pdf);
}
