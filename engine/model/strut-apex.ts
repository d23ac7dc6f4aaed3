/** Tubular struts that meet on the axis are made tall enough to pass round the feeds. */
import type { Antenna } from './antenna.ts';
import type { Feed } from './feeds/index.ts';
import type { Placement } from './feeds/kind.ts';

/** The apex rises in steps this large, so that a small change to a feed seldom changes the telescope. */
const RAISES = [1, 1.5, 2, 3, 4, 6];

/** The gap that is kept, in lengths of the feed's dipoles: the first of these for which there is room. */
const GAPS = [0.25, 0.1];

interface SizedFeed {
  feed: Feed & { length: number };
  placements: Placement[];
}

/** The [ρ, z] of a feed's farthest points: the tips of its dipoles, and the corners of its backing. */
function extremesOf({ feed: { length, droop = 0, foldSpacing = 0, backing }, placements }: SizedFeed): number[][] {
  return placements.flatMap(({ centre: [x, y, z], azimuth }) => {
    const arm = (length / 2) * Math.cos(droop);
    const tips = [arm, -arm].map((reach) => [
      Math.hypot(x + reach * Math.cos(azimuth), y + reach * Math.sin(azimuth)),
      z + (length / 2) * Math.sin(droop) + foldSpacing,
    ]);
    if (!backing) return tips;
    return [...tips, [backing.width / (backing.shape === 'square' ? Math.SQRT2 : 2), z + backing.distance]];
  });
}

/** Whether the struts are tubes that meet on the axis, at a height that the study leaves open. */
export function hasOpenApex({ dimensions: { struts }, request: { struts: given } }: Antenna): boolean {
  return (
    Boolean(struts?.tubeDiameter) && struts!.topRadius === 0 && typeof given === 'object' && given.topZ === undefined
  );
}

/** Unchanged if the study gives the top, or if no height would do: a feed may as well lie between the struts. */
export function withApexAbove(feeds: SizedFeed[], antenna: Antenna): Antenna {
  if (!hasOpenApex(antenna)) return antenna;
  const struts = antenna.dimensions.struts!;
  const { footRadius, footZ, wireRadius } = struts;
  const clears = (topZ: number, gap: number, each: SizedFeed): boolean =>
    extremesOf(each).every(([radius, z]) => {
      const inside = (footRadius * (topZ - z) - radius * (topZ - footZ)) / Math.hypot(footRadius, topZ - footZ);
      return inside >= wireRadius + gap * each.feed.length;
    });
  const free = feeds.filter(({ feed }) => feed.kind !== 'strut-ring');
  const heights = RAISES.map((factor) => factor * struts.topZ);
  const topZ = GAPS.flatMap((gap) => heights.filter((z) => free.every((each) => clears(z, gap, each)))).at(0);
  if (topZ === undefined) return antenna;
  const raised = { struts: { ...struts, topZ } };
  return {
    ...antenna,
    dimensions: { ...antenna.dimensions, ...raised },
    parts: { ...antenna.parts, ...(antenna.parts.struts && raised) },
  };
}
