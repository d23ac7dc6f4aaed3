import { megahertz } from '../../constants.ts';
import { InputError } from '../../errors.ts';
import type { Ground } from '../../geometry/ground.ts';
import type { Circuit, Network, Surroundings, WireModel } from '../../geometry/wires.ts';
import { toPair } from '../../math/complex.ts';
import { significant } from '../../math/numbers.ts';
import { TagIndex } from './tags.ts';

/** At φ = 0° and 90°. */
const PRINCIPAL_CUTS = 'RP 0 181 2 1000 0 0 1 90';

/** Older NEC programs read 80 columns. Cutting by bytes would split a character, so comments are kept to ASCII. */
function comment(text: string): string {
  return `CM ${text
    .normalize('NFKD')
    .replace(/\s+/g, ' ')
    .replace(/[^ -~]/g, '')}`
    .slice(0, 80)
    .trimEnd();
}

/** To a micrometre. */
const coordinate = (metres: number): number => Number(metres.toFixed(6)) + 0;

function circuitFields(circuit: Circuit, frequencyHz: number): [type: number, values: number[]] {
  if (circuit.kind === 'tabulated') return [4, toPair(circuit.ohmAt(frequencyHz))];
  if (circuit.kind === 'fixed') return [4, toPair(circuit.ohm)];
  if (circuit.kind === 'metal') return [5, [circuit.conductivity].concat(circuit.permeability ?? [])];
  if (circuit.kind === 'insulation') return [7, [circuit.permittivity, circuit.outerRadius]];
  const type = (circuit.kind === 'series' ? 0 : 1) + (circuit.isPerMetre ? 2 : 0);
  return [type, [circuit.resistance, circuit.inductance, circuit.capacitance]];
}

function networkCard({ segments, twoPort }: Network, tags: TagIndex): string {
  const ends = segments.flatMap((segment) => Object.values(tags.labelOf(segment)));
  if (twoPort.kind === 'admittances')
    return ['NT', ...ends, ...[twoPort.y11, twoPort.y12, twoPort.y22].flatMap(toPair)].join(' ');
  return [
    'TL',
    ...ends,
    twoPort.isCrossed ? -twoPort.ohm : twoPort.ohm,
    twoPort.length,
    ...twoPort.shunts.flatMap(toPair),
  ].join(' ');
}

/** NEC-2 has MiniNec's ground as a perfect one, with the real one beyond a circular cliff of no radius and no depth. */
function groundCards(ground: Ground): string[] {
  if (ground.kind === 'perfect') return ['GN 1'];
  const { kind, permittivity, conductivity, screen } = ground;
  if (kind === 'mininec') return ['GN 1', `GD 0 0 0 0 ${permittivity} ${conductivity} 0 0`];
  const sizes = screen ? [screen.radius, screen.wireRadius] : [];
  return [
    ['GN', kind === 'sommerfeld' ? 2 : 0, screen?.radials ?? 0, 0, 0, permittivity, conductivity, ...sizes].join(' '),
  ];
}

function surroundingCards({
  ground,
  touchesGround,
  hasThickKernel,
  exactWithinWavelengths,
}: Surroundings = {}): string[] {
  return [
    `GE ${touchesGround ? 1 : 0}`,
    ...(ground ? groundCards(ground) : []),
    hasThickKernel && 'EK',
    exactWithinWavelengths && `KH 0 0 0 0 ${exactWithinWavelengths}`,
  ].filter((card) => typeof card === 'string');
}

/** A deck that drives the first port with 1 V, ends each of the others in its own of `portLoads`, and asks for a pattern. */
export function writeDeck(
  model: WireModel,
  title: string,
  frequenciesHz: number[],
  portLoads: Circuit[],
  patternCard = PRINCIPAL_CUTS,
): string {
  const [sheet] = model.sheets ?? [];
  if (sheet)
    throw new InputError(
      `a NEC deck cannot hold the triangles of ${sheet.part.name}, since NEC-2's patches are only for closed bodies; ` +
        'model that part with wires to export it',
      sheet.part.path,
    );
  const tags = new TagIndex(model.wires);
  const [driven, ...others] = model.ports;
  const loads = [...model.loads, ...others.map(({ segment }, i) => ({ segment, circuit: portLoads[i + 1] }))];
  const source = tags.labelOf(driven.segment);
  const ports = model.ports.map((port) => Object.values(tags.labelOf(port.segment)).join(':'));
  const loadCards = (hertz: number): string[] =>
    loads.map((load) => {
      const { tag, segment } = tags.labelOf(load.segment);
      const { circuit } = load;
      if (circuit.kind === 'insulation' && circuit.conductivity)
        return ['IS 0', tag, segment, segment, circuit.permittivity, circuit.conductivity, circuit.outerRadius].join(
          ' ',
        );
      const [type, values] = circuitFields(circuit, hertz);
      return ['LD', type, tag, segment, segment, ...values].join(' ');
    });
  // A new group of LD cards replaces the one before.
  const isTabulated = loads.some(({ circuit }) => circuit.kind === 'tabulated');
  const cards = [
    comment(title),
    ...[...new Set(model.wires.map((wire) => wire.part))].map((part) => comment(`tag ${part.tag}: ${part.name}`)),
    ...ports.map((port, index) => comment(`port ${port}: ${index === 0 ? 'driven' : "ended in the receiver's load"}`)),
    'CE',
    ...model.wires.map(({ part, segments, from, to, radius }) =>
      ['GW', part.tag, segments, ...[...from, ...to].map(coordinate), significant(radius, 6)].join(' '),
    ),
    ...surroundingCards(model.surroundings),
    ...(model.networks ?? []).map((network) => networkCard(network, tags)),
    ...frequenciesHz.flatMap((hertz, index) => [
      ...(index === 0 || isTabulated ? loadCards(hertz) : []),
      `FR 0 1 0 0 ${megahertz(hertz)} 0`,
      `EX 0 ${source.tag} ${source.segment} 0 1 0`,
      model.surroundings?.ground?.kind === 'mininec' ? patternCard.replace(/^RP 0/, 'RP 3') : patternCard,
    ]),
    'EN',
  ];
  return `${cards.join('\n')}\n`;
}
