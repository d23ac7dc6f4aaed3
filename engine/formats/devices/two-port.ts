/** A Touchstone file as a part of a front end: a measured two-port, or an amplifier. */
import { megahertz } from '../../constants.ts';
import { InputError } from '../../errors.ts';
import * as c from '../../math/complex.ts';
import type { Complex } from '../../math/complex.ts';
import { impedanceOf } from '../../math/network.ts';
import { decibels, significant } from '../../math/numbers.ts';
import * as m from '../../math/small-matrix.ts';
import type { SmallMatrix } from '../../math/small-matrix.ts';
import { chainOfScattering, correlation, passive, type NoiseCorrelation, type TwoPort } from '../../math/two-port.ts';
import { isTouchstone } from '../touchstone/header.ts';
import { readNetwork, type Network } from '../touchstone/read.ts';
import { curveOf, type Curve, type DeviceFile } from './device-file.ts';
import { mixedNoise, noiseCurve, rowOfRecord } from './noise-parameters.ts';

type Point = Network['points'][number];

/** An analyser's calibration can show this much gain in a passive part. */
const MEASUREMENT_ERROR_DB = 0.2;

/** Beyond this turn between two rows, a parameter has passed near zero, or the rows are too far apart to follow it. */
const WIDEST_TURN = Math.PI / 2;

const turnBetween = (a: Complex, b: Complex): number => c.phase(c.multiply(b, c.conjugate(a)));

/** In magnitude and phase, since a straight line would cut the corner of a delay, and show it as a loss. */
function mixed(a: Complex, b: Complex, fraction: number): Complex {
  const turn = turnBetween(a, b);
  if (Math.abs(turn) > WIDEST_TURN || c.magnitude(a) * c.magnitude(b) === 0)
    return c.add(c.scale(a, 1 - fraction), c.scale(b, fraction));
  return c.polar((1 - fraction) * c.magnitude(a) + fraction * c.magnitude(b), c.phase(a) + fraction * turn);
}

function readTwoPorts(text: string, file: string, role: string): Network & { referenceOhm: number } {
  if (!isTouchstone(text, file)) throw new InputError(`${role} must be a Touchstone file, such as an .s2p`, { file });
  const network = readNetwork(text, file, { withNoise: true });
  const ports = network.points[0].s.length;
  if (ports !== 2) throw new InputError(`this is a ${ports}-port, and ${role} must be a two-port`, { file });
  if (network.referenceOhm === null) throw new InputError('the reference impedance is not known', { file });
  return { ...network, referenceOhm: network.referenceOhm };
}

const NOISE_BLOCK = { quantity: 'Noise parameters', column: 'The noise block' };

/** The input impedance is that with the output ended in the file's reference. */
export function readAmplifierTouchstone(
  text: string,
  file: string,
): DeviceFile<{ noise: Curve<NoiseCorrelation>; inputOhm: Curve<Complex> }> {
  const { points, noise, referenceOhm, notes } = readTwoPorts(text, file, 'an amplifier');
  if (noise.length === 0)
    throw new InputError("there is no noise block; type the amplifier's noise parameters, or give them as a table", {
      file,
    });
  const inputOhm = curveOf(points, 'S-parameters', file, (below, above, fraction) => {
    const ohm = impedanceOf(mixed(below.s[0][0], above.s[0][0], fraction), referenceOhm);
    if (ohm && ohm.re > 0) return ohm;
    const { line, frequencyMHz } = c.magnitude(below.s[0][0]) >= 1 ? below : above;
    throw new InputError(`|S11| is 1 or more at ${frequencyMHz} MHz, so the amplifier could oscillate`, { file, line });
  });
  return {
    value: { noise: noiseCurve(noise.map(rowOfRecord), file, notes), inputOhm },
    used: [NOISE_BLOCK, { quantity: 'Input impedance', column: 'S11' }],
    notes,
  };
}

/** The greater, then the lesser, of a Hermitian 2 × 2 matrix. */
function eigenvalues([[{ re: first }, coupling], [, { re: second }]]: SmallMatrix): number[] {
  const spread = Math.hypot((first - second) / 2, c.magnitude(coupling));
  return [(first + second) / 2 + spread, (first + second) / 2 - spread];
}

/** For each kelvin of its temperature. The slight gain of a measurement's error would be negative noise, and is dropped. */
function thermalNoise({ s, line, frequencyMHz }: Point, referenceOhm: number, file: string): NoiseCorrelation {
  const gainDb = decibels(eigenvalues(m.product(m.adjoint(s), s))[0]);
  if (gainDb > MEASUREMENT_ERROR_DB) {
    const fault = `it has a gain of ${significant(gainDb, 2)} dB at ${frequencyMHz} MHz, and no noise block to give its noise`;
    throw new InputError(fault, { file, line });
  }
  const [[{ re: vv }, vi], [, { re: ii }]] = passive(chainOfScattering(s, referenceOhm), 1).noise;
  const [greater, lesser] = eigenvalues(correlation(vv / referenceOhm, vi, ii * referenceOhm));
  if (lesser >= 0) return correlation(vv, vi, ii);
  const kept = greater > 0 ? greater / (greater - lesser) : 0;
  return correlation(kept * (vv - lesser * referenceOhm), c.scale(vi, kept), kept * (ii - lesser / referenceOhm));
}

/** Its noise is that of its noise block, or without one that of its loss at `kelvins`. */
export function readTwoPort(text: string, file: string): DeviceFile<(frequencyHz: number, kelvins: number) => TwoPort> {
  const { points, noise, referenceOhm, isForwardOnly, notes } = readTwoPorts(text, file, 'a part of the network');
  if (isForwardOnly)
    throw new InputError('S12 and S22 are zero throughout; measure the part in both directions', { file });
  const neighbours = curveOf(points, 'S-parameters', file, (below, above, fraction) => ({ below, above, fraction }));
  const ownNoise = noise.length > 0 ? noiseCurve(noise.map(rowOfRecord), file, notes) : undefined;
  const value = (frequencyHz: number, kelvins: number): TwoPort => {
    const { below, above, fraction } = neighbours(frequencyHz);
    const refuse = (cause: string): never => {
      throw new InputError(`${cause} at ${megahertz(frequencyHz)} MHz`, { file, line: above.line });
    };
    if ([below, above].some(({ s }) => c.magnitude(s[1][0]) === 0)) refuse('S21 is zero, so nothing passes');
    if (Math.abs(turnBetween(below.s[1][0], above.s[1][0])) > WIDEST_TURN)
      refuse('S21 turns by over 90° from the row before, which is too far to be interpolated');
    const s = m.tabulate(2, 2, (row, column) => mixed(below.s[row][column], above.s[row][column], fraction));
    const chain = chainOfScattering(s, referenceOhm);
    if (ownNoise) return { chain, noise: ownNoise(frequencyHz) };
    const [low, high] = [below, above].map((point) => thermalNoise(point, referenceOhm, file));
    return { chain, noise: m.scaled(mixedNoise(low, high, fraction), c.complex(kelvins)) };
  };
  const used = [{ quantity: 'Two-port', column: 'S11, S21, S12 and S22' }, ...(ownNoise ? [NOISE_BLOCK] : [])];
  return { value, used, notes };
}
