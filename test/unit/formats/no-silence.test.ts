// Whatever is added to a deck or changed in it shows in the result, or is named, or is a change that NEC defines as none.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../engine/errors.ts';
import { readDeck } from '../../../engine/formats/nec/read.ts';
import { writeListing } from '../../../engine/studies/deck/listing/index.ts';
import { solveDeckText, testContext } from '../../support/study.ts';

const DECKS = [
  'GW 1 5 0 -.2 .3 0 .2 .35 .002|GW 2 5 .2 -.2 .2 .25 .2 .4 .002|GE 0|LD 0 2 3 3 5 1e-8 1e-11|TL 1 2 2 2 75 .3|FR 0 2 0 0 280 20|EX 0 1 3 0 1 0|RP 0 2 2 1000 20 10 30 40',
  'GW 1 5 0 0 0 .05 .02 .25 .002|GM 1 1 0 0 30 .3 .1 0 1|GE 1|GN 0 8 0 0 13 .05 .4 .001|GD 0 0 0 0 80 5 .6 .2|EX 0 1 1 0 1 0|FR 0 1 0 0 290 0|NE 0 2 1 1 .5 .2 .4 .1 0 0|RP 5 3 2 1000 20 10 30 40',
  'SY h=.3|GA 1 5 .2 10 120 .002|GM 0 0 10 0 0 .3 .1 h 0|GR 1 2|GE 0|FR 0 1 0 0 300 0|EX 2 2 1 0 30 20 10 25 0 .5|PT 2 1 2 2|XQ|FR 0 1 0 0 250 0|EX 0 1 2 0 1 0|XQ',
].map((cards) => ['CE', ...cards.split('|'), 'EN']);

const ADDED =
  `GW 9 3 .6 .5 .2 .6 .6 .5 .001|GA 9 3 .6 20 50 .001|GH 9 6 .3 .2 .6 .6 .6 .6 .001|GC 0 0 1.1 .001 .002|GM 0 0 0 0 9 0 0 .01
  GS 0 0 1.1|GX 5 010|GR 5 3|GE 0|SY h=.4|SY other=2|FR 0 1 0 0 310|GN 1|GN 2 0 0 0 5 .01|GN 3 0 0 0 5 .01|GN 0 0 0 0 5 .01 20 1 .1 .1
  GD 0 0 0 0 4 .01 .1 .1|EK|KH 0 0 0 0 .1|KH|LD 4 1 2 2 30|LD 5 0 0 0 1e5|LD 7 0 0 0 3 .004|IS 0 1 0 0 3 0 .004|TL 1 4 2 4 50
  NT 1 4 2 4 .01 0 .002 0 .01|EX 0 2 4 0 1|EX 1 1 1 0 40 10 20|EX 4 0 0 0 1 1 1 20 30 1|EX 5 2 2 0 1|EX 6 2 4 0 1|RP 0 1 1 1000 50 60
  RP 1 1 1 0 1 0 0 0 20|RP 3 1 1 1000 50 60|XQ 1|NE 0 1 1 1 1 1 1|NH 0 1 1 1 1 1 1|NH|LE 0 2 0 0 1 1 1 2 2 2|PT 0 1 4 4|PQ 0|CP 1 2 2 3
  CP 1 2|NX|EN|WG|ZO 50|PL 3|VC|JN|SP 0 0 1 1 1|UM 0 0 0 0 2|QQ 1`.split(/\s*[|\n]\s*/);

/** Changes that NEC defines to have no effect. `n` counts the fields from 1, and `was` and `now` are all of them. */
const NO_EFFECT = {
  // A count of zero is one, and the step of a count of one is never taken.
  FR: (n, was, now) => was[2] <= 1 && now[2] <= 1 && [1, 2, 6].includes(n),
  NE: (n, was) => n >= 8 && was[n - 6] === 1,
  EX: (n, was, now) => (was[1] === 2 ? (n === 3 && now[3] === 0) || n === 9 : n === 5 && now[5] === 0 && was[5] === 1),
  // A last segment of zero is the first; and with tag 0, the first tag's segments keep their numbers.
  LD: (n, _, now) => n === 4 && now[4] === 0,
  PT: (n, _, now) => (n === 4 && now[4] === 0) || (n === 2 && now[2] === 0),
  // A start of zero is the first wire.
  GM: (n, was, now) => (n === 9 && was[9] <= 1 && now[9] <= 1) || (n === 10 && now[10] === 1),
  // NEC-4's flag for the shape that RP gives already, and more directions where the rest are below the ground.
  GD: (n, _, now) => n === 1 && now[1] === 1,
  RP: (n, was, now) => was[1] === 5 && n === 2 && now[2] > 3,
  // Any flag above zero joins wires to the ground.
  GE: (n, was, now) => n === 1 && was[1] > 0 && now[1] > 0,
};
const hasTagZeroForOne = (name, n, was, now) =>
  ['EX', 'TL'].includes(name) && n === (name === 'EX' ? 2 : 1) && was[n] === 1 && now[n] === 0;

async function outcomeOf(lines) {
  const text = lines.join('\n');
  const context = testContext();
  try {
    const result = await solveDeckText(text, { forListing: true }, context);
    const listing = [...writeListing(readDeck(text, 'test.nec'), { ...result, seconds: 0 })].join('');
    expect(listing).not.toMatch(/NaN|undefined|Infinity/i);
    // The echo of the cards is no result.
    return { result: JSON.stringify(result) + listing.replace(/^ +DATA CARD.*\n/gm, ''), messages: context.warnings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { isRefused: true };
  }
}

const originals = await Promise.all(DECKS.map(outcomeOf));

async function expectHeard(deck, lines, line) {
  const { isRefused, result, messages } = await outcomeOf(lines);
  if (isRefused || result !== originals[deck].result) return;
  const names = new RegExp(`^test.nec:${line}:|lines? (\\d+(, | and ))*${line}\\b`);
  expect(
    messages.filter((message) => names.test(message)),
    lines.join('\n'),
  ).not.toEqual([]);
}

const deckIndex = fc.nat(DECKS.length - 1);
const numRuns = 300;

test('the decks themselves run with no notice', () => {
  expect(originals.map(({ messages }) => messages.filter((message) => message.startsWith('test.nec')))).toEqual([
    [],
    [],
    [],
  ]);
});

test('a card added anywhere changes the result, or is named', async () => {
  const property = fc.asyncProperty(deckIndex, fc.constantFrom(...ADDED), fc.nat(), async (deck, card, place) => {
    const at = place % (DECKS[deck].length + 1);
    fc.pre(card !== 'EN' || at < DECKS[deck].length - 1);
    await expectHeard(deck, DECKS[deck].toSpliced(at, 0, card), at + 1);
  });
  await fc.assert(property, { seed: 14, numRuns, endOnFailure: true });
});

test('a field changed anywhere changes the result, or is named', async () => {
  const value = fc.constantFrom(0, 1, 2, 3, -1, 0.37, 11);
  const property = fc.asyncProperty(
    deckIndex,
    fc.nat(),
    fc.integer({ min: 1, max: 10 }),
    value,
    async (deck, place, n, changed) => {
      const at = 1 + (place % (DECKS[deck].length - 1));
      const [name, ...written] = DECKS[deck][at].split(' ');
      const fields = [name, ...Array.from({ length: 10 }, (_, i) => written[i] ?? '0')];
      const [was, now] = [fields, fields.with(n, changed)].map((each) => each.map(Number));
      fc.pre(
        name !== 'SY' && was[n] !== changed && !NO_EFFECT[name]?.(n, was, now) && !hasTagZeroForOne(name, n, was, now),
      );
      await expectHeard(deck, DECKS[deck].with(at, fields.with(n, changed).join(' ')), at + 1);
    },
  );
  await fc.assert(property, { seed: 14, numRuns, endOnFailure: true });
});
