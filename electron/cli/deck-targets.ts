/** Which files `nec` writes for each deck. All are checked before any deck is solved. */
import { statSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { InputError } from '../../engine/errors.ts';
import { requireWritable } from './save.ts';

export interface TargetOptions {
  output?: string;
  listings?: boolean;
  touchstone?: string;
}

export interface DeckTargets {
  listing?: string;
  touchstone?: string;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function namedAfter(deck: string, folder: string, ending: string): string {
  return join(folder, `${parse(deck).name}${ending}`);
}

/** For each deck, its file in the folder that `flag` names. One deck may be given the file itself. */
function filesOf(decks: string[], flag: string, named: string | undefined, ending: string): string[] {
  if (!named) return [];
  if (isFolder(named)) return decks.map((deck) => namedAfter(deck, named, ending));
  if (decks.length === 1) return [named];
  throw new InputError(`${flag}: ${named} is not a folder; with several decks, name a folder that exists`);
}

/** No deck's file may replace a deck, or the file of another deck. */
function requireDistinct(decks: string[], files: string[]): void {
  const inputs = new Set(decks.map((deck) => resolve(deck)));
  const owners = new Map<string, string>();
  for (const [index, file] of files.entries()) {
    requireWritable(file, decks[index]);
    if (inputs.has(resolve(file)))
      throw new InputError(`this is one of the decks, and the results of ${decks[index]} would replace it`, { file });
    const owner = owners.get(resolve(file));
    if (owner !== undefined)
      throw new InputError(`both ${owner} and ${decks[index]} would write this file; rename one of them`, { file });
    owners.set(resolve(file), decks[index]);
  }
}

export function targetsOf(decks: string[], options: TargetOptions): DeckTargets[] {
  if (options.listings && options.output) throw new InputError('use either --listings or -o, not both');
  const listings = options.listings
    ? decks.map((deck) => namedAfter(deck, dirname(deck), '.out'))
    : filesOf(decks, '-o', options.output, '.out');
  const touchstones = filesOf(decks, '--touchstone', options.touchstone, '.s1p');
  requireDistinct(decks, listings);
  requireDistinct(decks, touchstones);
  return decks.map((_, index) => ({ listing: listings[index], touchstone: touchstones[index] }));
}
