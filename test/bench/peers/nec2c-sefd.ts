/** The SEFD of a deck's ports under Cane's sky, with every current and field from nec2c. */
import { FREE_SPACE_OHM, wavenumber } from '../../../engine/constants.ts';
import { complex, polar, toPair } from '../../../engine/math/complex.ts';
import { DEGREE, range } from '../../../engine/math/numbers.ts';
import { tabulate } from '../../../engine/math/small-matrix.ts';
import { frontEndAt } from '../../../engine/model/front-end/index.ts';
import { DEFAULT_RECEIVER } from '../../../engine/model/receiver.ts';
import { fieldAt } from '../../../engine/mom/far-field.ts';
import { overlapOf } from '../../../engine/mom/hemisphere.ts';
import { maximumSnrWeights, sefdJy } from '../../../engine/sensitivity/combiner.ts';
import { attachReceivers } from '../../../engine/sensitivity/loaded-array.ts';
import { caneTemperature } from '../../../engine/sky/cane.ts';
import { nec2cListing, parseListing } from '../../support/nec2c.ts';

/** Steps from the zenith to the horizon, for Simpson's rule, and around. Enough for a 25 m dish at 50 MHz. */
const DOWN = 36;
const AROUND = 40;

/** `deck` is from `export-nec`, whose ports are on its first wires, one to each. */
export function nec2cSefdJy(deck: string, frequencyMHz: number, loadOhm: number, internalTemperatureK: number): number {
  const wires = deck.split('\n').filter((line) => line.startsWith('GW'));
  const ports = [...deck.matchAll(/^CM port (\d+):(\d+)/gm)].map(([, tag, segment], port) => ({
    tag,
    segment,
    index: wires.slice(0, port).reduce((sum, wire) => sum + Number(wire.split(' ')[2]), Number(segment) - 1),
  }));
  const pattern = `RP 0 ${DOWN + 1} ${AROUND} 1000 0 0 ${90 / DOWN} ${360 / AROUND}`;
  const drives = ports.flatMap(({ tag, segment }) => [`EX 0 ${tag} ${segment} 0 1 0`, pattern]);
  const listing = nec2cListing(
    ['CE', ...wires, 'GE 0', `FR 0 1 0 0 ${frequencyMHz} 0`, ...drives, 'EN', ''].join('\n'),
  );
  const solutions = listing
    .split('ANTENNA INPUT PARAMETERS')
    .slice(1)
    .map((text) => parseListing(`- FREQUENCY -\nFREQUENCY : ${frequencyMHz}\n${text}`)[0]);

  const frequencyHz = 1e6 * frequencyMHz;
  const perVolt = (4 * Math.PI) / (wavenumber(frequencyHz) * FREE_SPACE_OHM);
  const fields = solutions.map(({ pattern: rows }) =>
    Float64Array.from(
      rows.flatMap((row) => [3, 5].flatMap((at) => toPair(polar(perVolt * row[at], DEGREE * row[at + 1])))),
    ),
  );
  const weights = range((DOWN + 1) * AROUND).map((d) => {
    const step = d % (DOWN + 1);
    const simpson = (step % DOWN === 0 ? 1 : step % 2 ? 4 : 2) / 3;
    return (simpson * Math.sin((Math.PI * step) / (2 * DOWN)) * Math.PI ** 2) / (DOWN * AROUND);
  });
  const receiver = { ...DEFAULT_RECEIVER, load: complex(loadOhm), internalTemperature: internalTemperatureK };
  const frontEnd = frontEndAt(receiver, frequencyHz);
  const { effectiveLengths, noise } = attachReceivers(
    {
      frequencyHz,
      ports: ports.map(({ tag }) => tag),
      admittance: tabulate(ports.length, ports.length, (row, driven) =>
        complex(...solutions[driven].currentsA[ports[row].index]),
      ),
      boresight: fields.map((field) => fieldAt(field, 0)),
      skyOverlap: overlapOf(fields, weights),
      dissipation: tabulate(ports.length, ports.length, () => complex(0)),
    },
    { frontEnds: ports.map(() => frontEnd), antennaK: 0, skyTemperatureK: caneTemperature(frequencyHz) },
  );
  return sefdJy(effectiveLengths, noise, maximumSnrWeights(effectiveLengths, noise)[0]);
}
