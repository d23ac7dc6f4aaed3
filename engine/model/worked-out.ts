/** The dimensions that a study leaves open, as they were worked out. Each follows from the design alone. */
import { formatPath, valueAt, type FieldPath } from '../errors.ts';
import { DEGREE, significant } from '../math/numbers.ts';
import type { Change } from '../report/presentation.ts';
import type { Antenna } from './antenna.ts';
import { presets } from './presets.ts';
import type { PlacedFeed, Setup } from './setup.ts';
import { hasOpenApex } from './strut-apex.ts';

export interface WorkedOut {
  /** As a study file names it, such as `antenna.struts.topZ`. */
  parameter: string;
  value: number;
  unit: 'm' | 'deg';
  /** Present on the struts' apex where it rises to clear the feeds. */
  followsFeeds?: boolean;
}

const DERIVED = {
  struts: ['azimuth', 'footZ', 'topRadius', 'topZ'],
  subreflector: ['vertexZ', 'tilt', 'pitch', 'wireRadius'],
};
const ANGLES = ['azimuth', 'tilt'];

const APEX = ['antenna', 'struts', 'topZ'];

function dimension(path: FieldPath, value: number): WorkedOut {
  const isAngle = ANGLES.includes(String(path.at(-1)));
  return {
    parameter: formatPath(path),
    value: significant(isAngle ? value / DEGREE : value, 12),
    unit: isAngle ? 'deg' : 'm',
  };
}

function ofAntenna(antenna: Antenna): WorkedOut[] {
  const { request, parts } = antenna;
  const preset = request.preset ? presets[request.preset].antenna : undefined;
  return Object.entries(DERIVED).flatMap(([part, keys]) =>
    keys.flatMap((key) => {
      const value = valueAt(parts, [part, key]);
      // A tube's foot is on the surface, wherever its preset's ladder stood.
      const isInherited =
        valueAt(preset, [part, key]) !== undefined && !(key === 'footZ' && parts.struts?.tubeDiameter);
      if (typeof value !== 'number' || valueAt(request, [part, key]) !== undefined || isInherited) return [];
      const found = dimension(['antenna', part, key], value);
      return key === 'topZ' && hasOpenApex(antenna) ? { ...found, followsFeeds: true } : found;
    }),
  );
}

function ofFeed({ feed, placements, resonantAt }: PlacedFeed, index: number): WorkedOut[] {
  const [x, y, z] = placements[0].centre;
  const found = {
    length: resonantAt && feed.length,
    z: ('at' in feed ? feed.at !== 'focus' && !Array.isArray(feed.at) : !('z' in feed) && z !== 0) ? z : undefined,
    distance: 'at' in feed || 'distance' in feed ? undefined : Math.hypot(x, y),
  };
  return Object.entries(found).flatMap(([key, value]) =>
    value === undefined ? [] : dimension(['feeds', index, ...(key === 'z' && 'at' in feed ? ['at', 2] : [key])], value),
  );
}

export function workedOutOf({ antenna, feeds }: Setup): WorkedOut[] {
  return [...ofAntenna(antenna), ...feeds.flatMap(ofFeed)];
}

/** Writes the apex into a design that is handed back, so that it stays when the feed is changed again. */
export function heldApex(workedOut: WorkedOut[] = []): Change[] {
  return workedOut.filter(({ followsFeeds }) => followsFeeds).map(({ value }) => ({ path: APEX, value: `${value} m` }));
}

/** Those that every design has alike. */
export function sharedBy([first = [], ...others]: WorkedOut[][]): WorkedOut[] {
  const isIn = (list: WorkedOut[], { parameter, value }: WorkedOut): boolean =>
    list.some((each) => each.parameter === parameter && each.value === value);
  return first.filter((each) => others.every((list) => isIn(list, each)));
}

/** A sentence if the apex differs between these designs. */
export function apexWarnings(designs: WorkedOut[][]): string[] {
  const heights = [...new Set(designs.flat().flatMap(({ followsFeeds, value }) => (followsFeeds ? value : [])))];
  if (heights.length < 2) return [];
  const [low, high] = [Math.min, Math.max].map((pick) =>
    significant(
      heights.reduce((a, b) => pick(a, b)),
      4,
    ),
  );
  return [
    `The struts' apex is worked out for each design, and moves between z = ${low} and ${high} m, so these designs are ` +
      'not all on the same telescope. To hold it, give antenna.struts.topZ.',
  ];
}
