/** The cards that join two segments by a line or a two-port. */
import type { Network } from '../../geometry/wires.ts';
import { LIMITS } from '../../limits.ts';
import { complex } from '../../math/complex.ts';
import type { Card } from './card.ts';
import type { Program, ProgramCards } from './program.ts';

const VALUES = ['value 1', 'value 2', 'value 3', 'value 4', 'value 5', 'value 6'] as const;

/** `sense` is −1 where one end, but not the other, has passed to a doubled segment's twin that runs the other way. */
type Describe = (values: number[], sense: number) => Network['twoPort'];

function addNetwork(card: Card, program: Program, describe: Describe): void {
  const f = card.read(['tag 1', 'segment 1', 'tag 2', 'segment 2'], [...VALUES], 0, program.countOf);
  const { settings, tags } = program;
  const isCancel = f['segment 1'] === -1;
  if (isCancel) program.claim(card, 'TL and NT');
  if (isCancel || !program.joins(card, 'TL and NT', 'TL', 'NT')) settings.networks = [];
  if (isCancel) return;
  if (2 * settings.networks.length >= LIMITS.networkPorts)
    card.fail(`makes more than ${LIMITS.networkPorts} network ports`);
  settings.networks.push({
    segments: [program.segment(card, f['tag 1'], f['segment 1']), program.segment(card, f['tag 2'], f['segment 2'])],
    twoPort: describe(
      VALUES.map((name) => f[name]),
      tags.senseOf(f['tag 1'], f['segment 1']) * tags.senseOf(f['tag 2'], f['segment 2']),
    ),
  });
}

export const networkCards: ProgramCards = {
  TL: (card, program) =>
    addNetwork(card, program, ([ohm, length, g1, b1, g2, b2], sense) => {
      if (ohm === 0) card.fail('has a characteristic impedance of zero');
      if (length < 0) card.notice('has a negative length, so as in NEC-2 it runs straight between its segments');
      const shunts = [complex(g1, b1), complex(g2, b2)] as const;
      return { kind: 'line', ohm: Math.abs(ohm), isCrossed: sense * ohm < 0, length, shunts: [...shunts] };
    }),

  NT: (card, program) =>
    addNetwork(card, program, ([g11, b11, g12, b12, g22, b22], sense) => ({
      kind: 'admittances',
      y11: complex(g11, b11),
      y12: complex(sense * g12, sense * b12),
      y22: complex(g22, b22),
    })),
};
