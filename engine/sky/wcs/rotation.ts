/** From the native sphere to the celestial one (Calabretta and Greisen 2002, §2). Angles are in radians. */
import { InputError } from '../../errors.ts';
import { rotateAboutZ, type Vec3 } from '../../math/vector.ts';
import { anglesOf, unitVector } from '../frames.ts';

const { PI, abs, cos, sin } = Math;
const TINY = 1e-9;

/** Where the reference point is the native origin, sin δ₀ = cos δp·cos φp. LATPOLE chooses between its two roots. */
function poleLatitude(latitude: number, lonpole: number, latpole: number): number {
  if (abs(cos(lonpole)) < TINY && abs(latitude) < TINY) return latpole;
  const cosine = sin(latitude) / cos(lonpole);
  if (!(cosine > -TINY && cosine < 1 + TINY))
    throw new InputError("LONPOLE does not fit the reference point's latitude: no rotation of the sky has both");
  return (latpole < 0 ? -1 : 1) * Math.acos(Math.min(1, cosine));
}

/** The reference point, at `longitude` and `latitude`, is the native pole of a zenithal projection. */
export function nativeToCelestial(
  isZenithal: boolean,
  longitude: number,
  latitude: number,
  lonpole = latitude >= (isZenithal ? PI / 2 : 0) ? 0 : PI,
  latpole = PI / 2,
): (direction: Vec3) => Vec3 {
  const tilt = isZenithal ? latitude : poleLatitude(latitude, lonpole, latpole);
  const tilted = (direction: Vec3): Vec3 => {
    const [x, y, z] = rotateAboutZ(direction, -lonpole);
    return [z * cos(tilt) - x * sin(tilt), -y, z * sin(tilt) + x * cos(tilt)];
  };
  const isPolar = isZenithal || cos(latitude) < TINY;
  const poleLongitude = isPolar ? longitude : longitude - anglesOf(tilted(unitVector(0, 0)))[0];
  const axes: Vec3[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const [a, b, c] = axes.map((axis) => rotateAboutZ(tilted(axis), poleLongitude));
  return ([x, y, z]) => [
    a[0] * x + b[0] * y + c[0] * z,
    a[1] * x + b[1] * y + c[1] * z,
    a[2] * x + b[2] * y + c[2] * z,
  ];
}
