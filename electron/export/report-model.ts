/** A report's sections on the model and on what was assumed. */
import { InputError } from '../../engine/errors.ts';
import { meshSetup } from '../../engine/mesh/index.ts';
import type { Receiver } from '../../engine/model/receiver.ts';
import { placeFeeds, withFeeds, type Setup } from '../../engine/model/setup.ts';
import { modelPicture } from '../../engine/report/model-picture.ts';
import type { Table } from '../../engine/report/presentation.ts';
import { frontEndsOf, stagesOf } from '../../engine/shop/receiver-stages.ts';
import { schematicOf, schematicSvg } from '../../engine/shop/schematic.ts';
import { tableOf } from '../../engine/report/table.ts';
import { parseStudy, type Study } from '../../engine/studies/index.ts';
import { shownSetup } from '../../engine/studies/probe.ts';
import { fieldsOf, type NamedRun } from '../../engine/studies/together.ts';
import { fieldName } from '../../engine/report/names.ts';
import { WIDTHS_MM, POINTS_PER_MM, type Drawing } from './figures.ts';
import { modelSentence, studyInWords, type Input } from './inputs.ts';
import type { PageFlow } from './page-flow.ts';
import { capitalised, lowered } from '../../engine/report/words.ts';

/** The picture's mesh is this coarse whatever the study's frequencies. */
const PICTURE_HZ = 50e6;
const PICTURE_HEIGHT_MM = 50;
const LONGEST_VALUE = 1500;

export interface Model {
  name: string;
  /** Absent where this version cannot read the run's model. Its inputs are then as they were written. */
  study?: Study;
  inputs: Input[];
}

function unlessRefused<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function modelOf({ name, document }: NamedRun): Model {
  const study = unlessRefused(() => parseStudy(document));
  const inputs = study
    ? studyInWords(study)
    : fieldsOf(document).map(([path, text]) => ({ part: 'Model', label: fieldName(path), text, source: 'Given' }));
  return { name, study, inputs };
}

/** Of a study whose cases add feeds, the first that does. */
function pictured(study: Study): { setup: Setup; caseName?: string } {
  const { setup, request } = study;
  if (request.kind === 'comparison') return { setup: shownSetup(study), caseName: request.cases[0].name };
  const first = request.kind === 'blockage' ? request.cases.find(({ feeds }) => feeds.length > 0) : undefined;
  if (!first) return { setup };
  const feeds = [...setup.feeds, ...placeFeeds(first.feeds, setup.antenna, ['feeds'])];
  return { setup: withFeeds(setup, feeds), caseName: first.name };
}

function pictureOf(setup: Setup): Drawing | undefined {
  const model = unlessRefused(() => meshSetup(setup, PICTURE_HZ));
  if (!model || (model.wires.length === 0 && !model.sheets?.length)) return undefined;
  const widthMm = WIDTHS_MM['two-column'];
  const svg = modelPicture(model, widthMm * POINTS_PER_MM, PICTURE_HEIGHT_MM * POINTS_PER_MM);
  return { svg, widthMm, heightMm: PICTURE_HEIGHT_MM };
}

function schematicDrawing(receiver: Receiver): Drawing {
  const schematic = schematicOf(stagesOf(receiver), WIDTHS_MM['two-column'] * POINTS_PER_MM);
  const [widthMm, heightMm] = [schematic.width, schematic.height].map((points) => points / POINTS_PER_MM);
  return { svg: schematicSvg(schematic), widthMm, heightMm };
}

function inputTable(title: string, inputs: Input[]): Table {
  return tableOf('inputs', title, inputs, [
    [{ label: 'Part' }, ({ part }, i) => (part === inputs[i - 1]?.part ? '' : part)],
    [{ label: 'Input' }, ({ label }) => label],
    [{ label: 'Value' }, ({ text }) => (text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text)],
    [{ label: 'From' }, ({ source }) => source],
  ]);
}

const keyOf = (input: Input): string => JSON.stringify(input);

/** The parts that several models have in common are listed once, after them. */
export function writeModels(page: PageFlow, models: Model[]): void {
  const parts = models.map(({ inputs }) => Map.groupBy(inputs, ({ part }) => part));
  const isShared = ({ part }: Input): boolean =>
    models.length > 1 && new Set(parts.map((each) => JSON.stringify(each.get(part)))).size === 1;
  if (models.some(({ study }) => study && !study.setup.antenna.imported && !study.setup.antenna.hasOnlySurfaces))
    page.paragraph('The origin is the prime focus, and +z is boresight, so a negative z is toward the dish.', true);
  for (const { name, study, inputs } of models) {
    if (study) {
      const { setup, caseName } = pictured(study);
      const picture = pictureOf(setup);
      if (picture) page.figure(caseName ? `${name}, in the case “${caseName}”` : name, picture);
      page.paragraph(modelSentence({ ...study, setup }));
      for (const { receiver, feeds } of frontEndsOf(setup))
        page.figure(`The front end at each port of ${feeds}`, schematicDrawing(receiver));
    }
    const own = inputs.filter((input) => !isShared(input));
    if (own.length > 0) page.table(inputTable(models.length > 1 ? `${name}: its own inputs` : 'Inputs', own));
  }
  const shared = models[0].inputs.filter(isShared);
  if (shared.length > 0) page.table(inputTable('Inputs that the models share', shared));
}

/** Kinds of study that give no SEFD. */
const WITHOUT_SEFD = ['deck', 'beam', 'blockage', 'focal-field', 'grid-leakage', 'method-overlay'];

function assumptionsOf(study: Study): string[] {
  const { request } = study;
  const { antenna, sky, feeds } = pictured(study).setup;
  const isTriangles = antenna.mesh.kind === 'triangles';
  const hasSheets =
    isTriangles ||
    antenna.surfaces !== undefined ||
    [antenna, ...feeds.map(({ feed }) => feed)].some(({ sheets }) => sheets?.length);
  const hasSefd = !WITHOUT_SEFD.includes(request.kind);
  return [
    'Wires are thin, and are perfect conductors unless they are given a load.',
    hasSheets &&
      'Sheets are perfect conductors of no thickness, made of flat triangles. Each carries the sum of the currents on its two faces.',
    antenna.surfaces && 'Imported metal is the flat facets of its file, repaired and meshed to suit the wavelength.',
    antenna.feedsAlone && 'The feeds are in free space, with no telescope.',
    !antenna.imported &&
      !antenna.hasOnlySurfaces &&
      !antenna.feedsAlone &&
      `The reflector has its ideal shape, and is solved as ${isTriangles ? 'a sheet of triangles' : 'a grid of wires'} or as a physical-optics surface. Only the parts that are listed as inputs are present.`,
    hasSefd &&
      'SEFD is for an unpolarised source on boresight, in the better polarisation, with maximum-SNR weights unless a table says otherwise. It includes mismatch, mutual coupling and the correlation of sky noise between ports. Lower is better.',
    hasSefd &&
      'The SEFD is 2k·Tsys/Ae, of one polarisation. Every loss adds noise at its physical temperature. Later amplifiers add none.',
    hasSefd &&
      'A band mean is the geometric mean over the frequencies of the study, and a difference in dB is 10 log₁₀ of a ratio of SEFDs. The edges of a band are interpolated.',
    hasSefd &&
      sky === 'cane' &&
      `The sky is uniform above the horizon, after Cane (1979), over a ground at ${request.kind === 'track' ? 290 : 0} K.`,
  ].filter((text) => typeof text === 'string');
}

export function writeAssumptions(page: PageFlow, models: Model[]): void {
  const inputs = [...new Map(models.flatMap((model) => model.inputs).map((input) => [keyOf(input), input])).values()];
  const defaults = inputs
    .filter(({ source, part }) => source === 'Default' && ['Receiver', 'Study'].includes(part))
    .filter(({ text }) => text !== 'None')
    .map(
      ({ part, label, text }) => `${lowered(part === 'Study' ? label : `${part} ${lowered(label)}`)}: ${lowered(text)}`,
    );
  page.bullets([
    ...new Set(models.flatMap(({ study }) => (study ? assumptionsOf(study) : []))),
    ...(defaults.length > 0 ? [`These were left at their defaults. ${capitalised(defaults.join('; '))}.`] : []),
  ]);
  const assumed = inputs.filter(({ assumedBecause }) => assumedBecause !== undefined);
  if (assumed.length === 0) return;
  page.table(
    tableOf('assumed', "The preset's dimensions that are assumed, not published", assumed, [
      [{ label: 'Dimension' }, ({ part, label }) => `${part}: ${lowered(label)}`],
      [{ label: 'Value' }, ({ text }) => text],
      [{ label: 'Reason' }, ({ assumedBecause }) => assumedBecause!],
    ]),
  );
}
