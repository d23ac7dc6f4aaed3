/** Writes a solved deck's listing and Touchstone file. */
import { InputError } from '../../engine/errors.ts';
import type { Deck } from '../../engine/formats/nec/read.ts';
import { writeTouchstone } from '../../engine/formats/touchstone.ts';
import { complex, divide, ONE } from '../../engine/math/complex.ts';
import type { ResultHeader } from '../../engine/studies/common/run-options.ts';
import { writeListing } from '../../engine/studies/deck/listing/index.ts';
import type { DeckResult } from '../../engine/studies/deck/result.ts';
import type { DeckTargets } from './deck-targets.ts';
import { save } from './save.ts';

function touchstoneOf({ runs }: DeckResult): string {
  if (runs.length === 0 || runs.some(({ sources }) => sources.length !== 1))
    throw new InputError('--touchstone needs one source in every run; for several ports, use sefd --touchstone');
  return writeTouchstone(
    runs.map(({ frequencyMHz, sources }) => ({
      frequencyMHz,
      admittance: [[divide(ONE, complex(...sources[0].impedanceOhm))]],
    })),
  );
}

export function saveDeckFiles(
  deck: Deck,
  result: DeckResult & ResultHeader,
  { listing, touchstone }: DeckTargets,
): void {
  if (listing) save(listing, writeListing(deck, result));
  if (touchstone) save(touchstone, [touchstoneOf(result)]);
}
