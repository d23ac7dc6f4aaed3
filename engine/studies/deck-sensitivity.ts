/** The SEFD of any NEC deck, with receivers on the segments that the user names. */
import { InputError } from '../errors.ts';
import type { Deck } from '../formats/nec/read.ts';
import type { Port, WireModel } from '../geometry/wires.ts';
import type { Deliver } from '../methods/kind.ts';
import { costOfWires, respondWithWires } from '../methods/mom.ts';
import { sheetsOfDeck } from '../model/deck-in.ts';
import { deckIn, deckModel, isLumpOn, modelNotices } from '../model/deck-models.ts';
import { ROOM_K, type Receiver } from '../model/receiver.ts';
import type { Setup } from '../model/setup.ts';
import { requireCovered, type Terminations } from '../model/terminations.ts';
import type { TextFile } from '../model/text-file.ts';
import type { SensitivityPoint } from '../sensitivity/point.ts';
import { loadSky } from '../sky/load.ts';
import { columnsReadIn } from './common/columns-read.ts';
import { receiveEach } from './common/received-task.ts';
import type { ResultHeader } from './common/run-options.ts';
import { pointOf } from './common/sensitivity-task.ts';
import type { SensitivityResult } from './sensitivity/result.ts';
import { Sweep, type SweepContext } from './sweep/sweep.ts';
import { seriesOf, taskType } from './sweep/task.ts';

/** `1:6,2:6`, as tag:segment. */
export function parsePorts(text: string, deck: Deck): Port[] {
  const ports = text.split(',').map((written) => {
    const name = written.trim();
    const match = /^(\d+):(\d+)$/.exec(name);
    if (!match) throw new InputError(`"${name}" is not tag:segment, such as 1:6`);
    const segment = deck.tags.find(Number(match[1]), Number(match[2]));
    if (typeof segment === 'string') throw new InputError(`${name} is not in ${deck.fileName}: ${segment}`);
    return { name, segment };
  });
  const repeated = ports.find((port, index) => ports.findIndex(({ segment }) => segment === port.segment) < index);
  if (repeated) throw new InputError(`${repeated.name} is named twice`);
  return ports;
}

interface Input extends Pick<Setup, 'sky'> {
  terminations: Terminations;
  file: TextFile;
  ports: Port[];
}

function modelOf({ file, ports }: Input): WireModel {
  const deck = deckIn(file);
  const model = { ...deckModel(deck), sheets: sheetsOfDeck(deck) };
  return { ...model, ports, loads: model.loads.filter((load) => !ports.some((port) => isLumpOn(port.segment, load))) };
}

/** Every frequency is solved. */
const deckSensitivityTask = taskType<Input, SensitivityPoint>({
  name: 'deck-sensitivity',
  solve(input, frequenciesHz, deliver, context) {
    const use: Deliver = async (response, step) => {
      const [received] = await receiveEach(response, input.sky, [input.terminations], step);
      deliver(response.frequencyHz, await pointOf(received));
    };
    return respondWithWires(modelOf(input), { frequenciesHz }, use, context);
  },
  cost: (input, frequenciesHz, resources) => ({
    ...costOfWires(modelOf(input), Math.max(...frequenciesHz), resources),
    method: 'mom',
  }),
});

/** The deck's sources are ignored. The receiver takes the place of a load that the deck has on a port. */
export async function deckSensitivity(
  file: TextFile,
  ports: Port[],
  receiver: Receiver,
  context: SweepContext,
  sky: Setup['sky'] = 'cane',
  antennaK = ROOM_K,
): Promise<SensitivityResult & Pick<ResultHeader, 'columnsRead'>> {
  const deck = deckIn(file);
  if (deck.jobs.length === 0) throw new InputError(`${deck.fileName}: there is no frequency; add an FR card`);
  if (sky !== 'cane') await loadSky(sky, context);
  const model = deckModel(deck);
  modelNotices(deck).forEach(context.warn);
  const replaced = ports.filter((port) => model.loads.some((load) => isLumpOn(port.segment, load)));
  if (replaced.length > 0) {
    context.warn(`The receiver replaces the deck's own load on ${replaced.map((port) => port.name).join(', ')}.`);
  }
  const frequenciesHz = [...new Set(deck.jobs.map((job) => job.frequencyHz))];
  const terminations = { feeds: [{ receiver, ports: ports.length }], antennaK };
  requireCovered(terminations, frequenciesHz);
  const [points] = await new Sweep(context).solve([
    seriesOf(deckSensitivityTask, { file, ports, terminations, sky }, frequenciesHz),
  ]);
  return { points, ...columnsReadIn(receiver, context) };
}
