/** From the plane of projection to the native sphere (Calabretta and Greisen 2002, §5). Angles are in radians. */
import type { Vec3 } from '../../math/vector.ts';
import { unitVector } from '../frames.ts';

export interface NativePoint {
  direction: Vec3;
  /** dΩ/dx·dy */
  areaScale: number;
}

export interface Projection {
  /** A zenithal projection is centred on the native pole, and the others on the native origin. */
  family: 'zenithal' | 'cylindrical' | 'whole-sky';
  isEqualArea?: boolean;
  /** Undefined off the sky. */
  at(x: number, y: number): NativePoint | undefined;
}

/** Gives PVi_m of the latitude axis. */
type Parameter = (m: number, absent: number) => number;

const { PI, SQRT2, abs, asin, cos, sin, sqrt } = Math;
/** A pixel that is centred on the edge is on the sky, though its header is rounded. */
const EDGE = 1 + 1e-6;

function native(phi: number, sinTheta: number, areaScale: number): NativePoint | undefined {
  if (!(abs(sinTheta) <= EDGE)) return undefined;
  return { direction: unitVector(phi, asin(Math.max(-1, Math.min(1, sinTheta)))), areaScale };
}

/** `zenithAngle` is 90° − θ at a radius R, and `slope` is its derivative there. */
function zenithal(zenithAngle: (radius: number) => number, slope: (radius: number) => number): Projection {
  return {
    family: 'zenithal',
    at(x, y) {
      const radius = Math.hypot(x, y) || 1e-12;
      const angle = zenithAngle(radius);
      if (!(angle <= PI)) return undefined;
      const shrink = sin(angle) / radius;
      return { direction: [-y * shrink, x * shrink, cos(angle)], areaScale: shrink * slope(radius) };
    },
  };
}

/** x = cos θ·sin φ + ξ·w and y = −cos θ·cos φ + η·w, which is a quadratic in w = 1 − sin θ. */
export function slantOrthographic(xi: number, eta: number): Projection {
  const a = 1 + xi ** 2 + eta ** 2;
  return {
    family: 'zenithal',
    at(x, y) {
      const b = 1 + xi * x + eta * y;
      const root = sqrt(b ** 2 - a * (x ** 2 + y ** 2));
      if (!(root > 0)) return undefined;
      const w = (b - root) / a;
      return { direction: [eta * w - y, x - xi * w, 1 - w], areaScale: 1 / root };
    },
  };
}

/** HEALPix's own projection, with 4 facets round and 3 up (Calabretta and Roukema 2007). */
function healpixPoint(x: number, y: number): NativePoint | undefined {
  const areaScale = 8 / (3 * PI);
  if (abs(x) > PI * EDGE) return undefined;
  if (abs(y) <= PI / 4) return native(x, y * areaScale, areaScale);
  const sigma = 2 - (4 * abs(y)) / PI;
  const middle = (Math.floor((2 * x) / PI) + 0.5) * (PI / 2);
  // Pixels often lie exactly on a facet's edge, which is also its neighbour's. The small shift gives it to one of them.
  if (!(abs(x - middle + 1e-9) < (sigma * PI) / 4)) return undefined;
  return native(middle + (x - middle) / sigma, Math.sign(y) * (1 - sigma ** 2 / 3), areaScale);
}

const wholeSky = (at: Projection['at']): Projection => ({ family: 'whole-sky', isEqualArea: true, at });

export const PROJECTIONS: Record<string, ((parameter: Parameter) => Projection) | undefined> = {
  CAR: () => ({
    family: 'cylindrical',
    at: (x, y) => (abs(y) <= (PI / 2) * EDGE ? { direction: unitVector(x, y), areaScale: abs(cos(y)) } : undefined),
  }),
  CEA(parameter) {
    const lambda = parameter(1, 1);
    return { family: 'cylindrical', isEqualArea: true, at: (x, y) => native(x, lambda * y, abs(lambda)) };
  },
  MER: () => ({ family: 'cylindrical', at: (x, y) => native(x, Math.tanh(y), Math.cosh(y) ** -2) }),
  SFL: () =>
    wholeSky((x, y) => (abs(y) < PI / 2 && abs(x) <= PI * cos(y) * EDGE ? native(x / cos(y), sin(y), 1) : undefined)),
  MOL: () =>
    wholeSky((x, y) => {
      const gamma = asin(y / SQRT2);
      const phi = (PI * x) / (2 * SQRT2 * cos(gamma));
      return abs(phi) <= PI * EDGE ? native(phi, (2 * gamma + sin(2 * gamma)) / PI, 1) : undefined;
    }),
  AIT: () =>
    wholeSky((x, y) => {
      const z = sqrt(1 - (x / 4) ** 2 - (y / 2) ** 2);
      return 2 * z ** 2 * EDGE >= 1 ? native(2 * Math.atan2((z * x) / 2, 2 * z ** 2 - 1), y * z, 1) : undefined;
    }),
  HPX: () => wholeSky(healpixPoint),
  TAN: () => zenithal(Math.atan, (radius) => 1 / (1 + radius ** 2)),
  SIN: (parameter) => slantOrthographic(parameter(1, 0), parameter(2, 0)),
  ARC: () =>
    zenithal(
      (radius) => radius,
      () => 1,
    ),
  STG: () =>
    zenithal(
      (radius) => 2 * Math.atan(radius / 2),
      (radius) => 1 / (1 + radius ** 2 / 4),
    ),
  ZEA: () => ({
    ...zenithal(
      (radius) => 2 * asin(radius / 2),
      (radius) => 1 / sqrt(1 - radius ** 2 / 4 || 1),
    ),
    isEqualArea: true,
  }),
};
