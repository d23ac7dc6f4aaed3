/** The cards that set the frequency and the kernel. */
import { LIMITS } from '../../limits.ts';
import { range, significant } from '../../math/numbers.ts';
import type { Card } from './card.ts';
import type { ProgramCards } from './program.ts';

export function frequenciesOf(card: Card): number[] {
  const f = card.read(['stepping', 'count', 'field 3', 'field 4'], ['frequency', 'step', 'last frequency'], 3);
  const { stepping, count, frequency, step } = f;
  if (stepping !== 0 && stepping !== 1)
    card.fail(`stepping is ${stepping}; write 0 to add the step or 1 to multiply by it`);
  if (count < 0 || count > LIMITS.frequencies)
    card.fail(`count is ${count}; it must be from 0 to ${LIMITS.frequencies}`);
  const frequenciesHz = range(count || 1).map((i) => 1e6 * (stepping ? frequency * step ** i : frequency + i * step));
  const bad = frequenciesHz.find((hertz) => !(hertz > 0 && Number.isFinite(hertz)));
  if (bad !== undefined) card.fail(`gives a frequency of ${bad / 1e6} MHz; each must be greater than zero`);
  // xnec2c writes down where the steps end.
  const lastMHz = frequenciesHz[frequenciesHz.length - 1] / 1e6;
  const written = card.values[6];
  if (written && Math.abs(f['last frequency'] / lastMHz - 1) > 1e-4)
    card.notice(`steps end at ${significant(lastMHz, 9)} MHz; its last field, ${written}, was passed over`);
  return frequenciesHz;
}

export const settingCards: ProgramCards = {
  FR(card, program) {
    program.frequenciesHz = frequenciesOf(card);
    program.claim(card, 'FR');
  },

  EK(card, program) {
    program.surround({ hasThickKernel: card.read(['option'], [], 9).option !== -1 });
    program.claim(card, 'EK');
  },

  KH(card, program) {
    const { distance } = card.read(['field 1', 'field 2', 'field 3', 'field 4'], ['distance'], 5);
    if (distance === 0) return card.passOver('gives no distance');
    if (distance < 0) card.fail(`distance is ${distance} wavelengths; it must be greater than zero`);
    program.surround({ exactWithinWavelengths: distance });
    program.claim(card, 'KH');
  },
};
