/** The PDF report: a title, and the sections that were chosen. */
import { isCut } from '../../engine/report/charts/lines.ts';
import type { ChartStyle } from '../../engine/report/charts/style.ts';
import { methodName } from '../../engine/report/names.ts';
import type { Figure, Presentation, Table } from '../../engine/report/presentation.ts';
import { shortCommit } from '../../engine/report/provenance.ts';
import { tableOf } from '../../engine/report/table.ts';
import type { NamedRun } from '../../engine/studies/together.ts';
import { resultColumns } from '../store/run-columns.ts';
import { drawFigure, finishPdf } from './figures.ts';
import { findingsBetween, sefdRatioTables } from './findings/between-runs.ts';
import { findingsOf } from './findings/index.ts';
import { kindTitle } from './inputs.ts';
import { PageFlow } from './page-flow.ts';
import { modelOf, writeAssumptions, writeModels } from './report-model.ts';
import {
  REPORT_SECTIONS,
  SECTION_KEYS,
  type ReportOptions,
  type ReportSection,
} from '../../engine/report/report-options.ts';
import { counted } from '../../engine/report/words.ts';

export interface ReportedRun extends NamedRun {
  appVersion: string;
  commit: string | null;
  finishedAt: string;
  /** False for a run that was cut short. */
  isComplete: boolean;
}

const CUT_SHORT = 'The run was cut short; these are the results so far.';
const NARROW_MM = 100;

/** At this width three plots fill a page. */
const WIDE_MM = 150;

function writeSummary(page: PageFlow, runs: ReportedRun[]): void {
  const between = findingsBetween(runs);
  if (between.length > 0) page.bullets(between);
  for (const { name, result, isComplete } of runs) {
    if (runs.length > 1) page.caption(name, 30);
    page.bullets([...(isComplete ? [] : [CUT_SHORT]), ...findingsOf(result)]);
  }
}

/** A warning that every run has is given once. */
function warningsOf(runs: ReportedRun[]): string[] {
  const lists = runs.map(({ result, isComplete }) => [...(isComplete ? [] : [CUT_SHORT]), ...result.warnings]);
  const named = lists.flatMap((list, i) =>
    list.map((text) => (lists.every((other) => other.includes(text)) ? text : `${runs[i].name}: ${text}`)),
  );
  return [...new Set(named)];
}

function widthOf(figure: Figure, style: ChartStyle): number {
  const isNarrow =
    figure.kind === 'map'
      ? figure.xValues.length === figure.yValues.length
      : (figure.kind === 'smith' || (style.isPolar && isCut(figure))) &&
        figure.series.length < 5 &&
        !('contours' in figure);
  return isNarrow ? NARROW_MM : WIDE_MM;
}

function provenanceTable(runs: ReportedRun[]): Table {
  return tableOf('provenance', 'Runs', runs, [
    [{ label: 'Run' }, (run) => run.name],
    [{ label: 'Study' }, (run) => kindTitle(run.result.kind)],
    [{ label: 'Methods' }, (run) => JSON.parse(resultColumns(run.result).methods!).map(methodName).join(', ') || null],
    [{ label: 'Back end' }, (run) => run.result.backend],
    [{ label: 'Version' }, (run) => run.appVersion],
    [{ label: 'Commit' }, (run) => run.commit && shortCommit(run.commit)],
    [{ label: 'Finished (UTC)' }, (run) => run.finishedAt.slice(0, 16).replace('T', ' ')],
    [{ label: 'Time', unit: 's', decimals: 1 }, (run) => run.result.seconds],
  ]);
}

const comparesRuns = ({ id }: Table): boolean => id === 'differences' || id.endsWith('-side-by-side');

export function writeReport(
  { title: given, author, note, sections = SECTION_KEYS }: ReportOptions,
  runs: ReportedRun[],
  { figures, tables, notes = [] }: Presentation & { notes?: string[] },
  style: ChartStyle,
): Promise<Uint8Array> {
  const title = given?.trim() || runs.map(({ name }) => name).join(' against ');
  const page = new PageFlow(title, author);
  const subject = runs.length > 1 ? `Comparison of ${runs.length} runs` : kindTitle(runs[0].result.kind);
  page.byline([author?.trim(), new Date().toISOString().slice(0, 10), subject].filter(Boolean).join(' · '));
  const preface = note ?? (runs.length === 1 ? (runs[0].document as { description?: string }).description : '');
  if (preface?.trim()) page.paragraph(preface.trim());

  const models = runs.map(modelOf);
  const warnings = [...warningsOf(runs), ...notes];
  const comparisons = [...sefdRatioTables(runs), ...tables.filter(comparesRuns)];
  // Whatever is chosen, a reader learns that there were warnings.
  if (warnings.length > 0 && !sections.includes('warnings'))
    page.paragraph(`This report leaves out ${counted(warnings.length, 'warning')}.`, true);

  const writers: Record<ReportSection, () => void> = {
    summary() {
      writeSummary(page, runs);
      if (warnings.length > 0 && sections.includes('warnings'))
        page.paragraph(`Read these with the ${counted(warnings.length, 'warning')} below.`, true);
    },
    model: () => writeModels(page, models),
    assumptions: () => writeAssumptions(page, models),
    warnings: () => (warnings.length > 0 ? page.bullets(warnings) : page.paragraph('None.')),
    results() {
      for (const figure of figures) page.figure(figure.title, drawFigure(figure, widthOf(figure, style), style));
      for (const table of tables) if (!comparesRuns(table)) page.table(table);
    },
    comparison: () => comparisons.forEach((table) => page.table(table)),
    provenance: () => page.table(provenanceTable(runs)),
  };
  for (const section of SECTION_KEYS.filter((key) => sections.includes(key))) {
    page.heading(REPORT_SECTIONS[section]);
    writers[section]();
  }
  page.footers(title);
  return finishPdf(page.pdf);
}
