import type { Kernels } from '../../native/kernels.ts';
import { wavenumber } from '../constants.ts';
import { complex } from '../math/complex.ts';
import { BORESIGHT, type Direction } from '../math/directions.ts';
import * as m from '../math/small-matrix.ts';
import type { SmallMatrix } from '../math/small-matrix.ts';
import { fieldAt, intensityFactor, type FarFields } from '../mom/far-field.ts';
import { farFieldsOver } from '../mom/ground/far-field.ts';
import { extentOf, hemisphereRule, overlapOf } from '../mom/hemisphere.ts';
import type { PatternIntegrals, PortResponse } from '../mom/port-response.ts';

/** All that sensitivity needs of an antenna, whatever receiver is attached. Each field is for 1 V at one port. */
export interface Reception extends Omit<PortResponse, 'elements'>, PatternIntegrals {
  /** Width of the antenna across the boresight. */
  widthM: number;
  fieldsToward(directions: Direction[]): Promise<FarFields>;
}

/** The part of that which is plain data, and is enough to give the SEFD with any receiver. */
export type PortData = Pick<
  Reception,
  'frequencyHz' | 'method' | 'ports' | 'admittance' | 'dissipation' | 'boresight' | 'skyOverlap' | 'groundOverlap'
>;

/** What the ports take in, and neither lose in loads nor send to the sky, a lossy ground absorbs. */
function absorbed(
  { admittance, dissipation, frequencyHz }: Omit<PortResponse, 'elements'>,
  sky: SmallMatrix,
): SmallMatrix {
  const accepted = m.scaled(m.sum(admittance, m.adjoint(admittance)), complex(1 / 2));
  const radiated = m.sum(accepted, m.scaled(dissipation, complex(-1)));
  return m.sum(
    m.scaled(radiated, complex(1 / (2 * intensityFactor(wavenumber(frequencyHz))))),
    m.scaled(sky, complex(-1)),
  );
}

async function integrate({ elements, ...response }: PortResponse, kernels: Kernels): Promise<Reception> {
  const { ground, frequencyHz } = response;
  const fieldsToward = (directions: Direction[]): Promise<FarFields> =>
    farFieldsOver(ground, elements, directions, frequencyHz, kernels);
  const extent = extentOf(elements, Boolean(ground));
  const overlap = async (side: 'upper' | 'lower'): Promise<SmallMatrix> => {
    const { directions, weights } = hemisphereRule(extent, wavenumber(frequencyHz), side);
    return overlapOf(await fieldsToward(directions), weights);
  };
  const skyOverlap = await overlap('upper');
  return {
    ...response,
    boresight: (await fieldsToward([BORESIGHT])).map((field) => fieldAt(field, 0)),
    skyOverlap,
    groundOverlap: ground && ground.kind !== 'perfect' ? absorbed(response, skyOverlap) : await overlap('lower'),
    widthM: 2 * extent.across,
    extent,
    fieldsToward,
  };
}

/** Leaves the response's `elements` alone until a pattern is wanted. */
function withIntegrals(response: PortResponse, integrals: PatternIntegrals, kernels: Kernels): Reception {
  const { frequencyHz, method, segments, triangles, ports, admittance, dissipation } = response;
  const { partCurrents, segmentCurrent, residual, reducedError } = response;
  return {
    frequencyHz,
    method,
    segments,
    triangles,
    ports,
    admittance,
    dissipation,
    partCurrents,
    segmentCurrent,
    residual,
    reducedError,
    ...integrals,
    widthM: 2 * integrals.extent.across,
    fieldsToward: (directions) => farFieldsOver(undefined, response.elements, directions, frequencyHz, kernels),
  };
}

const known = new WeakMap<PortResponse, Promise<Reception>>();

/** The integral over the sky is made once for each response. */
export function receptionOf(response: PortResponse, kernels: Kernels): Promise<Reception> {
  if (response.integrals) return Promise.resolve(withIntegrals(response, response.integrals, kernels));
  if (!known.has(response)) known.set(response, integrate(response, kernels));
  return known.get(response)!;
}
