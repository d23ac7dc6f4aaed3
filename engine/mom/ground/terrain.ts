/**
 * What a radial screen and a cliff change in a far field (Burke and Poggio 1981, Part I). Each segment's ray is
 * reflected by whatever lies at its specular point. Nothing is diffracted at an edge.
 */
import { imageWeights, screenedPermittivity, type ImageWeights } from '../../../native/math/fresnel.ts';
import { relativePermittivity, type Ground, type Terrain } from '../../geometry/ground.ts';
import { add, addAt, complexAt, multiply, polar, scale, subtract, type Complex } from '../../math/complex.ts';
import { sphericalAxes, type Direction } from '../../math/directions.ts';
import { dot, type Vec3 } from '../../math/vector.ts';
import type { WireSystem } from '../system.ts';
import { weightsOver } from './fresnel.ts';

const sinc = (x: number): number => (Math.abs(x) < 1e-8 ? 1 : Math.sin(x) / x);

/** ∫ (A + B sin ks + C cos ks)·exp(jk·r̂·r) ds along segment j. */
function radiatedMoment(
  { segments, wavenumber: k }: WireSystem,
  terms: Float64Array,
  j: number,
  toward: Vec3,
): Complex {
  const half = (k * segments.length(j)) / 2;
  const lengthwise = dot(segments.direction(j), toward);
  const slower = sinc((1 - lengthwise) * half);
  const faster = sinc((1 + lengthwise) * half);
  const [a, b, c] = [0, 1, 2].map((term) => complexAt(terms, 3 * j + term));
  const even = add(scale(a, sinc(lengthwise * half)), scale(c, (slower + faster) / 2));
  const odd = multiply(b, { re: 0, im: (slower - faster) / 2 });
  return multiply(add(even, odd), polar(segments.length(j), k * dot(segments.centre(j), toward)));
}

/** For one direction: the weights at a point of the surface, where they are not the plain ground's. */
function localWeights(
  { frequencyHz, wavenumber: k }: WireSystem,
  ground: Ground,
  { screen, cliff }: Terrain,
  cosine: number,
): (x: number, y: number) => ImageWeights | undefined {
  const epsilon = ground.kind === 'perfect' ? undefined : relativePermittivity(ground, frequencyHz);
  let beyond: ImageWeights | undefined;
  if (cliff) {
    const { vertical, horizontal } = imageWeights(relativePermittivity(cliff, frequencyHz), cosine);
    const delay = polar(1, -2 * k * cliff.depth * cosine);
    beyond = { vertical: multiply(vertical, delay), horizontal: multiply(horizontal, delay) };
  }
  return (x, y) => {
    const rho = Math.sqrt(x * x + y * y);
    if (screen && epsilon && rho <= screen.radius) {
      // NEC-2's pattern adds N·c to ρ itself, where its matrix adds it in quadrature.
      const equivalent = Math.sqrt(rho * (rho + 2 * screen.radials * screen.wireRadius));
      return imageWeights(screenedPermittivity(epsilon, { ...screen, radius: Infinity }, equivalent, k), cosine);
    }
    return cliff && (cliff.shape === 'linear' ? x : rho) >= cliff.distance ? beyond : undefined;
  };
}

/** `field` is that of the currents `terms` over the plain ground. */
export function addTerrain(
  field: Float64Array,
  system: WireSystem,
  terms: Float64Array,
  terrain: Terrain,
  directions: Direction[],
): void {
  const { segments, ground, frequencyHz } = system;
  if (!ground) return;
  directions.forEach(([theta, phi], d) => {
    if (Math.cos(theta) < -1e-9) return;
    const cosine = Math.max(Math.cos(theta), 1e-12);
    const plain = weightsOver(ground, frequencyHz, cosine);
    const weightsAt = localWeights(system, ground, terrain, cosine);
    const [downward, thetaAxis, phiAxis] = sphericalAxes([Math.PI - theta, phi]);
    for (let j = 0; j < segments.count; j++) {
      const [x, y, z] = segments.centre(j);
      const local = z > 0 && weightsAt(x + (z * downward[0]) / cosine, y + (z * downward[1]) / cosine);
      if (!local) continue;
      const moment = radiatedMoment(system, terms, j, downward);
      const [alongTheta, alongPhi] = [thetaAxis, phiAxis].map((axis) =>
        scale(moment, dot(segments.direction(j), axis)),
      );
      addAt(field, 2 * d, multiply(subtract(local.vertical, plain.vertical), alongTheta));
      addAt(field, 2 * d + 1, multiply(subtract(plain.horizontal, local.horizontal), alongPhi));
    }
  });
}
