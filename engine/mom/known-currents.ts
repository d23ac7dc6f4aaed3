/** Sources that are currents known beforehand. Their field is the right-hand side, and the solution is added to them. */
import type { Expansion, Kernels } from '../../native/kernels.ts';
import { FREE_SPACE_OHM, wavelengthM } from '../constants.ts';
import { InputError } from '../errors.ts';
import type { CurrentElement, SlopeSource } from '../geometry/excitation.ts';
import type { Surroundings, Wire } from '../geometry/wires.ts';
import { add, complex, complexAt, multiply, ONE, scale, toPair, type Complex } from '../math/complex.ts';
import { sphericalAxes } from '../math/directions.ts';
import { addMultiple, joinSets, splitSets } from '../math/long-vectors.ts';
import { range } from '../math/numbers.ts';
import { along, vectorAt } from '../math/vector.ts';
import { expandBasis } from './basis.ts';
import { currentTerms } from './block.ts';
import { voltagesOn } from './excitation.ts';
import { applyOver } from './ground/reflected.ts';
import { nearFields } from './near-fields.ts';
import type { Solver } from './solver/solver.ts';
import { connect, wireSystem, type Basis, type WireSystem } from './system.ts';

/** In wavelengths: the piece of uniform current that stands for a point one. */
const ELEMENT_LENGTH = 1e-4;

/** What a current element alone would radiate in free space: (ηπ/3)·(I·l/λ)². */
export function elementPowerW({ momentAm }: CurrentElement, frequencyHz: number): number {
  return ((FREE_SPACE_OHM * Math.PI) / 3) * (momentAm / wavelengthM(frequencyHz)) ** 2;
}

/** The voltage that it impresses on each segment, directly and by way of the ground. */
export function elementVoltages(
  { segments, frequencyHz }: WireSystem,
  { at, elevation, azimuth, momentAm }: CurrentElement,
  { ground }: Surroundings,
  kernels: Kernels,
): Promise<Float64Array> {
  const length = ELEMENT_LENGTH * wavelengthM(frequencyHz);
  if (ground && at[2] < length) throw new InputError('the current element of the EX card is not above the ground');
  const [direction] = sphericalAxes([Math.PI / 2 - elevation, azimuth]);
  const [from, to] = [-0.5, 0.5].map((side) => along(at, direction, side * length));
  const wire: Wire = { from, to, radius: length / 100, segments: 1, part: { name: 'the current element', tag: 0 } };
  const uniform = { start: Int32Array.of(0, 1), column: Int32Array.of(0), coefficients: Float64Array.of(1, 0, 0) };
  const source = wireSystem(connect([wire]), [], frequencyHz, { ground }, { expansion: uniform, columns: 1 });
  return voltagesOn(segments, async (centres) => {
    const points = range(segments.count).map((j) => vectorAt(centres, 3 * j));
    const fields = await nearFields(source, Float64Array.of(momentAm / length, 0), 'electric', points, kernels);
    return Float64Array.from(fields.flat().flatMap(toPair));
  });
}

/** The basis function that a segment would have if its wire were cut at its start. */
function cutFunction({ segments, junctions, wavenumber }: WireSystem, segment: number): Expansion {
  const end = 2 * segment;
  const next = junctions.next.map((other, each) => (each === end ? end : other === end ? junctions.next[end] : other));
  return expandBasis(segments, { ...junctions, next }, wavenumber, end);
}

/**
 * The basis with one more function for each slope source, and the amplitudes that hold those at their known size.
 * Across a voltage V, dI/ds jumps by −jkV/Z, where Z = (η/2π)·(ln(Δ/a) − 1) is that of a biconical line (Burke and
 * Poggio 1981, Part I).
 */
export function withSlopeSources(system: WireSystem, sources: SlopeSource[]): { basis: Basis; known: Float64Array } {
  const { segments, basis, wavenumber: k } = system;
  const known = new Float64Array(2 * (segments.count + sources.length));
  const entriesOf = ({ start, column, coefficients }: Expansion, j: number): number[][] =>
    range(start[j + 1] - start[j])
      .map((i) => start[j] + i)
      .map((entry) => [column[entry], ...coefficients.subarray(3 * entry, 3 * entry + 3)]);
  const entries = range(segments.count).map((j) => entriesOf(basis.expansion, j));
  sources.forEach(({ segment, slopeVolts }, s) => {
    const cut = cutFunction(system, segment);
    for (let j = 0; j < segments.count; j++)
      for (const [n, ...terms] of entriesOf(cut, j)) if (n === segment) entries[j].push([segments.count + s, ...terms]);
    const [[, , sine, cosine]] = entriesOf(cut, segment);
    const half = (k * segments.length(segment)) / 2;
    const ohm = (FREE_SPACE_OHM / (2 * Math.PI)) * (Math.log(segments.length(segment) / segments.radius(segment)) - 1);
    if (ohm <= 0) throw new InputError('an EX card of type 5 needs a segment that is more than 2.72 radii long');
    const slope = sine * Math.cos(half) + cosine * Math.sin(half);
    known.set(toPair(multiply(slopeVolts, complex(0, -1 / (ohm * slope)))), 2 * (segments.count + s));
  });
  const start = new Int32Array(segments.count + 1);
  entries.forEach(({ length }, j) => (start[j + 1] = start[j] + length));
  const column = Int32Array.from(entries.flat(), ([n]) => n);
  const coefficients = Float64Array.from(entries.flat().flatMap(([, ...terms]) => terms));
  return { basis: { expansion: { start, column, coefficients }, columns: known.length / 2 }, known };
}

export async function knownVoltages(system: WireSystem, known: Float64Array, kernels: Kernels): Promise<Float64Array> {
  return (await applyOver(system.lossyGround, system.equations, known, kernels)).map((drop) => -drop);
}

/** A solver that adds `voltages` to the first right-hand side, and `known` to its solution. All are as long as `known`. */
export function adding(solver: Solver, voltages: Float64Array, known: Float64Array): Solver {
  return {
    async solve(sides) {
      addMultiple(sides.subarray(0, voltages.length), ONE, voltages);
      const { amplitudes, residual } = await solver.solve(sides);
      const sets = splitSets(amplitudes, voltages.length / 2).map((solved, set) => {
        const whole = set === 0 ? known.slice() : new Float64Array(known.length);
        whole.set(solved);
        return whole;
      });
      return { amplitudes: joinSets(sets), residual };
    },
  };
}

/** Where a slope source stands. */
export function startCurrent(system: WireSystem, amplitudes: Float64Array, segment: number): Complex {
  const terms = currentTerms(system.basis, amplitudes);
  const half = (system.wavenumber * system.segments.length(segment)) / 2;
  return [1, -Math.sin(half), Math.cos(half)]
    .map((each, term) => scale(complexAt(terms, 3 * segment + term), each))
    .reduce(add);
}
