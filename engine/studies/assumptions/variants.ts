/** The models that a preset's assumed dimensions leave open. */
import { formatPath, valueAt } from '../../errors.ts';
import { parseQuantity, splitQuantity } from '../../formats/quantities.ts';
import { significant } from '../../math/numbers.ts';
import { surfaceHeight, type Antenna } from '../../model/antenna.ts';
import type { Bond } from '../../model/bonds.ts';
import { parseSetup, withValue, type SetupDocument } from '../../model/parameters.ts';
import { presets } from '../../model/presets.ts';
import type { Setup } from '../../model/setup.ts';

export interface Uncertain {
  parameter: string;
  value: string;
  variants: { value: string; setupOf(): Setup }[];
}

type Written = string | number | string[];

const textOf = (value: Written): string => [value].flat().join(', ');

/** `value` plus `times` of `within`, in the value's own unit. */
function shifted(value: Written, within: Written, times: number): Written {
  if (Array.isArray(value))
    return value.map((each, axis) => shifted(each, (within as string[])[axis], times) as string);
  if (typeof value === 'number') return significant(value + times * Number(within), 6);
  const { value: number, unit } = splitQuantity(value);
  const dimension = unit === 'deg' ? 'angle' : unit.endsWith('Hz') ? 'frequency' : 'length';
  return `${significant(number + (times * parseQuantity(String(within), dimension)) / parseQuantity(`1 ${unit}`, dimension), 6)} ${unit}`;
}

/** Feet keep their height over the reflector, wherever it and they have moved to. */
function withFeetDown(before: Antenna, document: SetupDocument): Setup {
  const { reflector, parts } = parseSetup({ ...document, feeds: [] }).antenna;
  const rise = (from: number, to: number): number =>
    surfaceHeight(reflector, to) - surfaceHeight(before.reflector, from);
  let moved = document;
  if (parts.struts) {
    const footZ = parts.struts.footZ + rise(before.parts.struts!.footRadius, parts.struts.footRadius);
    moved = withValue(moved, ['antenna', 'struts', 'footZ'], `${footZ} m`);
  }
  if (parts.supportWires) {
    const [x, y, z] = parts.supportWires.foot;
    const [fromX, fromY] = before.parts.supportWires!.foot;
    moved = withValue(
      moved,
      ['antenna', 'supportWires', 'foot'],
      [x, y, z + rise(Math.hypot(fromX, fromY), Math.hypot(x, y))].map((metres) => `${metres} m`),
    );
  }
  return parseSetup(moved);
}

/** A dimension that the study gives itself is known, and one of a part that is off has no effect. */
export function uncertainOf(document: SetupDocument, { antenna, feeds }: Setup, scale: number): Uncertain[] {
  const preset = presets[antenna.request.preset!];
  const whole = { ...document, feeds: document.feeds ?? preset.feeds } as SetupDocument;
  const dimensions = Object.entries(preset.provenance).flatMap(([key, { within }]): Uncertain[] => {
    const keys = key.split('.').map((each) => (/^\d/.test(each) ? Number(each) : each));
    const isFeed = keys[0] === 'feeds';
    const path = isFeed ? keys : ['antenna', ...keys];
    const isInUse = isFeed ? !document.feeds : keys[0] === 'reflector' || keys[0] in antenna.parts;
    if (within === undefined || !isInUse || valueAt(document, path) !== undefined) return [];
    const value = valueAt(preset, path) as Written;
    const variants = [-scale, scale].map((times) => shifted(value, within, times));
    return [
      {
        parameter: formatPath(path),
        value: textOf(value),
        variants: variants.map((each) => ({
          value: textOf(each),
          setupOf: () => withFeetDown(antenna, withValue(whole, path, each)),
        })),
      },
    ];
  });
  const isPresent = (name: Bond['part']): boolean =>
    name === 'backing' ? feeds.some(({ feed }) => feed.backing) : name === 'reflector' || name in antenna.parts;
  const bonds = document.antenna.bonds ? [] : antenna.bonds.filter(({ part, to }) => isPresent(part) && isPresent(to));
  return [
    ...dimensions,
    ...bonds.map((bond): Uncertain => ({
      parameter: `antenna.bonds[${antenna.bonds.indexOf(bond)}]`,
      value: `${bond.part} to ${bond.to}`,
      variants: [
        {
          value: 'not bonded',
          setupOf: () =>
            parseSetup({
              ...document,
              antenna: { ...document.antenna, bonds: bonds.filter((other) => other !== bond) },
            }),
        },
      ],
    })),
  ];
}
