/** Setting a parameter that a study file may give only by implication, as `at: focus` gives a height. */
import { InputError, valueAt, type FieldPath } from '../errors.ts';
import { significant } from '../math/numbers.ts';
import type { Change } from '../report/presentation.ts';
import { locate } from './feeds/location.ts';
import { parseSetup, withValue, type SetupDocument, type Value } from './parameters.ts';
import { presets } from './presets.ts';
import { RECEIVER_UNUSED, usesSharedReceiver } from './receiver.ts';

/** Two ways of giving one dimension, of which a block may hold only one. */
const RIVALS = new Map([
  ['length', 'resonantAt'],
  ['resonantAt', 'length'],
  ['fOverD', 'focalLength'],
  ['focalLength', 'fOverD'],
  ['amplifier', 'internalTemperature'],
]);

/** A feed's centre as three coordinates, however its `at` names the place. */
export function coordinatesOf(document: SetupDocument, feedIndex: number): string[] | undefined {
  const { antenna, feeds } = parseSetup(document);
  const placed = feeds.at(feedIndex);
  if (!placed || !('at' in placed.feed)) return undefined;
  return locate(placed.feed.at, antenna, placed.path).map((metres) => `${significant(metres, 12)} m`);
}

/** A preset's feeds, positions and secondary focus are replaced whole, so they are copied before a part is changed. */
function withPresetCopied(document: SetupDocument, path: FieldPath): SetupDocument {
  const name = document.antenna?.preset;
  if (!name || !Object.hasOwn(presets, name)) return document;
  const whole = path[0] === 'feeds' ? ['feeds'] : path.slice(0, -1);
  const inherited = valueAt(presets[name], whole);
  const isWhole = Array.isArray(inherited) || (inherited !== undefined && whole.at(-1) === 'secondaryFocus');
  return isWhole && valueAt(document, whole) === undefined ? withValue(document, whole, inherited as never) : document;
}

/** A feed's receiver replaces the model's whole, so it starts as a copy of that. */
function withReceiverCopied(document: SetupDocument, path: FieldPath): SetupDocument {
  const own = path.slice(0, 3);
  const isWithin = path[0] === 'feeds' && path[2] === 'receiver' && path.length > 3;
  if (!isWithin || !document.receiver || valueAt(document, own) !== undefined) return document;
  return withValue(document, own, document.receiver as never);
}

function withCoordinates(document: SetupDocument, path: FieldPath): SetupDocument {
  const [block, feedIndex, key, axis] = path;
  if (block !== 'feeds' || key !== 'at' || typeof axis !== 'number') return document;
  const at = path.slice(0, 3);
  const coordinates = !Array.isArray(valueAt(document, at)) && coordinatesOf(document, Number(feedIndex));
  return coordinates ? withValue(document, at, coordinates) : document;
}

/** A copy without the field that gives the same dimension as `path` in the other way. */
export function withoutRival(document: SetupDocument, path: FieldPath): SetupDocument {
  const rival = RIVALS.get(String(path.at(-1)));
  const block = valueAt(document, path.slice(0, -1));
  if (!rival || !(block instanceof Object) || !(rival in block)) return document;
  const rest = Object.fromEntries(Object.entries(block).filter(([key]) => key !== rival));
  return withValue(document, path.slice(0, -1), rest as never);
}

/** A copy with one value changed. What the value replaces is written out or removed first. */
export function withParameter<Document extends SetupDocument>(
  document: Document,
  path: FieldPath,
  value: Value,
): Document {
  // The study carries the file's text, which would stay as it was.
  if (path.at(-1) === 'file') throw new InputError('a file cannot be varied; give each a case of a comparison');
  if (path[0] === 'receiver' && !usesSharedReceiver(document.feeds ?? [])) throw new InputError(RECEIVER_UNUSED);
  const explicit = withCoordinates(withReceiverCopied(withPresetCopied(document, path), path), path);
  return withValue(withoutRival(explicit, path), path, value) as Document;
}

export function withChanges<Document extends SetupDocument>(document: Document, changes: Change[]): Document {
  return changes.reduce((each, { path, value }) => withParameter(each, path, value), document);
}
