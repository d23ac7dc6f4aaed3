/** The cards that say what to give of each solution: currents, charges, and the coupling between segments. */
import { LIMITS } from '../../limits.ts';
import type { Card } from './card.ts';
import type { Shown } from './job.ts';
import type { Program, ProgramCards } from './program.ts';

function shownBy(card: Card, program: Program, mostOption: number): [option: number, Shown] {
  const f = card.read(['option', 'tag', 'first segment', 'last segment'], [], 6, program.countOf);
  const { option } = f;
  if (option < -2 || option > mostOption)
    card.notice(`option ${option} is read as 0; the options are -2 to ${mostOption}`);
  if (option === -1) return [option, []];
  if (option === -2 || (f.tag === 0 && f['first segment'] === 0)) return [option, undefined];
  const numbers = program.numbers(card, f.tag, f['first segment'], f['last segment']);
  return [option, [...new Set(numbers.map((number) => program.tags.indexOf(number)))]];
}

export const outputCards: ProgramCards = {
  PT(card, program) {
    const [option, currents] = shownBy(card, program, 3);
    const receiving = option >= 1 && option <= 3 ? { isListed: option < 3, isNormalised: option > 1 } : undefined;
    Object.assign(program.settings, { currents, receiving });
    program.claim(card, 'PT');
  },

  PQ(card, program) {
    [, program.settings.charges] = shownBy(card, program, 0);
    program.claim(card, 'PQ');
  },

  CP(card, program) {
    const f = card.read(['tag 1', 'segment 1', 'tag 2', 'segment 2'], [], 6, program.countOf);
    const named = ([1, 2] as const)
      .filter((end) => card.values[2 * end - 1] !== 0)
      .map((end) => program.segment(card, f[`tag ${end}`], f[`segment ${end}`]));
    const earlier = program.joins(card, 'CP', 'CP') ? program.settings.coupled : [];
    program.settings.coupled = [...new Set([...earlier, ...named])];
    if (program.settings.coupled.length > LIMITS.networkPorts)
      card.fail(`names more than ${LIMITS.networkPorts} segments`);
  },
};
