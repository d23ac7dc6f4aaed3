/** An ordinary study of one's own telescope, from a few plain answers. */
import { megahertz, wavelengthM } from '../../constants.ts';
import { formatPath, InputError } from '../../errors.ts';
import { frequenciesOf, stepOf, type Span } from '../../formats/frequency-list.ts';
import { significant } from '../../math/numbers.ts';
import { EXAMPLE_AMPLIFIER } from '../front-end/amplifier.ts';
import { parseSetup, type SetupDocument } from '../parameters.ts';
import type { Setup } from '../setup.ts';
import { withChanges } from '../with-parameter.ts';
import { heldApex, workedOutOf } from '../worked-out.ts';
import {
  balunRatioOf,
  bandOf,
  FEED_TITLES,
  focalRatioOf,
  measure,
  Reader,
  strutCountOf,
  type Answers,
  type Typed,
} from './answers.ts';
import { firstFeed, metres } from './first-feed.ts';

/** Across a dish of fewer wavelengths, at the bottom of the band, full-wave is cheap and the hybrid less sure. */
const HYBRID_FROM_WAVELENGTHS = 8;

/** In a band whose centre is higher, the receiver and not the sky decides the SEFD. */
const AMPLIFIER_ABOVE_HZ = 150e6;

export const CELLS_PER_WAVELENGTH = { standard: 10, fine: 15 };

/** The answer to mend, for a fault in each of these fields of the study. */
const ANSWER_OF: Record<string, Typed> = {
  'antenna.subreflector.diameter': 'subreflectorDiameter',
  'antenna.secondaryFocus.z': 'secondaryFocusHeight',
  'antenna.struts.footRadius': 'footRadius',
  'antenna.struts.tubeDiameter': 'tubeDiameter',
};

export interface Start {
  /** What each blank answer stands for. */
  suggested: Reader['suggested'];
  problems: Reader['problems'];
  frequenciesHz: number[];
  suggestedMethod: 'hybrid' | 'mom';
  receiver: NonNullable<Answers['receiver']>;
  /** Absent while there is a problem. */
  model?: { document: Record<string, unknown> & { study: object }; setup: Setup };
}

function spanText(span: Span): string {
  const [from, to, step] = [span.from, span.to, stepOf(span)].map((hertz) => significant(hertz / 1e6, 12));
  return to > from ? `${from}-${to} MHz step ${step} MHz` : `${from} MHz`;
}

function readAntenna(reader: Reader, { optics }: Answers): { diameter: number; block: SetupDocument['antenna'] } {
  const length = (key: Typed, suggested: number): number =>
    reader.read(key, metres(significant(suggested, 2)), measure('length', '1 mm', '2000 m', 'm'));
  const diameter = reader.read('diameter', '25 m', measure('length', '0.5 m', '600 m', 'm'));
  const fOverD = reader.read('focalRatio', '0.4', (text) => significant(focalRatioOf(text, diameter), 6));
  const focalLength = fOverD * diameter;
  const cassegrain = optics === 'cassegrain' && {
    subreflector: { diameter: metres(length('subreflectorDiameter', diameter / 10)) },
    secondaryFocus: {
      radius: '0 m',
      z: metres(
        reader.read(
          'secondaryFocusHeight',
          metres(significant(focalLength / 5, 2)),
          measure('length', '-100 m', '2000 m', 'm'),
        ) - focalLength,
      ),
    },
  };
  const count = reader.read('strutCount', '4', strutCountOf);
  const tubeMm = significant(Math.min(150, 5 * diameter), 2);
  const struts = count > 0 && {
    struts: {
      count,
      footRadius: metres(length('footRadius', 0.3 * diameter)),
      tubeDiameter: `${significant(1000 * reader.read('tubeDiameter', `${tubeMm} mm`, measure('length', '1 mm', '3 m')), 6)} mm`,
    },
  };
  return { diameter, block: { reflector: { diameter: metres(diameter), fOverD }, ...cassegrain, ...struts } };
}

function readOneTemperature(reader: Reader): SetupDocument['receiver'] {
  return {
    load: `${reader.read('load', '100 ohm', measure('resistance', '1 ohm', '1 Mohm', 'ohm'))} ohm`,
    internalTemperature: `${reader.read('temperature', '100 K', measure('temperature', '1 K', '100000 K', 'K'))} K`,
  };
}

/** A 50 Ω module. Its noise resistance goes with its temperature, which keeps it one that can exist. */
function readFrontEnd(reader: Reader): SetupDocument['receiver'] {
  const { minimumTemperature, noiseResistance, optimumImpedance } = EXAMPLE_AMPLIFIER;
  const ratio = reader.read('balunRatio', '2:1', balunRatioOf);
  const kelvins = reader.read(
    'amplifierTemperature',
    minimumTemperature,
    measure('temperature', '1 K', '100000 K', 'K'),
  );
  const ohms = significant((parseFloat(noiseResistance) * kelvins) / parseFloat(minimumTemperature));
  return {
    network: [{ balun: { ratio: significant(ratio, 6), loss: '0.2 dB' } }],
    amplifier: { minimumTemperature: `${kelvins} K`, noiseResistance: `${ohms} ohm`, optimumImpedance },
    load: optimumImpedance,
  };
}

/** The height at which the struts meet is written down, so that it stays when the feed is changed. */
function withApexKept(document: SetupDocument): SetupDocument {
  return withChanges(document, heldApex(workedOutOf(parseSetup(document))));
}

export function startOf(answers: Answers): Start {
  const reader = new Reader(answers);
  const { diameter, block } = readAntenna(reader, answers);
  const spans = reader.read('band', '120-180 MHz', bandOf);
  const frequenciesHz = spans.flatMap(frequenciesOf).sort((a, b) => a - b);
  const lowestHz = frequenciesHz[0];
  const highestHz = frequenciesHz[frequenciesHz.length - 1];
  const kind = answers.receiver ?? ((lowestHz + highestHz) / 2 > AMPLIFIER_ABOVE_HZ ? 'amplifier' : 'temperature');
  const receiver = kind === 'amplifier' ? readFrontEnd(reader) : readOneTemperature(reader);
  const band = `${[...new Set([lowestHz, highestHz])].map((hertz) => megahertz(hertz)).join('–')} MHz`;
  const name = reader.read('name', `${metres(diameter)} dish, ${band}`, (text) => text);
  if (answers.feed === 'strut-ring' && !block.struts) reader.problems.strutCount = 'a strut ring needs struts';
  const suggestedMethod = diameter >= HYBRID_FROM_WAVELENGTHS * wavelengthM(lowestHz) ? 'hybrid' : 'mom';
  const { suggested, problems } = reader;
  const start: Start = { suggested, problems, frequenciesHz, suggestedMethod, receiver: kind };
  if (Object.keys(problems).length > 0) return start;

  try {
    const centreMHz = significant((lowestHz + highestHz) / 2e6, 4);
    const bare = parseSetup({ antenna: block, feeds: [] }).antenna;
    const feeds = [firstFeed(answers, bare, centreMHz, wavelengthM(1e6 * centreMHz))] as SetupDocument['feeds'];
    // A small dish is meshed finer than its wavelength asks.
    const pitch = Math.min(wavelengthM(highestHz), diameter / 6) / CELLS_PER_WAVELENGTH.fine;
    const antenna = { ...block, ...(answers.mesh === 'fine' && { mesh: { pitch: metres(pitch) } }) };
    const hardware = withApexKept({ antenna, feeds, receiver, sky: { map: 'cane', ground: '290 K' } });
    const optics = answers.optics === 'prime' ? 'prime-focus' : 'Cassegrain';
    const document = {
      format: 1,
      name,
      description: `${FEED_TITLES[answers.feed]} on a ${optics} dish.`,
      ...hardware,
      study: { kind: 'sensitivity', frequencies: spans.map(spanText), method: answers.method ?? suggestedMethod },
    };
    return { ...start, model: { document, setup: parseSetup(hardware) } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const key = ANSWER_OF[formatPath(error.path)];
    if (key === 'secondaryFocusHeight') problems[key] = 'is too near the prime focus for a convex subreflector';
    else if (key) problems[key] = error.cause;
    else problems.band = `is too low for this feed on this dish: ${error.cause}`;
    return start;
  }
}
