/** Everything in a study file but the `study:` block: the hardware and the sky it looks at. */
import { z } from 'zod';
import { InputError, type FieldPath } from '../errors.ts';
import { observationSchema, pointingOf } from '../sky/observation.ts';
import { antennaSchema, resolveAntenna, type Antenna } from './antenna.ts';
import { deckIn, elementModel, modelNotices } from './deck-models.ts';
import { feedSchema, placeFeed, type Feed } from './feeds/index.ts';
import type { Placement } from './feeds/kind.ts';
import { resonantLength } from './feeds/resonance.ts';
import { presets } from './presets.ts';
import { receiverSchema, type Receiver } from './receiver.ts';
import { hasPort, isFedOnSheet } from './sheet-parts.ts';
import { withApexAbove } from './strut-apex.ts';

export const feedsField = z.array(feedSchema).max(64).meta({ title: 'Feeds' });

export const setupFields = {
  antenna: antennaSchema,
  feeds: feedsField.optional(),
  receiver: receiverSchema.prefault({}),
  sky: z
    .union([z.enum(['cane']), observationSchema])
    .default('cane')
    .meta({ title: 'Sky' }),
};

export type SetupRequest = z.output<z.ZodObject<typeof setupFields>>;

export interface PlacedFeed {
  feed: Feed & { length: number; radius: number };
  placements: Placement[];
  /** Where the study file defines it. */
  path: FieldPath;
  /** Present where its length was worked out from this frequency. */
  resonantAt?: number;
}

/** Plain data, which JSON carries whole. */
export interface Setup {
  antenna: Antenna;
  feeds: PlacedFeed[];
  receiver: Receiver;
  sky: SetupRequest['sky'];
}

function lengthOf({ length, resonantAt }: Feed, radius: number, path: FieldPath): number {
  if (length && resonantAt)
    throw new InputError('is given beside length; keep one of the two', [...path, 'resonantAt']);
  if (resonantAt) return resonantLength(resonantAt, radius, [...path, 'radius']);
  if (!length) throw new InputError('is missing; give it, or resonantAt', [...path, 'length']);
  return length;
}

const DIPOLE_FIELDS = ['length', 'resonantAt', 'segments', 'droop', 'foldSpacing', 'switches', 'loads'] as const;

/** A feed whose port lies across a sheet has no wire, and so no length or radius. */
function placeSheetFeed(feed: Feed, antenna: Antenna, path: FieldPath): PlacedFeed {
  const [first, second] = (feed.sheets ?? []).flatMap((part, i) =>
    hasPort(part) ? [[...path, 'sheets', i, 'port']] : [],
  );
  if (second) throw new InputError('is a second port, and a feed of sheets has one; make it another feed', second);
  if (feed.kind !== 'dipole') throw new InputError(`needs a feed of kind dipole, not ${feed.kind}`, first);
  const wireField = [...DIPOLE_FIELDS, 'radius' as const, 'element' as const].find((key) => feed[key]);
  if (wireField) throw new InputError('does not apply to a feed whose port is on a sheet', [...path, wireField]);
  const sized = { ...feed, length: 0, radius: 0 };
  return { feed: sized, placements: placeFeed(sized, antenna, path), path };
}

export function placeFeeds(feeds: Feed[], antenna: Antenna, listPath: FieldPath): PlacedFeed[] {
  return feeds.map((feed, index) => {
    const path = [...listPath, index];
    if (isFedOnSheet(feed)) return placeSheetFeed(feed, antenna, path);
    const model = feed.element && elementModel(feed.element, path);
    const dipoleField = model && DIPOLE_FIELDS.find((key) => feed[key]);
    if (dipoleField) throw new InputError('does not apply to an element from a deck', [...path, dipoleField]);
    const radius = model?.wires.reduce((most, wire) => Math.max(most, wire.radius), 0) ?? feed.radius;
    if (!radius) throw new InputError('is missing', [...path, 'radius']);
    const sized = { ...feed, radius, length: model ? 0 : lengthOf(feed, radius, path), resonantAt: undefined };
    return { feed: sized, placements: placeFeed(sized, antenna, path), path, resonantAt: feed.resonantAt };
  });
}

/** The one way from a design to its telescope, so that it is the same in any study. `asGiven` is from `resolveAntenna`. */
export function assemble(asGiven: Antenna, feeds: PlacedFeed[]): Pick<Setup, 'antenna' | 'feeds'> {
  const placedOn = (antenna: Antenna): PlacedFeed[] =>
    feeds.map((each) => ({ ...each, placements: placeFeed(each.feed, antenna, each.path) }));
  const antenna = withApexAbove(placedOn(asGiven), asGiven);
  return { antenna, feeds: placedOn(antenna) };
}

/** The same telescope, as it would be worked out for other feeds. */
export function withFeeds(setup: Setup, feeds: PlacedFeed[]): Setup {
  return { ...setup, ...assemble(resolveAntenna(setup.antenna.request), feeds) };
}

/** A study with no `feeds` key has its preset's. */
export function resolveSetup({ antenna: request, feeds, receiver, sky }: SetupRequest): Setup {
  if (sky !== 'cane') pointingOf(sky);
  const asGiven = resolveAntenna(request);
  const listed = feeds ?? feedsField.parse(request.preset ? presets[request.preset].feeds : []);
  return { ...assemble(asGiven, placeFeeds(listed, asGiven, ['feeds'])), receiver, sky };
}

/** Of the decks that serve as the telescope or as elements. */
export function deckNotices({ antenna, feeds }: Setup): string[] {
  const files = [antenna.imported?.deck, ...feeds.map(({ feed }) => feed.element?.deck)];
  return files.flatMap((file) => (file ? modelNotices(deckIn(file)) : []));
}

export const isActive = ({ feed }: PlacedFeed): boolean => feed.active !== false;

export function requireActiveFeed({ feeds }: Setup, path: FieldPath = ['feeds']): void {
  if (!feeds.some(isActive)) throw new InputError('this study needs at least one active feed', path);
}

export function activePorts({ feeds }: Setup): number {
  return feeds.filter(isActive).reduce((count, { placements }) => count + placements.length, 0);
}

/** The same feeds ended in their loads, with as many segments as the frequency needs. */
export function idle(feeds: PlacedFeed[]): PlacedFeed[] {
  return feeds.map((each) => ({ ...each, feed: { ...each.feed, active: false, segments: undefined } }));
}
