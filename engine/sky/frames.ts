/** Celestial coordinates. Directions are unit vectors in J2000 unless a name says otherwise. */
import { Rotation_ECT_EQJ, Rotation_EQD_EQJ, Rotation_GAL_EQJ, type RotationMatrix } from 'astronomy-engine';
import { along, times, type Vec3 } from '../math/vector.ts';

/** `j2000` and `b1950` are equatorial, with the year of their equinox. The ecliptic is of J2000 unless it has a year. */
export type Frame = 'galactic' | 'ecliptic' | `${'j' | 'b' | 'ecliptic '}${number}`;

export function unitVector(longitude: number, latitude: number): Vec3 {
  return [Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)];
}

/** The longitude runs from 0 to 2π. */
export function anglesOf([x, y, z]: Vec3): [longitude: number, latitude: number] {
  return [(Math.atan2(y, x) + 2 * Math.PI) % (2 * Math.PI), Math.atan2(z, Math.hypot(x, y))];
}

function rotation({ rot }: RotationMatrix): (direction: Vec3) => Vec3 {
  const [first, second, third] = rot as unknown as Vec3[];
  return ([x, y, z]) => along(along(times(first, x), second, y), third, z);
}

/** From the equator and equinox of a date. */
export function fromDate(date: Date): (direction: Vec3) => Vec3 {
  return rotation(Rotation_EQD_EQJ(date));
}

/** Other equinoxes, FK4's among them, are taken by precession and nutation alone, which is good to some 20″. */
export function toJ2000(frame: Frame): (direction: Vec3) => Vec3 {
  if (frame === 'j2000') return (direction) => direction;
  if (frame === 'galactic') return rotation(Rotation_GAL_EQJ());
  const year = Number(/[\d.]+/.exec(frame)?.[0] ?? 2000);
  const daysFromJ2000 = 365.25 * (year - 2000);
  return rotation((frame.startsWith('ecliptic') ? Rotation_ECT_EQJ : Rotation_EQD_EQJ)(daysFromJ2000));
}
