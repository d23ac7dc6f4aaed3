/** The whole antenna, in plan and in elevation. */
import { extentOf, type DrawnPart } from '../drawing/projection.ts';
import type { SheetPlan } from '../drawing/sheet.ts';
import type { Label, Length, View } from '../drawing/view.ts';
import { evenlySpaced } from '../math/numbers.ts';
import { between, distance, type Vec3 } from '../math/vector.ts';
import { chain } from '../mesh/body.ts';
import { apertureRadius, surfacePoint } from '../model/reflector.ts';
import { capitalised } from '../report/words.ts';
import type { Design } from './design.ts';
import { azimuthAngle, datumA, feedParts, ORIGIN, structurePart } from './drawn-parts.ts';
import { boxOfMetal, pointsOfMetal } from './metal.ts';
import { datumNote, meshNote, structureNotes } from './notes.ts';
import { greatest, offAxis, type Group, type Leg } from './structure.ts';

/** Further feeds are located on their own sheets alone. */
const MOST_FEEDS = 5;

const strutsOf = ({ legs }: Design): Leg[] => legs.filter(({ role }) => role === 'struts');
const groupOf = ({ groups }: Design, role: string): Group | undefined => groups.find((group) => group.role === role);
const outermost = (group: Group): Vec3 => greatest(pointsOfMetal(group), offAxis);

function across(name: string, radius: number, z = 0, x = 0): Length {
  return { name, from: [x - radius, 0, z], to: [x + radius, 0, z], side: 'below', isDiameter: true };
}

/** From the aperture's centre; zero where there is no reflector. */
function rimOf(design: Design): number {
  const group = groupOf(design, 'reflector');
  const { reflector } = design.setup.antenna;
  return (group ? pointsOfMetal(group) : []).reduce((most, at) => Math.max(most, apertureRadius(reflector, at)), 0);
}

/** A reflector of wires is drawn as the surface that its grid stands for. */
const isGrid = ({ role, sheets }: Group): boolean => role === 'reflector' && sheets.length === 0;

function partsOf({ groups, feeds }: Design): DrawnPart[] {
  return [...groups.filter((group) => !isGrid(group)).map(structurePart), ...feeds.flatMap(feedParts)];
}

function feedLabels({ feeds }: Design): Label[] {
  return feeds.slice(0, MOST_FEEDS).map(({ number, elements, sheetParts }) => ({
    text: `Feed ${number}`,
    at: greatest([...elements, ...sheetParts].flatMap(pointsOfMetal), ([x]) => x),
  }));
}

/** Metal of any shape: a deck, imported surfaces, and the antenna's sheet parts. */
const FREE_FORM = ['wires', 'surfaces', 'sheets'];

/** It has no round rim, so its extent is given. */
function overallLengths({ groups }: Design, upward: 1 | 2): Length[] {
  const free = groups.filter(({ role }) => FREE_FORM.includes(role));
  if (free.length === 0) return [];
  const [from, to] = extentOf(
    free.flatMap(({ wires }) => wires),
    free.flatMap(({ sheets }) => sheets),
  );
  return [
    { name: 'overall in x', from, to: [to[0], from[1], from[2]], side: 'below' },
    { name: `overall in ${'xyz'[upward]}`, from, to: [from[0], to[1], to[2]], side: 'left' },
  ];
}

function plan(design: Design): View {
  const rim = rimOf(design);
  const { offset = 0 } = design.setup.antenna.reflector;
  const centre: Vec3 = [offset, 0, 0];
  const struts = strutsOf(design);
  const feet = struts.length > 0 ? offAxis(struts[0].foot.at) : 0;
  const arc = Math.max(1.12 * feet, (feet + (rim || feet)) / 2);
  return {
    title: 'PLAN, looking into the dish: x right, y up',
    kind: 'plan',
    parts: partsOf(design),
    circles: [
      ...(design.groups.some(isGrid) ? [{ layer: 'REFLECTOR' as const, radius: rim, centre }] : []),
      ...(feet ? [{ layer: 'CENTRE' as const, radius: feet }] : []),
    ],
    lengths: [
      across('rim, as meshed', rim, 0, offset),
      { name: 'offset', from: ORIGIN, to: centre, side: 'below' },
      across('strut feet, as meshed', feet),
      ...overallLengths(design, 1),
    ],
    angles: feet
      ? [
          ...azimuthAngle('first strut', 0, struts[0].azimuth, arc),
          ...azimuthAngle('between struts', struts[1].azimuth, struts[2].azimuth, arc),
        ]
      : [],
    labels: [
      { ...datumA(design), text: 'Axis, through datums A and B' },
      ...(offset ? [{ text: "The aperture's centre", at: centre, mark: 'ring' as const }] : []),
      ...struts.map(({ name, foot, top, azimuth }) => ({
        text: capitalised(name),
        at: between(foot.at, top.at, 0.3),
        direction: azimuth + Math.PI / 2,
      })),
      ...feedLabels(design),
    ],
    labelSide: 'right',
    decimals: 0,
  };
}

function partLengths(design: Design): Length[] {
  const height = (name: string, to: Vec3): Length => ({ name, from: ORIGIN, to, side: 'left' });
  const [strut] = strutsOf(design).toSorted((a, b) => a.foot.at[0] - b.foot.at[0]);
  const [subreflector, mount, box] = ['subreflector', 'mount', 'feedAssembly'].map((role) => groupOf(design, role));
  const lengths = strut ? [height('strut foot', strut.foot.at), height('strut top', strut.top.at)] : [];
  if (subreflector) {
    const nodes = pointsOfMetal(subreflector);
    const sides = [-1, 1].map((sign) => greatest(nodes, ([, y]) => sign * y));
    lengths.push(
      height(
        'subreflector',
        greatest(nodes, (node) => -offAxis(node)),
      ),
      across('subreflector, as meshed', distance(sides[0], sides[1]) / 2, sides[0][2]),
    );
  }
  if (mount) {
    const [low, high] = boxOfMetal(mount);
    lengths.push(across('mount', offAxis(outermost(mount)), low[2]), height('top of mount', [low[0], 0, high[2]]));
  }
  if (box) {
    const [low, high] = boxOfMetal(box);
    lengths.push(
      { name: 'feed assembly', from: low, to: [high[0], 0, low[2]], side: 'below' },
      height('top of feed assembly', [low[0], 0, high[2]]),
    );
  }
  return lengths;
}

function elevation(design: Design): View {
  const { datums, setup, groups, feeds } = design;
  const { reflector } = setup.antenna;
  const rim = rimOf(design);
  const section = evenlySpaced(-rim, rim, 120).map((u) => surfacePoint(reflector, u, 0));
  const near = section[0];
  const far = section.at(-1)!;
  const depths: Length[] = reflector.offset
    ? [
        { name: 'B to near rim', from: datums.vertex, to: near, side: 'left' },
        { name: 'B to far rim', from: datums.vertex, to: far, side: 'left' },
        { name: 'axis to near rim', from: datums.vertex, to: near, side: 'below' },
      ]
    : [{ name: 'depth', from: datums.vertex, to: near, side: 'left' }];
  const dish: DrawnPart = {
    layer: 'REFLECTOR',
    lines: chain([...section, section[0]]).map(([from, to]) => ({ from, to })),
  };
  return {
    title: 'ELEVATION, looking along +y: x right, z up',
    kind: 'elevation',
    parts: [...(groups.some(isGrid) ? [dish] : []), ...partsOf(design)],
    lengths: [
      { name: 'rim, as meshed', from: near, to: far, side: 'below', isDiameter: true },
      { name: datums.a === 'focus' ? 'focal length' : 'A to B', from: ORIGIN, to: datums.vertex, side: 'left' },
      ...depths,
      ...partLengths(design),
      ...overallLengths(design, 2),
      ...feeds.slice(0, MOST_FEEDS).map(({ number, elements }): Length => ({
        name: `feed ${number}`,
        from: ORIGIN,
        to: elements[0].feedPoint,
        side: 'left',
      })),
    ],
    labels: [
      datumA(design),
      { text: `Datum B, ${datums.b}`, at: datums.vertex, mark: 'datum' },
      ...groups
        .filter(({ role }) => role !== 'bonds')
        .map((group) => {
          const { name, role } = group;
          const nodes = pointsOfMetal(group);
          const [low, high] = boxOfMetal(group);
          const isLeg = role === 'struts' || role === 'supportWires';
          const level = between(low, high, role === 'struts' ? 0.65 : 0.45)[2];
          const at = greatest(nodes, ([x, , z]) => x - (isLeg ? 4 * Math.abs(z - level) : 0));
          return { text: capitalised(name.replace(/^the /, '')), at };
        }),
      ...feedLabels(design),
    ],
    labelSide: 'right',
    decimals: 0,
  };
}

export function telescopeSheets(design: Design): SheetPlan[] {
  const notes = [...design.cautions, datumNote(design), meshNote(design), ...structureNotes(design)];
  return [
    { id: 'plan', title: 'Plan', views: [plan(design)], notes },
    { id: 'elevation', title: 'Elevation', views: [elevation(design)], notes },
  ];
}
