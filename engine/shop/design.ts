/** The one design that a study stands for, meshed as for its solution and measured for the shop. */
import { InputError } from '../errors.ts';
import { writeDeck } from '../formats/nec/write.ts';
import type { WireModel } from '../geometry/wires.ts';
import type { Vec3 } from '../math/vector.ts';
import { meshSetup } from '../mesh/index.ts';
import { structureFlaws } from '../mesh/structure.ts';
import { COARSE_NOTE, coarseToShow } from '../mesh/to-show.ts';
import { requireActiveFeed, type Setup } from '../model/setup.ts';
import { portLoadsOf } from '../model/terminations.ts';
import { shownCase, type Study } from '../studies/index.ts';
import { measureFeeds, type BuiltFeed } from './feeds.ts';
import { groupsOf, legsOf, type Group, type Leg } from './structure.ts';
import { tolerancesOf, type ToleranceRun, type Tolerances } from './tolerances.ts';

export interface Design {
  name: string;
  setup: Setup;
  frequenciesHz: number[];
  model: WireModel;
  feeds: BuiltFeed[];
  groups: Group[];
  legs: Leg[];
  /** Datum A is the origin. Feeds alone have no datum B. */
  datums: { a: string; b?: string; vertex: Vec3 };
  tolerances?: Tolerances;
  /** Sentences on which design this is, and on the flaws of its structure. */
  cautions: string[];
}

/** A scan or a search is drawn as its model is written; a comparison has only its cases. */
function chosenCase(study: Study): { setup: Setup; frequenciesHz?: number[]; cautions: string[] } {
  const shown = shownCase(study);
  const { kind } = study.request;
  const frequenciesHz = shown?.request.frequencies;
  if (shown && (kind === 'comparison' || study.setup.feeds.length === 0))
    return { setup: shown.setup, frequenciesHz, cautions: ['The study has several cases; this is the first.'] };
  const isVaried = kind === 'scan' || kind === 'optimise';
  const cautions = isVaried ? ['This is the model as it is written, not the best design that its study finds.'] : [];
  return { setup: study.setup, frequenciesHz, cautions };
}

function datumsOf({ antenna: { reflector, imported, feedsAlone, hasOnlySurfaces } }: Setup): Design['datums'] {
  const vertex: Vec3 = [0, 0, -reflector.vertexDistance];
  if (feedsAlone) return { a: 'origin', vertex };
  if (reflector.shape === 'paraboloid')
    return { a: 'focus', b: reflector.offset ? 'vertex of the parent paraboloid' : 'vertex', vertex };
  if (hasOnlySurfaces) return { a: 'origin', b: 'base of the surfaces', vertex };
  return { a: 'origin', b: imported ? 'base of the deck' : 'centre of the disk', vertex };
}

export function designOf(study: Study, name: string, runs: ToleranceRun[] = [], frequencyHz?: number): Design {
  const { setup, cautions, ...chosen } = chosenCase(study);
  const frequenciesHz = frequencyHz ? [frequencyHz] : chosen.frequenciesHz;
  if (!frequenciesHz)
    throw new InputError('this kind of study solves no one design over frequency, so there is no mesh to draw', [
      'study',
      'kind',
    ]);
  const topHz = Math.max(...frequenciesHz);
  const coarse = coarseToShow(setup, topHz);
  const model = meshSetup(coarse ?? setup, topHz);
  return {
    name,
    setup,
    frequenciesHz,
    model,
    feeds: measureFeeds(setup.feeds, model),
    groups: groupsOf(model),
    legs: legsOf(model),
    datums: datumsOf(setup),
    tolerances: tolerancesOf(setup, runs),
    cautions: [
      ...cautions,
      ...(coarse ? [COARSE_NOTE] : []),
      ...new Set(structureFlaws(setup, topHz).map(({ message }) => message)),
    ],
  };
}

export function necDeckOf({ name, setup, model, frequenciesHz }: Design): string {
  requireActiveFeed(setup);
  if (coarseToShow(setup, Math.max(...frequenciesHz)))
    throw new InputError('is too large to mesh at this frequency, so there is no deck to write', [
      'antenna',
      'reflector',
    ]);
  return writeDeck(model, name, frequenciesHz, portLoadsOf(setup));
}
