import { z } from 'zod';
import { megahertz, wavenumber } from '../../constants.ts';
import { InputError } from '../../errors.ts';
import { frequencyField } from '../../formats/quantity-fields.ts';
import { complex, type ComplexPair } from '../../math/complex.ts';
import { levelDb, reflectionOf } from '../../math/network.ts';
import { mean, significant } from '../../math/numbers.ts';
import { resolveAntenna, type Antenna } from '../../model/antenna.ts';
import { resonantLength } from '../../model/feeds/resonance.ts';
import { frequenciesField } from '../../model/frequencies.ts';
import { activePorts, assemble, type PlacedFeed } from '../../model/setup.ts';
import { sweepFields } from '../../model/sweep.ts';
import { apexWarnings, heldApex, workedOutOf } from '../../model/worked-out.ts';
import type { SensitivityPoint } from '../../sensitivity/point.ts';
import { studyKind, type StudyOf } from '../common/kind.ts';
import type { Case } from '../common/response-task.ts';
import { sensitivityOf } from '../common/sensitivity-task.ts';
import { presentTune } from './present.ts';
import type { TunedLength, TuneResult } from './result.ts';

const schema = z
  .strictObject({
    kind: z.literal('tune'),
    feed: z.int().min(1).default(1).meta({ title: 'Feed', description: 'Its number, from 1.' }),
    frequency: frequencyField.meta({ title: 'Frequency', description: 'At which it is to have no reactance.' }),
    among: frequenciesField.optional().meta({
      title: 'On the mesh for',
      description:
        "A sweep whose mesh is used, so that its plots show the same impedance. By default the frequency's own.",
    }),
    method: sweepFields.method,
    timeLimit: sweepFields.timeLimit,
  })
  .meta({ title: 'Tune to resonance', examples: [{ kind: 'tune', frequency: '74 MHz' }] });

type Tuning = StudyOf<z.output<typeof schema>>;

/** Lengths are found to a tenth of a millimetre. */
const STEPS_PER_METRE = 1e4;
const SMALL_OHM = 0.1;

const MOST_TRIES = 12;
const USUAL_TRIES = 4;
const MOST_APEX_STEPS = 2;

/** The most that one step changes the length by, as a fraction of it. */
const LONGEST_STEP = 0.12;

function tunedFeed({ setup, request }: Tuning): PlacedFeed {
  const refuse = (cause: string): never => {
    throw new InputError(cause, ['study', 'feed']);
  };
  const placed = setup.feeds.at(request.feed - 1) ?? refuse(`there is no feed ${request.feed}`);
  if (placed.feed.element) refuse(`feed ${request.feed} is an element from a deck, which has no one length`);
  if (placed.feed.length === 0) refuse(`feed ${request.feed} is made of sheets, which have no one length`);
  if (placed.feed.active === false) refuse(`feed ${request.feed} is not active, so it has no port to tune`);
  if (placed.feed.switches?.state === 'open') refuse(`the switches of feed ${request.feed} are open; close them first`);
  if (request.method === 'po')
    throw new InputError('physical optics leaves the dish out of the impedance; choose hybrid or mom', [
      'study',
      'method',
    ]);
  return placed;
}

/** With `telescope`, on that one in place of the one that this length would have. */
function caseOf({ setup, request }: Tuning, length: number, telescope?: Antenna): Case {
  const { feed, frequency, among = [], method, timeLimit } = request;
  const cut = setup.feeds.map((each, i) =>
    i === feed - 1 ? { ...each, feed: { ...each.feed, length }, resonantAt: undefined } : each,
  );
  return {
    name: `${length} m`,
    setup: { ...setup, ...assemble(telescope ?? resolveAntenna(setup.antenna.request), cut) },
    request: { frequencies: [frequency], amongHz: [...among, frequency], method, timeLimit },
  };
}

const apexOf = ({ setup }: Case): number | undefined => setup.antenna.parts.struts?.topZ;

const rounded = (length: number): number => Math.round(length * STEPS_PER_METRE) / STEPS_PER_METRE;

/** The present length, unless that was cut for another band. Loads move the resonance too far to tell. */
function firstLength(study: Tuning): number {
  const { feed, path } = tunedFeed(study);
  const alone = resonantLength(study.request.frequency, Math.min(feed.radius, 0.01 * feed.length), path);
  return rounded(feed.loads?.length || Math.abs(feed.length / alone - 1) < LONGEST_STEP ? feed.length : alone);
}

function rowOf({ setup, request }: Tuning, lengthM: number, point: SensitivityPoint): TunedLength {
  const first = activePorts({ ...setup, feeds: setup.feeds.slice(0, request.feed - 1) });
  const ports = point.ports.slice(first, first + setup.feeds[request.feed - 1].placements.length);
  const impedanceOhm = [0, 1].map((part) => mean(ports.map((port) => port.impedanceOhm[part]))) as ComplexPair;
  const s11Db = levelDb(
    reflectionOf(complex(...impedanceOhm), ports[0].referenceOhm ?? (ports[0].loadOhm ?? point.loadOhm)[0]),
  );
  return { lengthM, impedanceOhm, s11Db, sefdJy: point.sefdJy };
}

/** dX/dL = Z₀k/2 of a dipole as an open line, with Z₀ = 120(ln(L/2a) − 1). Folding it gives four times that. */
function usualSlope({ feed }: PlacedFeed, frequencyHz: number): number {
  const lineOhm = 120 * Math.max(1, Math.log(feed.length / (2 * feed.radius)) - 1);
  return ((feed.foldSpacing ? 4 : 1) * lineOhm * wavenumber(frequencyHz)) / 2;
}

/** The length at which a feed has no reactance where it stands on the telescope, by the secant method. */
export const tune = studyKind({
  schema,
  check: (study) => void tunedFeed(study),
  shown: ({ setup, request }) => ({ setup, request: { ...request, frequencies: [request.frequency] } }),
  plan: (study) =>
    Array.from({ length: USUAL_TRIES }, (_, i) =>
      sensitivityOf(caseOf(study, firstLength(study) + i / STEPS_PER_METRE)),
    ),
  async run(study, sweep): Promise<TuneResult> {
    const { feed, frequency } = study.request;
    const frequencyMHz = megahertz(frequency);
    const tried: TunedLength[] = [];
    const cases: Case[] = [];
    let held: Antenna | undefined;
    let length = firstLength(study);
    let slope = usualSlope(tunedFeed(study), frequency);
    for (let n = 0; n < MOST_TRIES; n++) {
      const step = sweep.during(1 - 0.6 ** n, 1 - 0.6 ** (n + 1));
      // A resonance that lies at a step of the apex is on neither side of it, so the higher apex is then kept.
      const steps = cases.filter((each, i) => i > 0 && apexOf(each) !== apexOf(cases[i - 1])).length;
      if (steps > MOST_APEX_STEPS) held ??= cases.reduce((a, b) => (apexOf(b)! > apexOf(a)! ? b : a)).setup.antenna;
      const design = caseOf(study, length, held);
      const [[point]] = await step.solve([sensitivityOf(design)]);
      const row = rowOf(study, length, point);
      const reactance = row.impedanceOhm[1];
      const last = cases.length > 0 && apexOf(cases.at(-1)!) === apexOf(design) ? tried.at(-1) : undefined;
      tried.push(row);
      cases.push(design);
      const secant = last && (reactance - last.impedanceOhm[1]) / (length - last.lengthM);
      // Where the reactance falls with length, the resonance lies beyond: a zero there is an antiresonance.
      if (secant && secant > 0) slope = secant;
      const change = Math.max(-LONGEST_STEP * length, Math.min(LONGEST_STEP * length, -reactance / slope));
      if (Math.abs(reactance) <= SMALL_OHM || rounded(length + change) === length) {
        sweep.finish('tuned');
        const workedOut = workedOutOf(design.setup);
        for (const warning of apexWarnings([workedOutOf(study.setup), workedOut])) sweep.warn(warning);
        const changes = [{ path: ['feeds', feed - 1, 'length'], value: `${length} m` }, ...heldApex(workedOut)];
        return { ...row, feed, frequencyMHz, method: point.method, tried, workedOut, changes };
      }
      length = rounded(length + change);
    }
    const { lengthM, impedanceOhm } = tried.reduce((a, b) =>
      Math.abs(b.impedanceOhm[1]) < Math.abs(a.impedanceOhm[1]) ? b : a,
    );
    const nearest = `the least reactance was ${significant(impedanceOhm[1])} Ω, at ${lengthM} m`;
    throw new InputError(
      `feed ${feed} was not resonant at ${frequencyMHz} MHz at any of ${MOST_TRIES} lengths; ${nearest}`,
      ['study', 'frequency'],
    );
  },
  present: presentTune,
});
