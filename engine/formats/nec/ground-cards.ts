/** The cards that describe the ground: GN, and GD for a second medium beyond a cliff. */
import type { RadialScreen } from '../../../native/kernels.ts';
import type { Cliff, FiniteGround } from '../../geometry/ground.ts';
import type { Card } from './card.ts';
import type { Program, ProgramCards } from './program.ts';

const KINDS: Record<number, FiniteGround['kind']> = { 0: 'reflection', 2: 'sommerfeld', 3: 'mininec' };

function setCliff(card: Card, program: Program, values: number[], shape?: Cliff['shape']): void {
  const [permittivity, conductivity, distance, depth] = values;
  if (permittivity < 1) card.fail(`second medium's relative permittivity is ${permittivity}; it must be at least 1`);
  program.cliff = { permittivity, conductivity, distance, depth, shape, card };
  program.claim(card, 'cliff');
}

function screenOf(card: Card, radials: number, radius: number, wireRadius: number): RadialScreen | undefined {
  if (radials < 0 || radius < 0 || wireRadius < 0) card.fail('has a radial screen with a negative count or size');
  if (radius > 0 && wireRadius > 0) return { radials, radius, wireRadius };
  card.notice(`has ${radials} radials with no length or no thickness, which were passed over`);
  return undefined;
}

export const groundCards: ProgramCards = {
  GN(card, program) {
    const f = card.read(
      ['type', 'radials', 'field 3', 'field 4'],
      ['permittivity', 'conductivity', 'value 3', 'value 4', 'value 5', 'value 6'],
    );
    if (f.type < -1 || f.type > 3) card.fail(`type ${f.type} is not supported; the types are -1 to 3`);
    program.claim(card, 'GN');
    if (f.type === -1) return program.surround({ ground: undefined });
    const hasRadials = card.values[1] !== 0;
    if (!hasRadials && card.values[6] !== 0)
      setCliff(card, program, [f['value 3'], f['value 4'], f['value 5'], f['value 6']]);
    if (f.type === 1) return program.surround({ ground: { kind: 'perfect' } });
    const { permittivity, conductivity } = f;
    if (permittivity < 1) card.fail(`relative permittivity is ${permittivity}; it must be at least 1`);
    const screen = hasRadials ? screenOf(card, f.radials, f['value 3'], f['value 4']) : undefined;
    if (screen && f.type === 2)
      card.fail('has a radial screen, which NEC allows only with type 0; over a Sommerfeld ground, model it as wires');
    if (f.type === 3)
      card.notice(
        "type 3 is read as 4nec2's MiniNec ground: the currents are those over a perfect ground, and the pattern " +
          "is that over the real one. For NEC-4.2's GN 3, a Sommerfeld ground, write GN 2",
      );
    program.surround({ ground: { kind: KINDS[f.type], permittivity, conductivity, ...(screen && { screen }) } });
  },

  GD(card, program) {
    const f = card.read(
      ['shape', 'field 2', 'field 3', 'field 4'],
      ['permittivity', 'conductivity', 'edge', 'depth'],
      2,
    );
    const values = [f.permittivity, f.conductivity, f.edge, f.depth];
    if (values.every((value) => value === 0)) return card.passOver('gives no second medium');
    const shape =
      card.values[0] === 1 || card.values[0] === 2 ? (['linear', 'circular'] as const)[f.shape - 1] : undefined;
    setCliff(card, program, values, shape);
  },
};
