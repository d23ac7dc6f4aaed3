/** The cards that put an impedance in series with a segment: LD, and NEC-4's IS. */
import type { Circuit } from '../../geometry/wires.ts';
import { complex } from '../../math/complex.ts';
import type { Card } from './card.ts';
import type { Program, ProgramCards } from './program.ts';

const USUAL_TRAP_Q = 100;

const WHOLES = ['type', 'tag', 'first segment', 'last segment'] as const;
const VALUES = ['value 1', 'value 2', 'value 3'] as const;
type Fields = Record<(typeof WHOLES | typeof VALUES)[number], number>;

function sleeve(card: Card, permittivity: number, outerRadius: number, conductivity = 0): Circuit {
  if (permittivity < 1 || outerRadius <= 0) card.fail('needs a dielectric constant of at least 1, and an outer radius');
  return { kind: 'insulation', permittivity, outerRadius, ...(conductivity ? { conductivity } : {}) };
}

function metal(card: Card, conductivity: number, permeability: number): Circuit {
  if (conductivity <= 0) card.fail('needs a conductivity greater than zero');
  if (permeability < 0) card.fail(`relative permeability is ${permeability}; it must be greater than zero`);
  if (permeability === 0 || permeability === 1) return { kind: 'metal', conductivity };
  card.notice(`value 2 is read as a relative permeability of ${permeability}, as in NEC-4; NEC-2 ignores it`);
  return { kind: 'metal', conductivity, permeability };
}

function circuitOf(card: Card, f: Fields, program: Program): Circuit {
  const { type, 'value 1': first, 'value 2': second } = f;
  if (type < 0 || type > 7) card.fail(`type ${type} is not supported; the types are 0 to 7`);
  if (type === 4) return { kind: 'fixed', ohm: complex(first, second) };
  if (type === 5) return metal(card, first, second);
  if (type === 7) return sleeve(card, first, second);
  const capacitance = f['value 3'];
  if (type === 6) {
    if (!(second > 0)) card.fail('is a trap with no inductance');
    const resistance = (first || USUAL_TRAP_Q) * 2 * Math.PI * program.designHz() * second;
    return { kind: 'parallel', resistance, inductance: second, capacitance };
  }
  const kind = type % 2 === 0 ? 'series' : 'parallel';
  if (kind === 'parallel' && !first && !second && !capacitance)
    card.fail('is a parallel circuit with no component in it');
  return { kind, resistance: first, inductance: second, capacitance, isPerMetre: type >= 2 };
}

/** A sleeve for all wires often meets a mast or a boom that is thicker than itself. */
function fittingInside(card: Card, { tags }: Program, numbers: number[], outerRadius: number): number[] {
  const radiusOf = (number: number): number => tags.wireOf(tags.indexOf(number)).radius;
  const fitting = numbers.filter((number) => radiusOf(number) <= outerRadius);
  if (fitting.length === 0)
    card.fail(`outer radius ${outerRadius} m is less than the wire's ${radiusOf(numbers[0])} m`);
  if (fitting.length < numbers.length)
    card.notice(`leaves bare the ${numbers.length - fitting.length} segments that are thicker than its outer radius`);
  return fitting;
}

function addLoad(card: Card, program: Program, kind: 'LD' | 'IS', describe: (f: Fields) => Circuit): void {
  const f = card.read([...WHOLES], [...VALUES], 3, program.countOf);
  if (f.type === -1) program.claim(card, kind);
  if (f.type === -1 || !program.joins(card, kind, 'LD', 'IS')) program.loading.clear(kind);
  if (f.type === -1) return;
  const row = { tag: f.tag, first: f['first segment'], last: f['last segment'], circuit: describe(f) };
  const named = program.numbers(card, row.tag, row.first, row.last);
  const numbers =
    row.circuit.kind === 'insulation' ? fittingInside(card, program, named, row.circuit.outerRadius) : named;
  program.loading.add(kind, { card, row, numbers });
}

export const loadCards: ProgramCards = {
  LD: (card, program) => addLoad(card, program, 'LD', (f) => circuitOf(card, f, program)),

  IS: (card, program) =>
    addLoad(card, program, 'IS', (f) =>
      f.type === 0
        ? sleeve(card, f['value 1'], f['value 3'], f['value 2'])
        : card.fail(`type is ${f.type}; NEC-4 has 0 to add insulation, and -1 to remove it`),
    ),
};
