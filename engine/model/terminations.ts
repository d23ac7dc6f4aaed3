/** What ends an antenna's ports, apart from all that decides its currents. */
import { InputError, type FieldPath } from '../errors.ts';
import { frontEndAt, loadCircuit, type FrontEnd } from './front-end/index.ts';
import type { Circuit } from '../geometry/wires.ts';
import { DEFAULT_RECEIVER, ROOM_K, type Receiver } from './receiver.ts';
import { isActive, type Setup } from './setup.ts';

/** None of it needs a new solution of the fields. */
export interface Terminations {
  /** For each active feed, in the order of the ports. */
  feeds: { receiver: Receiver; ports: number; /** Of a feed whose receiver is its own. */ path?: FieldPath }[];
  /** The physical temperature of the antenna's losses. */
  antennaK: number;
}

export function terminationsOf({ antenna, feeds, receiver }: Setup): Terminations {
  return {
    feeds: feeds.filter(isActive).map(({ feed, placements, path }) => ({
      receiver: feed.receiver ?? receiver,
      ports: placements.length,
      path: feed.receiver && path,
    })),
    antennaK: antenna.request.physicalTemperature ?? ROOM_K,
  };
}

/** The same for all setups that differ only in their terminations. An idle feed's receiver is a load on the wires, and stays. */
export function withoutTerminations({ antenna, feeds, receiver, sky }: Setup): Setup {
  const { physicalTemperature, ...request } = antenna.request;
  return {
    antenna: { ...antenna, request },
    feeds: feeds.map((placed) => {
      const { receiver: own, ...feed } = placed.feed;
      return { ...placed, feed: isActive(placed) ? feed : { ...feed, receiver: own ?? receiver } };
    }),
    receiver: DEFAULT_RECEIVER,
    sky,
  };
}

/** Gives each port what `ofReceiver` makes of its feed's receiver. */
export function atEachPort<Value>({ feeds }: Terminations, ofReceiver: (receiver: Receiver) => Value): Value[] {
  return feeds.flatMap(({ receiver, ports, path = [] }) => {
    try {
      return Array<Value>(ports).fill(ofReceiver(receiver));
    } catch (error) {
      throw error instanceof InputError && error.path.length > 0
        ? new InputError(error.cause, [...path, ...error.path])
        : error;
    }
  });
}

export function frontEndsAt(terminations: Terminations, frequencyHz: number): FrontEnd[] {
  return atEachPort(terminations, (receiver) => frontEndAt(receiver, frequencyHz));
}

/** Refuses a file that does not cover these frequencies, before anything is solved. */
export function requireCovered(terminations: Terminations, frequenciesHz: number[]): void {
  for (const hertz of frequenciesHz) frontEndsAt(terminations, hertz);
}

export function portLoadsOf(setup: Setup): Circuit[] {
  return atEachPort(terminationsOf(setup), loadCircuit);
}
