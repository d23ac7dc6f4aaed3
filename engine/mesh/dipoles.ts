/** The feeds' dipoles as wires, tagged 1, 2, … in order, and their sheet metal. */
import { wavelengthM } from '../constants.ts';
import { InputError, type FieldPath } from '../errors.ts';
import { placedSheet } from '../geometry/sheets.ts';
import { subdivided } from '../geometry/subdivide.ts';
import { joinModels, type Load, type WireModel } from '../geometry/wires.ts';
import { complex, type Complex } from '../math/complex.ts';
import { piecesOf } from '../math/numbers.ts';
import type { Vec3 } from '../math/vector.ts';
import { elementModel } from '../model/deck-models.ts';
import { placePoint } from '../model/feeds/frame.ts';
import { USUAL_SEGMENTS } from '../model/feeds/resonance.ts';
import { loadCircuit } from '../model/front-end/index.ts';
import { DEFAULT_RECEIVER } from '../model/receiver.ts';
import { isActive, type PlacedFeed } from '../model/setup.ts';
import { isFedOnSheet } from '../model/sheet-parts.ts';
import { outlineOf, segmentAt, type Outline } from './dipole-outline.ts';
import { meshFeedSheets, type Fineness } from './sheet-parts/index.ts';

/** An open switch (Harun 2011, §5.3). */
const OPEN_SWITCH_OHM = 1e7;

const fixed = (segment: number, ohm: Complex): Load => ({ segment, circuit: { kind: 'fixed', ohm } });

function loadsOn({ length, loads = [], switches }: PlacedFeed['feed'], outline: Outline, path: FieldPath): Load[] {
  const lumps = loads.flatMap(({ offset, impedance, inductance = 0, capacitance = 0 }, index): Load[] => {
    if (Math.abs(offset) >= length / 2) {
      throw new InputError(`is beyond the dipole's tip, ${length / 2} m from its centre`, [
        ...path,
        'loads',
        index,
        'offset',
      ]);
    }
    const segment = segmentAt(outline, offset);
    const reactive: Load = { segment, circuit: { kind: 'series', resistance: 0, inductance, capacitance } };
    return [...(impedance ? [fixed(segment, impedance)] : []), ...(inductance || capacitance ? [reactive] : [])];
  });
  const opened = switches?.state === 'open' ? [-switches.spacing / 2, switches.spacing / 2] : [];
  return [...lumps, ...opened.map((offset) => fixed(segmentAt(outline, offset), complex(OPEN_SWITCH_OHM)))];
}

/** Centred on the origin with its arms along x, and a port on its middle segment. */
function dipoleModel({ feed, path }: PlacedFeed, topFrequencyHz: number, refinement: number): WireModel {
  const needed = Math.max(USUAL_SEGMENTS, piecesOf(feed.length, wavelengthM(topFrequencyHz) / 10));
  const odd = (count: number): number => count + 1 - (count % 2);
  const usual = feed.segments ?? odd(needed);
  const finest = Math.max(usual, odd(Math.floor(feed.length / (2 * feed.radius))) - 2);
  const outline = outlineOf(feed, Math.min(finest, odd(Math.ceil(refinement * usual))), path);
  const part = { name: 'dipole', tag: 1 };
  return {
    wires: [...outline.driven, ...outline.fold].map((piece) => ({ ...piece, radius: feed.radius, part })),
    loads: loadsOn(feed, outline, path),
    ports: [{ name: '', segment: segmentAt(outline, 0) }],
  };
}

/** A feed's dipoles or elements, each with its port. `firstTag` is that of the first. */
function wiresOfFeed(
  placed: PlacedFeed,
  index: number,
  firstTag: number,
  { topFrequencyHz, refinement }: Fineness,
): WireModel {
  const { feed, placements, path } = placed;
  if (isFedOnSheet(feed)) return { wires: [], loads: [], ports: [{ name: `feed ${index + 1}`, segment: 0 }] };
  const { wires, sheets, loads, networks, ports } = feed.element
    ? subdivided(elementModel(feed.element, path), refinement, topFrequencyHz)
    : dipoleModel(placed, topFrequencyHz, refinement);
  const models = placements.map(({ name: suffix, ...frame }, order): WireModel => {
    const name = `feed ${index + 1} ${feed.element ? 'element' : 'dipole'} ${suffix}`.trim();
    const part = { name, tag: firstTag + order, path };
    const place = (point: Vec3): Vec3 => placePoint(frame, point);
    return {
      wires: wires.map((wire) => ({ ...wire, from: place(wire.from), to: place(wire.to), part })),
      sheets: sheets?.map((sheet) => ({ ...placedSheet(sheet, place), part })),
      networks,
      loads,
      ports: [{ name, segment: ports[0].segment }],
    };
  });
  return joinModels(models);
}

/** An element of a feed that is not active is ended in its own receiver, or else in `receiver`. */
export function meshDipoles(
  feeds: PlacedFeed[],
  topFrequencyHz: number,
  receiver = DEFAULT_RECEIVER,
  refinement = 1,
): WireModel {
  const fineness = { topFrequencyHz, refinement };
  let nextTag = 1;
  const models = feeds.map((placed, index): WireModel => {
    const { wires, sheets: patches = [], networks, loads, ports } = wiresOfFeed(placed, index, nextTag, fineness);
    nextTag += placed.placements.length;
    const sheets = [...meshFeedSheets(placed, index, wires, fineness).sheets, ...patches];
    if (isActive(placed)) return { wires, sheets, networks, loads, ports };
    const circuit = loadCircuit(placed.feed.receiver ?? receiver);
    const idle = ports.map(({ segment }) => ({ segment, circuit }));
    return { wires, sheets, networks, loads: [...loads, ...idle], ports: [] };
  });
  return joinModels(models);
}

/** Where a feed's sheets nearly touch one another or its wires. */
export function feedSheetWarnings(feeds: PlacedFeed[], fineness: Fineness): string[] {
  return feeds.flatMap((placed, index) =>
    placed.feed.sheets
      ? meshFeedSheets(placed, index, wiresOfFeed(placed, index, 1, fineness).wires, fineness).warnings
      : [],
  );
}
