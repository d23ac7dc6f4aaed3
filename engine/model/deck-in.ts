import { readDeck } from '../formats/nec/read.ts';
import { readerOf } from './text-reader.ts';

/** The deck that a file holds. */
export const deckIn = readerOf(readDeck);
