/** The Sommerfeld remainder, computed on a grid as it is needed and interpolated by cubics. Lengths in radians. */
import { complex, magnitude, squareRoot, type Complex } from '../../math/complex.ts';
import { COMPONENTS, sommerfeldRemainder, type Path } from './sommerfeld-integrals.ts';

/** Grid steps for each factor of e in distance. */
const PER_E_FOLD = 5;
/** Grid steps for each radian by which the wave in the ground slips against that in the air, where it is felt. */
const PER_RADIAN = { above: 1.5, across: 3, below: 3 };
/** The wave in the ground is followed until it has lost this many nepers, but no more radians than these down and along. */
const FADED = 6;
const DEEPEST_FOLLOWED = 60;
const FARTHEST_FOLLOWED = 1e6;

/** Grid points from `first` on, whose steps grow with distance, but stay short while the wave in the ground matters. */
class Axis {
  /** Those of the four points from the one that `locate` last gave. */
  readonly weights = new Float64Array(4);
  private readonly first: number;
  private readonly scale: number;
  private readonly slip: number;
  private readonly followed: number;

  constructor(first: number, scale: number, slip: number, followed: number) {
    this.first = first;
    this.scale = scale;
    this.slip = slip;
    this.followed = followed;
  }

  indexOf(value: number): number {
    const beyond = value - this.first;
    const growth = this.first > 0 ? Math.log(1 + beyond / this.scale) : Math.asinh(beyond / this.scale);
    return PER_E_FOLD * growth + (this.slip * beyond) / (1 + beyond / this.followed);
  }

  valueAt(index: number): number {
    let low = this.first;
    let high = this.first + this.scale * Math.expm1(Math.min(index / PER_E_FOLD, 40));
    for (let step = 0; step < 100; step++) {
      if (this.indexOf((low + high) / 2) < index) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    return high;
  }

  /** The first of the four points around a value, and no later than `last`. */
  locate(value: number, last = Infinity): number {
    const index = this.indexOf(value);
    const first = Math.min(last, Math.max(0, Math.floor(index) - 1));
    const x = index - first;
    this.weights[0] = (-(x - 1) * (x - 2) * (x - 3)) / 6;
    this.weights[1] = (x * (x - 2) * (x - 3)) / 2;
    this.weights[2] = (-x * (x - 1) * (x - 3)) / 2;
    this.weights[3] = (x * (x - 1) * (x - 2)) / 6;
    return first;
  }
}

function groundWave(epsilon: Complex, kind: Path['kind']): { slip: number; loss: number; followed: number } {
  const index = squareRoot(epsilon);
  const loss = Math.abs(index.im);
  const slip = PER_RADIAN[kind] * magnitude(complex(index.re - 1, index.im));
  return { slip, loss, followed: Math.min(DEEPEST_FOLLOWED, FADED / loss) };
}

/** Along the surface it is the lateral wave exp(−jnρ − z√(ε − 1)), which falls with distance no faster than Norton's. */
function followedAlong(epsilon: Complex, z: number): number {
  const { loss, followed } = groundWave(epsilon, 'above');
  const nearby = Math.min(followed, FADED / (z * (loss + 1)));
  const left = FADED - z * squareRoot(complex(epsilon.re - 1, epsilon.im)).re;
  return Math.max(nearby, left / Math.max(loss, FADED / FARTHEST_FOLLOWED));
}

/** Over ρ and h, on one path. */
export class SommerfeldTable {
  private readonly path: Path;
  private readonly epsilon: Complex;
  private readonly across: Axis;
  private readonly up: Axis;
  private readonly heights: number[];
  /** Each holds R·exp(jR) times the remainder, which varies slowly. */
  private readonly columns: Float64Array[] = [];

  /** `lowest` and `highest` bound h. */
  constructor(path: Path, epsilon: Complex, lowest: number, highest: number) {
    this.path = path;
    this.epsilon = epsilon;
    const { slip, followed } = groundWave(epsilon, path.kind);
    const inAir = { above: lowest, across: lowest - ('depth' in path ? path.depth : 0), below: 0 }[path.kind];
    this.across = new Axis(0, lowest, slip, followedAlong(epsilon, inAir));
    this.up = new Axis(lowest, lowest, path.kind === 'below' ? slip : 0, followed);
    this.heights = Array.from({ length: Math.ceil(this.up.indexOf(highest)) + 4 }, (_, row) => this.up.valueAt(row));
  }

  /** Writes the complex components. */
  lookUp(rho: number, height: number, out: Float64Array): void {
    const first = this.across.locate(rho);
    const row = this.up.locate(Math.max(height, this.heights[0]), this.heights.length - 4);
    out.fill(0);
    for (let i = 0; i < 4; i++) {
      const column = (this.columns[first + i] ??= this.compute(first + i));
      for (let j = 0, at = COMPONENTS * row; j < 4; j++) {
        const weight = this.across.weights[i] * this.up.weights[j];
        for (let part = 0; part < COMPONENTS; part++) out[part] += weight * column[at++];
      }
    }
    const distance = Math.sqrt(rho * rho + height * height);
    turn(out, Math.cos(distance) / distance, -Math.sin(distance) / distance);
  }

  private compute(column: number): Float64Array {
    const rho = this.across.valueAt(column);
    const values = sommerfeldRemainder(this.path, this.epsilon, rho, this.heights);
    this.heights.forEach((height, row) => {
      const distance = Math.hypot(rho, height);
      turn(values.subarray(COMPONENTS * row), distance * Math.cos(distance), distance * Math.sin(distance));
    });
    return values;
  }
}

/** Across the surface, height and depth count apart, so there is a table for each depth of a grid. */
export class CrossingTable {
  private readonly epsilon: Complex;
  private readonly heights: [lowest: number, highest: number];
  private readonly down: Axis;
  private readonly layers: { depth: number; table: SommerfeldTable }[] = [];
  private readonly layer = new Float64Array(COMPONENTS);

  constructor(epsilon: Complex, heights: [lowest: number, highest: number], shallowest: number) {
    this.epsilon = epsilon;
    this.heights = heights;
    const { slip, followed } = groundWave(epsilon, 'across');
    this.down = new Axis(shallowest, shallowest + heights[0], slip + PER_RADIAN.across, followed);
  }

  lookUp(rho: number, height: number, depth: number, out: Float64Array): void {
    const first = this.down.locate(depth);
    out.fill(0);
    for (let i = 0; i < 4; i++) {
      // A horizontal screen needs its own depth alone.
      const weight = this.down.weights[i];
      if (Math.abs(weight) < 1e-9) continue;
      const layer = (this.layers[first + i] ??= this.layerAt(this.down.valueAt(first + i)));
      layer.table.lookUp(rho, height + layer.depth, this.layer);
      for (let part = 0; part < COMPONENTS; part++) out[part] += weight * this.layer[part];
    }
  }

  private layerAt(depth: number): { depth: number; table: SommerfeldTable } {
    const [lowest, highest] = this.heights.map((height) => height + depth);
    return { depth, table: new SommerfeldTable({ kind: 'across', depth }, this.epsilon, lowest, highest) };
  }
}

function turn(values: Float64Array, re: number, im: number): void {
  for (let at = 0; at < COMPONENTS; at += 2) {
    const x = values[at];
    values[at] = x * re - values[at + 1] * im;
    values[at + 1] = x * im + values[at + 1] * re;
  }
}
