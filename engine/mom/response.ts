/** From solved currents to what every method delivers. */
import type { Port, WireModel } from '../geometry/wires.ts';
import { add, complex, conjugate, multiply, ONE, scale, ZERO, type Complex } from '../math/complex.ts';
import { splitSets } from '../math/long-vectors.ts';
import { adjoint, product, sum, tabulate } from '../math/small-matrix.ts';
import { partCurrents, radiatingCurrents } from './currents.ts';
import { drive, networkAdmittance, networkSegments } from './networks.ts';
import type { PortResponse } from './port-response.ts';
import { surfaceCurrents } from './sheets/surface-currents.ts';
import type { Solver } from './solver/solver.ts';
import { currentAt, type WireSystem } from './system.ts';

/** `amplitudes` answer `portVoltages`. */
export function wireResponse(
  system: WireSystem,
  ports: Port[],
  amplitudes: Float64Array,
  residual: number | null,
): PortResponse {
  const { segments, mesh, frequencyHz } = system;
  const sets = splitSets(amplitudes, system.basis.columns);
  const current = (segment: number, driven: number): Complex => currentAt(system, sets[driven], segment);
  return {
    frequencyHz,
    method: 'mom',
    segments: segments.count,
    ports: ports.map(({ name }) => name),
    admittance: tabulate(ports.length, ports.length, (row, driven) => current(ports[row].segment, driven)),
    dissipation: tabulate(ports.length, ports.length, (p, q) =>
      [...system.loads].reduce(
        (total, [segment, ohm]) =>
          add(total, scale(multiply(conjugate(current(segment, p)), current(segment, q)), ohm.re)),
        ZERO,
      ),
    ),
    elements: radiatingCurrents(system, amplitudes),
    ground: system.ground,
    partCurrents: partCurrents(system, sets, ports),
    segmentCurrent: current,
    ...(mesh && { triangles: mesh.triangles.count, sheetCurrents: (driven) => surfaceCurrents(system, sets[driven]) }),
    residual,
  };
}

/** The same for a model with lines or networks, whose currents and losses the ports also supply. */
export async function networkResponse(
  system: WireSystem,
  solver: Solver,
  { ports, networks = [] }: WireModel,
): Promise<PortResponse> {
  const drives = ports.map((_, driven) =>
    ports.map(({ segment }, p) => ({ segment, volts: p === driven ? ONE : ZERO })),
  );
  const { amplitudes, residual, terminals } = await drive(system, solver, networks, drives);
  const response = wireResponse(system, ports, amplitudes, residual);
  const ends = networkSegments(networks, []);
  const conductance = networkAdmittance(networks, ends, system).map((row) => row.map(({ re }) => complex(re)));
  const volts = ends.map((end) => terminals.map((own) => own.find(({ segment }) => segment === end)!.volts));
  return {
    ...response,
    admittance: tabulate(ports.length, ports.length, (row, driven) => terminals[driven][row].amperes),
    dissipation: sum(response.dissipation, product(adjoint(volts), product(conductance, volts))),
  };
}
