/** The cards that set the frequency, the ground and the kernel. */
import { LIMITS } from '../../limits.ts';
import { range } from '../../math/numbers.ts';
import type { Card } from './card.ts';
import type { ProgramCards } from './program.ts';

export function frequenciesOf(card: Card): number[] {
  const { stepping, count, frequency, step } = card.read(
    ['stepping', 'count', 'field 3', 'field 4'],
    ['frequency', 'step'],
    4,
  );
  if (stepping !== 0 && stepping !== 1)
    card.fail(`stepping is ${stepping}; write 0 to add the step or 1 to multiply by it`);
  if (count < 0 || count > LIMITS.frequencies)
    card.fail(`count is ${count}; it must be from 0 to ${LIMITS.frequencies}`);
  const frequenciesHz = range(count || 1).map((i) => 1e6 * (stepping ? frequency * step ** i : frequency + i * step));
  const bad = frequenciesHz.find((hertz) => !(hertz > 0 && Number.isFinite(hertz)));
  if (bad !== undefined) card.fail(`gives a frequency of ${bad / 1e6} MHz; each must be greater than zero`);
  return frequenciesHz;
}

export const settingCards: ProgramCards = {
  FR(card, program) {
    program.frequenciesHz = frequenciesOf(card);
  },

  GN(card, program) {
    const f = card.read(
      ['type', 'radials', 'field 3', 'field 4'],
      ['permittivity', 'conductivity', 'a', 'b', 'c', 'd'],
    );
    if (f.type < -1 || f.type > 3) card.fail(`type ${f.type} is not supported; the types are -1 to 3`);
    if (f.type === -1) return program.surround({ ground: undefined });
    const screen = f.radials > 0 ? { radials: f.radials, radius: f.a, wireRadius: f.b } : undefined;
    if (!screen && (f.a || f.b)) card.fail('has a second medium (a cliff), which is not supported');
    if (f.type === 1) return program.surround({ ground: { kind: 'perfect' } });
    if (f.permittivity < 1) card.fail(`relative permittivity is ${f.permittivity}; it must be at least 1`);
    if (f.type === 3) card.notice("type 3, 4nec2's MiniNec ground, is solved as a Sommerfeld ground");
    const kind = f.type === 0 ? 'reflection' : 'sommerfeld';
    program.surround({ ground: { kind, permittivity: f.permittivity, conductivity: f.conductivity, screen } });
  },

  EK: (card, program) => program.surround({ hasThickKernel: card.read(['option'], [], 9).option !== -1 }),

  KH(card, program) {
    const { distance } = card.read(['field 1', 'field 2', 'field 3', 'field 4'], ['distance'], 5);
    if (distance <= 0) card.fail(`distance is ${distance} wavelengths; it must be greater than zero`);
    program.surround({ exactWithinWavelengths: distance });
  },
};
