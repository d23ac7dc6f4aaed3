// The designed network against every ladder of up to four E12 parts, for amplifiers that want very different sources.
import { dipoleBehind, shortfallsDb } from '../support/ladders.ts';
import { run } from '../support/study.ts';

const AMPLIFIERS = [
  [35, 3, 50, 0],
  [20, 15, 400, 200],
  [30, 1, 12, -8],
  [60, 20, 100, 150],
];

export async function check(_shared, report) {
  for (const amplifier of AMPLIFIERS) {
    const result = await run(dipoleBehind(amplifier));
    const shortfalls = shortfallsDb(result, amplifier);
    const gainDb = 10 * Math.log10(result.start.meanSefdJy / result.designs[result.chosen].meanSefdJy);
    report(
      `matching Zopt = ${amplifier.slice(2).join(', ')} Ω`,
      shortfalls.every((each) => Math.abs(each) < 0.05),
      `gains ${gainDb.toFixed(2)} dB; with 2, 3 and 4 parts it is ${shortfalls.map((each) => each.toFixed(4)).join(', ')} dB from the best`,
    );
  }
}
