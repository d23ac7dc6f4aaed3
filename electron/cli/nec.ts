import { InputError } from '../../engine/errors.ts';
import { deckIn } from '../../engine/model/deck-models.ts';
import { withChecks } from '../../engine/studies/common/present-checks.ts';
import { deckTables } from '../../engine/studies/deck/present.ts';
import type { DeckResult } from '../../engine/studies/deck/result.ts';
import { runDeck } from '../../engine/studies/deck/task.ts';
import { recordedRun } from '../../engine/studies/recorded-run.ts';
import { Sweep } from '../../engine/studies/sweep/sweep.ts';
import { readText } from './input.ts';
import { computeAndPrint, type OutputOptions } from './output.ts';

interface NecOptions extends OutputOptions {
  currents?: boolean;
  input?: string;
  output?: string;
  touchstone?: string;
}

async function touchstoneOf({ runs }: DeckResult): Promise<string> {
  if (runs.length === 0 || runs.some(({ sources }) => sources.length !== 1))
    throw new InputError('--touchstone needs one source in every run; for several ports, use sefd --touchstone');
  const { writeTouchstone } = await import('../../engine/formats/touchstone.ts');
  const { divide, complex, ONE } = await import('../../engine/math/complex.ts');
  return writeTouchstone(
    runs.map(({ frequencyMHz, sources }) => ({
      frequencyMHz,
      admittance: [[divide(ONE, complex(...sources[0].impedanceOhm))]],
    })),
  );
}

export async function nec(named: string | undefined, options: NecOptions): Promise<void> {
  const file = named ?? options.input;
  if (!file || (named && options.input)) throw new InputError('name one deck, as `nec DECK` or `nec -i DECK`');
  const { output, touchstone, json } = options;
  const source = { file, text: readText(file) };
  const deck = deckIn(source);
  const files = output || touchstone ? await import('./save.ts') : undefined;
  for (const target of [output, touchstone]) if (target) files?.requireWritable(target, file);
  // With no source and no pattern, the currents are all that there is to show.
  const isBare = deck.jobs.every(
    (job) =>
      job.patterns.length === 0 && !job.currents && job.excitations.length === 1 && !Array.isArray(job.excitations[0]),
  );
  const withCurrents = options.currents ?? (isBare && !json);
  const result = await computeAndPrint(
    options,
    (runOptions) =>
      recordedRun('nec', runOptions, (context) =>
        runDeck(source, new Sweep(context), { withCurrents, forListing: Boolean(output) }),
      ),
    (found) => (output ? [] : withChecks({ figures: [], tables: deckTables(found) }, found).tables),
  );
  if (output)
    files?.save(output, (await import('../../engine/studies/deck/listing/index.ts')).writeListing(deck, result));
  if (touchstone) files?.save(touchstone, [await touchstoneOf(result)]);
}
