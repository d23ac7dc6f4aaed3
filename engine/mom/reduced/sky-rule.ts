/** The directions in which a reduced model keeps its far field: boresight, then the rules above and below the horizon. */
import type { Elements, Kernels } from '../../../native/kernels.ts';
import { BORESIGHT, sphericalAxes } from '../../math/directions.ts';
import { fieldAt, type FarFields } from '../far-field.ts';
import { hemisphereRule, overlapOf, type Extent } from '../hemisphere.ts';
import type { PatternIntegrals } from '../port-response.ts';

export class SkyRule {
  readonly count: number;
  /** r̂, θ̂ and φ̂ of each direction. */
  readonly axes: Float64Array;
  readonly #radials: Float64Array;
  readonly #extent: Extent;
  readonly #wavenumber: number;
  readonly #skyWeights: Float64Array;
  readonly #groundWeights: Float64Array;

  constructor(extent: Extent, wavenumber: number) {
    const sky = hemisphereRule(extent, wavenumber, 'upper');
    const ground = hemisphereRule(extent, wavenumber, 'lower');
    const axes = [BORESIGHT, ...sky.directions, ...ground.directions].map(sphericalAxes);
    this.count = axes.length;
    this.axes = Float64Array.from(axes.flat(2));
    this.#radials = Float64Array.from(axes.flatMap(([radial]) => radial));
    this.#extent = extent;
    this.#wavenumber = wavenumber;
    this.#skyWeights = Float64Array.from(sky.weights);
    this.#groundWeights = Float64Array.from(ground.weights);
  }

  /** Adds the far field of each set of `elements` to that set of `fields`. */
  async radiate(elements: Elements, fields: FarFields, kernels: Kernels): Promise<void> {
    const { axes, count } = this;
    const vectors = await kernels.radiate(elements, this.#radials, this.#wavenumber);
    fields.forEach((field, set) => {
      for (let d = 0; d < count; d++) {
        for (let part = 0; part < 4; part++) {
          const axis = 9 * d + 3 + 3 * (part >> 1);
          const at = 6 * (set * count + d) + (part & 1);
          field[4 * d + part] +=
            axes[axis] * vectors[at] + axes[axis + 1] * vectors[at + 2] + axes[axis + 2] * vectors[at + 4];
        }
      }
    });
  }

  integralsOf(fields: FarFields): PatternIntegrals {
    const firstBelow = 1 + this.#skyWeights.length;
    const within = (first: number, end: number): FarFields => fields.map((field) => field.subarray(4 * first, 4 * end));
    return {
      boresight: fields.map((field) => fieldAt(field, 0)),
      skyOverlap: overlapOf(within(1, firstBelow), this.#skyWeights),
      groundOverlap: overlapOf(within(firstBelow, this.count), this.#groundWeights),
      extent: this.#extent,
    };
  }
}
