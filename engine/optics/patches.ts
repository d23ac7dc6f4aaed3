/** A smooth surface as the nodes of a quadrature rule. */
import { piecesOf, range } from '../math/numbers.ts';
import { gaussLegendre, type Rule } from '../math/quadrature.ts';
import { rotateAboutZ, times, type Vec3 } from '../math/vector.ts';
import { surfaceHeight, surfacePoint, surfaceSlope, greatestStretch, type Reflector } from '../model/reflector.ts';

export interface Patch {
  centre: Vec3;
  /** Along the normal on the lit side, as long as the patch's area in m². */
  area: Vec3;
}

/** Packed as the kernels read points. */
export interface Patches {
  positions: Float64Array;
  areas: Float64Array;
}

export function packPatches(patches: Patch[]): Patches {
  const [positions, areas] = [0, 1].map(() => new Float64Array(3 * patches.length));
  patches.forEach(({ centre, area }, i) => {
    positions.set(centre, 3 * i);
    areas.set(area, 3 * i);
  });
  return { positions, areas };
}

/** Gauss–Legendre nodes are widest apart in the middle, by π/2 over their mean. */
function ruleWithin(spacing: number, from: number, to: number): Rule {
  return gaussLegendre(piecesOf((Math.PI / 2) * (to - from), spacing) + 1, from, to);
}

export interface Profile {
  radius: number;
  height(radius: number): number;
  slope(radius: number): number;
}

/**
 * A surface of revolution, lit from above, with no two neighbours farther apart than `spacing`. Gauss–Legendre along
 * the radius and even steps around the axis converge exponentially once the spacing is below half a wavelength. It has
 * a hole of radius `inner`.
 */
export function revolvedPatches({ radius, height, slope }: Profile, spacing: number, inner = 0): Patch[] {
  const { nodes, weights } = ruleWithin(spacing / Math.hypot(1, slope((inner + radius) / 2)), inner, radius);
  return nodes.flatMap((rho, ring) => {
    const steps = 4 * (piecesOf((Math.PI / 2) * rho, spacing) + 1);
    const area = times([-slope(rho), 0, 1], (weights[ring] * 2 * Math.PI * rho) / steps);
    return range(steps).map((step) => {
      const azimuth = (2 * Math.PI * (step + 0.5)) / steps;
      return { centre: rotateAboutZ([rho, 0, height(rho)], azimuth), area: rotateAboutZ(area, azimuth) };
    });
  });
}

/** The rule of the flat aperture, lifted onto the paraboloid, where n̂ dS = (−x/2f, −y/2f, 1) dx dy. */
function offsetPatches(reflector: Reflector, spacing: number): Patch[] {
  const aperture: Profile = { radius: reflector.diameter / 2, height: () => 0, slope: () => 0 };
  const twiceFocal = 2 * reflector.vertexDistance;
  return revolvedPatches(aperture, spacing / greatestStretch(reflector)).map(({ centre: [u, v], area }) => {
    const centre = surfacePoint(reflector, u, v);
    return { centre, area: times([-centre[0] / twiceFocal, -centre[1] / twiceFocal, 1], area[2]) };
  });
}

/** Of one that is not offset. */
export function profileOf(reflector: Reflector): Profile {
  return {
    radius: reflector.diameter / 2,
    height: (radius) => surfaceHeight(reflector, radius),
    slope: (radius) => surfaceSlope(reflector, radius),
  };
}

export function reflectorPatches(reflector: Reflector, spacing: number): Patch[] {
  return reflector.offset ? offsetPatches(reflector, spacing) : revolvedPatches(profileOf(reflector), spacing);
}

/** A horizontal square about the axis, lit from above. */
export function squarePatches(width: number, z: number, spacing: number): Patch[] {
  const { nodes, weights } = ruleWithin(spacing, -width / 2, width / 2);
  return nodes.flatMap((x, i) =>
    nodes.map((y, j): Patch => ({ centre: [x, y, z], area: [0, 0, weights[i] * weights[j]] })),
  );
}
