/** The EX card: sources on segments, plane waves, and a current element. */
import type { CurrentElement, PlaneWave, Source } from '../../geometry/excitation.ts';
import { LIMITS } from '../../limits.ts';
import { complex, scale } from '../../math/complex.ts';
import { DEGREE } from '../../math/numbers.ts';
import type { Card } from './card.ts';
import { angleGrid } from './pattern-cards.ts';
import type { Program, ProgramCards } from './program.ts';

function planeWaves(card: Card): PlaneWave[] {
  const f = card.read(['type', 'θ count', 'φ count', 'field 4'], ['θ', 'φ', 'η', 'θ step', 'φ step', 'axial ratio']);
  const counts = [f['θ count'], f['φ count']];
  if (counts.some((count) => count < 0) || (counts[0] || 1) * (counts[1] || 1) > LIMITS.planeWaves)
    card.fail(`asks for ${counts.join(' × ')} directions; the most is ${LIMITS.planeWaves}`);
  const ratio = f.type === 1 ? 0 : f['axial ratio'];
  if (f.type !== 1 && ratio === 0) card.notice('has an axial ratio of zero, so its wave is linearly polarised');
  return angleGrid(counts, [f.θ, f.φ], [f['θ step'], f['φ step']]).map(([theta, phi]) => ({
    from: [theta * DEGREE, phi * DEGREE],
    polarisation: f.η * DEGREE,
    ...(ratio ? { axialRatio: f.type === 2 ? ratio : -ratio } : {}),
  }));
}

function currentElement(card: Card): CurrentElement {
  const f = card.read(['type', 'field 2', 'field 3', 'field 4'], ['x', 'y', 'z', 'α', 'β', 'moment']);
  if (f.type === 4 && f.moment === 0)
    card.fail("type 4 is a current element, and its moment is zero; NEC-5's EX 4 on a segment is EX 6 here");
  return { at: [f.x, f.y, f.z], elevation: f.α * DEGREE, azimuth: f.β * DEGREE, momentAm: f.moment };
}

function withSource(card: Card, program: Program, earlier: Source[]): Source[] {
  const f = card.read(
    ['type', 'tag', 'segment', 'print options'],
    ['real part', 'imaginary part', 'normalising impedance'],
    3,
    program.countOf,
  );
  const { settings, tags } = program;
  const segment = program.segment(card, f.tag, f.segment);
  if (earlier.some((source) => source.segment === segment)) card.fail('puts a second source on the same segment');
  if (earlier.length >= LIMITS.networkPorts && f.type !== 0)
    card.fail(`makes more than ${LIMITS.networkPorts} sources of type ${f.type}`);
  const options = f['print options'];
  if (![0, 1, 10, 11].includes(options))
    card.notice(`print options "${options}" are not 0, 1, 10 or 11, and were passed over`);
  if (options === 1 || options === 11) settings.impedanceTable = { toOhm: f['normalising impedance'] || undefined };
  if (options === 10 || options === 11) settings.wantsAsymmetry = true;
  const written = complex(f['real part'], f['imaginary part']);
  const isZero = written.re === 0 && written.im === 0;
  if (isZero && (earlier.length > 0 || card.text.split(/[\s,;]+/).length > 4))
    card.notice('has a strength of zero, which NEC-2 reads as 1; write 1e-10 for a source that is off');
  const sense = tags.senseOf(f.tag, f.segment);
  if (sense < 0 && f.type === 5)
    card.fail('type 5 is on a doubled wire that runs the other way; name the wire it lies on');
  const value = scale(isZero ? complex(1) : written, sense);
  if (f.type === 5) return [...earlier, { segment, slopeVolts: value }];
  return [...earlier, f.type === 0 ? { segment, volts: value } : { segment, amperes: value }];
}

export const sourceCards: ProgramCards = {
  EX(card, program) {
    const { type } = card.read(['type', 'field 2', 'field 3', 'field 4'], [], 6);
    if (type < 0 || type > 6) card.fail(`type ${type} is not supported; the types are 0 to 6`);
    const { settings } = program;
    const [earlier] = settings.excitations;
    const isOnSegment = type === 0 || type >= 5;
    const actsAlone = program.previous === 'EX' && !(isOnSegment && Array.isArray(earlier));
    if (actsAlone) program.claim(card, 'EX');
    const isAdded = !actsAlone && program.joins(card, 'EX', 'EX');
    if (!isAdded) Object.assign(settings, { impedanceTable: undefined, wantsAsymmetry: undefined });
    if (isOnSegment) settings.excitations = [withSource(card, program, isAdded ? (earlier as Source[]) : [])];
    else settings.excitations = type === 4 ? [currentElement(card)] : planeWaves(card);
  },
};
