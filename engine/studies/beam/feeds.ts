/** The outputs of the antenna that a correlator calls its x and y feeds. */
import { wavenumber } from '../../constants.ts';
import type { FeedBeam } from '../../formats/calibration/beams.ts';
import * as c from '../../math/complex.ts';
import type { Complex } from '../../math/complex.ts';
import { DEGREE } from '../../math/numbers.ts';
import * as m from '../../math/small-matrix.ts';
import { intensityFactor } from '../../mom/far-field.ts';
import { beamOf, polarisationAzimuthDeg } from '../../sensitivity/beam.ts';
import { linearWeights } from '../../sensitivity/polarimetry.ts';
import type { Received } from '../common/received-task.ts';

/** With less than this fraction of the power on boresight, the second polarisation is only leakage. */
const LEAKAGE = 1e-3;

export interface Output extends Pick<FeedBeam, 'name' | 'positionAngleDeg'> {
  /** Scaled so that the radiation vector's square is the directivity, and in the phase that `FeedBeam` has. */
  portVolts: Complex[];
}

/** Two ports are the feeds themselves, with their leakage. More are combined for the best SNR in x and in y. */
function weightsOf({ array, weights }: Received): Complex[][] {
  const lengths = array.effectiveLengths;
  const [[xx, xy], [, yy]] = m.product(m.adjoint(lengths), lengths);
  if (xx.re * yy.re - c.magnitudeSquared(xy) < LEAKAGE * (xx.re + yy.re) ** 2) return [weights];
  return lengths.length === 2 ? m.identity(2) : linearWeights(array);
}

/** x, then y. */
export function outputsOf(received: Received): Output[] {
  const { reception, array, frequencyHz } = received;
  const beams = weightsOf(received)
    .map((weights) => beamOf(reception, m.apply(array.transfer, weights)))
    // The antenna's azimuth turns from north through west. Position angles are kept from −45° to 134°.
    .map((beam) => ({ ...beam, positionAngleDeg: ((225 - polarisationAzimuthDeg(beam.boresight)) % 180) - 45 }))
    .sort((a, b) => a.positionAngleDeg - b.positionAngleDeg);
  return beams.map(({ portVolts, radiatedW, boresight: [x, y], positionAngleDeg }, index) => {
    const angle = positionAngleDeg * DEGREE;
    const copolar = c.subtract(c.scale(x, Math.cos(angle)), c.scale(y, Math.sin(angle)));
    const toGain = Math.sqrt((4 * Math.PI * intensityFactor(wavenumber(frequencyHz))) / radiatedW);
    const isY = beams.length === 2 ? index === 1 : positionAngleDeg >= 45;
    return {
      name: isY ? 'y' : 'x',
      positionAngleDeg,
      portVolts: portVolts.map((volts) => c.multiply(volts, c.polar(toGain, -c.phase(copolar)))),
    };
  });
}
