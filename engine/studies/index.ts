/** The one way in for the window, the commands and reports: check a study, run it, present its result. */
import { z } from 'zod';
import { InputError } from '../errors.ts';
import { NO_CACHE } from '../factor-cache.ts';
import { commaWarning } from '../formats/frequency-list.ts';
import { lostNetworkWarnings } from '../model/receiver.ts';
import { checkAgainst } from '../model/schema-errors.ts';
import { resolveSetup, setupFields } from '../model/setup.ts';
import { respelt } from '../model/spelling.ts';
import { parseStudyText } from '../model/study-text.ts';
import { workedOutOf } from '../model/worked-out.ts';
import type { Presentation } from '../report/presentation.ts';
import { loadSky } from '../sky/load.ts';
import { array } from './array/index.ts';
import { assumptions } from './assumptions/index.ts';
import { beam } from './beam/index.ts';
import { blockage } from './blockage/index.ts';
import { combiner } from './combiner/index.ts';
import { columnsReadIn } from './common/columns-read.ts';
import type { StudyKind, StudyOf } from './common/kind.ts';
import { withChecks } from './common/present-checks.ts';
import type { Case } from './common/response-task.ts';
import type { ResultHeader, RunOptions } from './common/run-options.ts';
import { comparison } from './comparison/index.ts';
import { components } from './components/index.ts';
import { convergence } from './convergence/index.ts';
import { deck } from './deck/index.ts';
import { focalField } from './focal-field/index.ts';
import { gridLeakage } from './grid-leakage/index.ts';
import { loadMatch } from './load-match/index.ts';
import { methodOverlay } from './method-overlay/index.ts';
import { noiseMatch } from './noise-match/index.ts';
import { optimise } from './optimise/index.ts';
import { pointing } from './pointing/index.ts';
import { receiverNoise } from './receiver-noise/index.ts';
import { recordedRun } from './recorded-run.ts';
import { scan } from './scan/index.ts';
import { sensitivity } from './sensitivity/index.ts';
import { estimateSeries, type Estimate } from './sweep/estimate.ts';
import { Sweep } from './sweep/sweep.ts';
import { tolerance } from './tolerance/index.ts';
import { track } from './track/index.ts';
import { tune } from './tune/index.ts';

export type { Progress, RunOptions } from './common/run-options.ts';
export type { Estimate } from './sweep/estimate.ts';

const studyKinds = {
  sensitivity,
  comparison,
  tune,
  scan,
  components,
  convergence,
  assumptions,
  'receiver-noise': receiverNoise,
  'method-overlay': methodOverlay,
  'focal-field': focalField,
  blockage,
  'grid-leakage': gridLeakage,
  pointing,
  track,
  combiner,
  beam,
  'load-match': loadMatch,
  'noise-match': noiseMatch,
  optimise,
  tolerance,
  array,
  deck,
};

type Kinds = typeof studyKinds;
type RequestSchema = Kinds[keyof Kinds]['schema'];

const STUDY_FORMAT = 1;

const documentSchema = z.strictObject({
  format: z.literal(STUDY_FORMAT, {
    error: ({ input }) =>
      typeof input === 'number' && input > STUDY_FORMAT
        ? `${input} is from a newer Dishwright; this one reads format ${STUDY_FORMAT}`
        : undefined,
  }),
  name: z.string().meta({ title: 'Name' }).optional(),
  description: z.string().meta({ title: 'Description' }).optional(),
  ...setupFields,
  study: z
    .discriminatedUnion(
      'kind',
      Object.values(studyKinds).map((kind) => kind.schema) as [RequestSchema, ...RequestSchema[]],
    )
    .meta({ title: 'Study' }),
});

/** A study as it is written, edited and stored. */
export type StudyDocument = z.input<typeof documentSchema>;

/** A study that has passed its checks, in SI units. */
export type Study = StudyOf<z.output<RequestSchema>>;

export type ResultOf<Kind extends keyof Kinds> = ResultHeader<Kind> & Awaited<ReturnType<Kinds[Kind]['run']>>;
export type StudyResult = { [Kind in keyof Kinds]: ResultOf<Kind> }[keyof Kinds];

function kindNamed(name: keyof Kinds): StudyKind<z.ZodType<Study['request']>, object> {
  return studyKinds[name];
}

/** A document with its keys, keywords and numbers as the schema has them: `Preset: VLA` becomes `preset: vla`. */
export function respeltStudy<Document>(document: Document): Document {
  return respelt(documentSchema, document);
}

function check(written: unknown, isToRun = true): Study | InputError[] {
  const document = respeltStudy(written);
  const checked = checkAgainst(documentSchema, document);
  if (checked.problems) return checked.problems;
  try {
    const { sky, study: request } = checked.value;
    const target = kindNamed(request.kind).targetOf?.(request);
    const study = {
      setup: resolveSetup({
        ...checked.value,
        sky: sky === 'cane' || sky.target || !target ? sky : { ...sky, target },
      }),
      request,
      document: document as StudyDocument,
    };
    if (isToRun) kindNamed(study.request.kind).check(study);
    return study;
  } catch (error) {
    if (error instanceof InputError) return [error];
    throw error;
  }
}

/** What is wrong with a document; empty when it can be run. */
export function studyProblems(document: unknown): InputError[] {
  const checked = check(document);
  return Array.isArray(checked) ? checked : [];
}

/** Throws the first problem. */
export function parseStudy(document: unknown): Study {
  const checked = check(document);
  if (Array.isArray(checked)) throw checked[0];
  return checked;
}

/** The same, but for what only a run needs, such as an active feed: a model can be looked at before it has one. */
export function parseToShow(document: unknown): Study {
  const checked = check(document, false);
  if (Array.isArray(checked)) throw checked[0];
  return checked;
}

/** The document in a study file. Throws its first problem, with file and line. */
export function readStudyText(text: string, fileName: string): StudyDocument {
  const source = parseStudyText(text, fileName);
  const [problem] = studyProblems(source.document);
  if (problem) throw source.locate(problem);
  return respeltStudy(source.document) as StudyDocument;
}

export async function runStudy(study: Study, options: RunOptions): Promise<StudyResult> {
  const { kind } = study.request;
  return (await recordedRun(kind, options, async (context) => {
    const columns = columnsReadIn([study.setup.receiver, study.setup.feeds, study.request], context);
    const doubt = commaWarning((study.document as { study?: { frequencies?: unknown } }).study?.frequencies);
    if (doubt) context.warn(doubt);
    const { feeds, receiver } = study.setup;
    feeds.flatMap(({ feed }, i) => lostNetworkWarnings(`Feed ${i + 1}`, feed.receiver, receiver)).forEach(context.warn);
    // A map that cannot be used is refused before anything is solved.
    if (study.setup.sky !== 'cane') await loadSky(study.setup.sky, context);
    return {
      ...columns,
      workedOut: workedOutOf(study.setup),
      ...(await kindNamed(kind).run(study, new Sweep(context))),
    };
  })) as StudyResult;
}

/** Segments, memory and time, found by meshing but not solving; undefined for a study with nothing to solve. */
export async function estimateStudy(
  study: Study,
  { kernels, cache = NO_CACHE }: RunOptions,
): Promise<Estimate | undefined> {
  const series = kindNamed(study.request.kind).plan(study);
  return series.length > 0 ? estimateSeries(series, { kernels, cache }) : undefined;
}

/** Of a study of several cases, the first. */
export function shownCase(study: Study): Case | undefined {
  return kindNamed(study.request.kind).shown?.(study);
}

export function presentResult(result: StudyResult, patternMHz?: number): Presentation {
  return withChecks(kindNamed(result.kind).present(result, patternMHz), result);
}

/** The document's JSON Schema, with the titles and examples from which the window builds its forms. */
export function studyJsonSchema(): z.core.JSONSchema.JSONSchema {
  return formSchemaOf(documentSchema);
}

export function formSchemaOf(schema: z.ZodType): z.core.JSONSchema.JSONSchema {
  return z.toJSONSchema(schema, {
    io: 'input',
    override({ zodSchema, jsonSchema }) {
      // Zod takes examples for outputs, and drops them from whatever transforms its input. Ours are inputs.
      const examples = z.globalRegistry.get(zodSchema)?.examples;
      if (Array.isArray(examples)) jsonSchema.examples = examples;
      if (!('dimension' in jsonSchema)) return;
      delete jsonSchema.anyOf;
      jsonSchema.type = 'string';
    },
  });
}
