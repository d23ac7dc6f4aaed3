/** A study of another kind for a model, on that model's own feed and frequencies. */
import { formatPath } from '../../engine/errors.ts';
import { parseSetup, type SetupDocument } from '../../engine/model/parameters.ts';
import { studyJsonSchema, studyProblems } from '../../engine/studies/index.ts';
import { valueAt } from '../form/paths.ts';
import { convertKind, propertiesOf, type Schema, variantFor } from '../form/schema.ts';
import { type Band, bandOfFeed, bandOfStudy, fewOf, inMegahertz, middleOf, widened } from './band.ts';
import { type Parameter, parametersOf, unlessFaulty } from './parameters.ts';
import { type Range, startingRange } from './starting-range.ts';

export type Block = Record<string, unknown>;
export type Model = SetupDocument & { study?: Block };

export const STUDY_SCHEMA = propertiesOf(studyJsonSchema()).study;

/** Sets the step of a place in a model that has neither a frequency nor a feed. */
const LAST_RESORT_HZ = 100e6;

export function rangeFor(model: Model, parameter: Parameter): Range {
  const band = bandOfStudy(model.study) ?? bandOfFeed(model);
  return startingRange(model, parameter, band ? middleOf(band) : LAST_RESORT_HZ);
}

export function scanOf(model: Model, parameter: Parameter): Block {
  return { parameter: parameter.text, values: rangeFor(model, parameter) };
}

export function freeOf(model: Model, parameter: Parameter): Block {
  const { from, to } = rangeFor(model, parameter);
  return { parameter: parameter.text, from, to };
}

/** The paths that an optimiser varies. */
export function freedIn(study: unknown): unknown[] {
  return [valueAt(study, ['free']) ?? []].flat().flatMap((entry) => valueAt(entry, ['parameter']));
}

/** The first feed's length, then its height, then whatever else is not `taken`. */
export function likeliestParameter(model: Model, taken: unknown[] = []): Parameter | undefined {
  const left = parametersOf(model).filter(({ text }) => !taken.includes(text));
  const named = (word: string): Parameter | undefined => left.find(({ name }) => name === `Feed 1 ${word}`);
  return named('length') ?? named('height') ?? left.at(0);
}

function isSound(model: Model, study: Block, field: string): boolean {
  return !studyProblems({ ...model, study }).some(({ path }) => formatPath(path).startsWith(field));
}

/** The frequencies as they are written, if this kind takes them so. */
function onBand(model: Model, study: Block, to: Schema, band: Band): Block {
  const { frequency, frequencies, ...rest } = study;
  const example = to.examples?.[0] as Block;
  if (!bandOfStudy(example)) return study;
  if ('frequency' in example) return { ...rest, frequency: inMegahertz(middleOf(band)) };
  const choices = [band.written, band.hertz.map(inMegahertz), fewOf(band), widened(band)].map((each) => ({
    ...rest,
    frequencies: each,
  }));
  return choices.find((each) => isSound(model, each, 'study.frequencies')) ?? choices[0];
}

/** Blockage is weighed from the start where there is a Cassegrain beam to block. */
function withBlockage(model: Model, { blockage, ...study }: Block): Block {
  const hasSubreflector = unlessFaulty(() => parseSetup(model).antenna.parts.subreflector);
  return hasSubreflector && isSound(model, study, '') ? study : { ...study, blockage: 'none' };
}

/** `earlierBand` serves where the present study has no frequencies. */
export function newStudy(model: Model, to: Schema, earlierBand?: Band): Block {
  const converted = convertKind(model.study, variantFor(STUDY_SCHEMA, model.study), to) as Block;
  const band = bandOfStudy(model.study) ?? earlierBand ?? bandOfFeed(model);
  const study = band ? onBand(model, converted, to, band) : converted;
  const parameter = likeliestParameter(model);
  if (parameter && study.kind === 'scan') return { ...study, ...scanOf({ ...model, study }, parameter) };
  if (parameter && study.kind === 'optimise')
    return withBlockage(model, { ...study, free: [freeOf({ ...model, study }, parameter)] });
  return study;
}

/** A scan or a search of one parameter. A study of that kind keeps its settings, and a new one is kept cheap. */
export function studyVarying(model: Model, kind: 'scan' | 'optimise', parameter: Parameter, earlierBand?: Band): Block {
  const isNew = model.study?.kind !== kind;
  let study = isNew ? newStudy(model, variantFor(STUDY_SCHEMA, { kind })!, earlierBand) : model.study!;
  const band = bandOfStudy(study);
  // A receiver is varied on one solution of the fields.
  if (isNew && band && band.hertz.length > 3 && !parameter.path.includes('receiver'))
    study = { ...study, frequencies: fewOf(band) };
  if (kind === 'scan') return { ...study, ...scanOf({ ...model, study }, parameter) };
  if (!isNew && freedIn(study).includes(parameter.text)) return study;
  const others = !isNew && Array.isArray(study.free) ? study.free : [];
  // A search that changes the antenna cannot weigh blockage.
  const blockage = parameter.path[0] === 'antenna' && { blockage: 'none' };
  return { ...study, ...blockage, free: [...others, freeOf({ ...model, study }, parameter)] };
}
