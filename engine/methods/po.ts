/** Physical optics on the reflector, lit by a moment solution of the feeds and whatever else stands in front of it. */
import type { Elements } from '../../native/kernels.ts';
import { during, type Context } from '../context.ts';
import type { WireModel } from '../geometry/wires.ts';
import { modelWarnings } from '../mesh/guidelines.ts';
import type { Discretisation } from '../mom/discretisation.ts';
import { discretise } from '../mom/discretise.ts';
import { joinElements } from '../mom/elements.ts';
import { pairsOfField } from '../mom/point-sums.ts';
import type { Method, PortResponse } from '../mom/port-response.ts';
import { wireResponse } from '../mom/response.ts';
import { requirePlausibleSize } from '../mom/solver/memory.ts';
import type { Demand } from '../mom/solver/plan.ts';
import { withSolver, type Solution, type Solver } from '../mom/solver/solver.ts';
import { connectModel, wireSystem, type WireSystem } from '../mom/system.ts';
import { joinToSurface, withFeet } from '../optics/feet.ts';
import { fieldOf } from '../optics/fields.ts';
import type { Patches } from '../optics/patches.ts';
import { divideScene } from '../optics/scene.ts';
import { surfaceCurrents } from '../optics/surface-currents.ts';
import { hybridWarnings, warnIfSmall } from '../optics/validity.ts';
import type { MethodKind } from './kind.ts';
import { costOfWires } from './mom.ts';
import { sweepBand, type BandSolver } from './sweep-band.ts';

/** Positions, areas, and for a few ports the fields and currents. */
export const BYTES_PER_PATCH = 1000;

/** Currents that run through the dish from one foot to another take this many more round trips to settle. */
const TRIPS_FOR_FEET = 4;

export interface OpticalResponse extends PortResponse {
  /** Those of `elements` that are not on the reflector. */
  wires: Elements;
}

interface OpticalMethod {
  name: Method;
  /** From the currents that the wires would carry with no reflector to those that they do carry. */
  react(system: Discretisation, solver: Solver, patches: Patches, alone: Solution, context: Context): Promise<Solution>;
  /** How often that takes the field to the reflector and back, for the estimate of cost. */
  roundTrips: number;
}

export function opticalMethod({ name, react, roundTrips }: OpticalMethod): MethodKind {
  const isCoupled = roundTrips > 0;
  // A later round trip starts from the search space of those before it.
  const demandOf = ({ ports }: WireModel): Demand => ({
    sets: ports.length * (1 + roundTrips / 3),
    isApproximate: true,
  });
  return {
    async respond(band, deliver, context) {
      const { setup, meshHz, lowestHz } = band;
      const scene = divideScene(setup, meshHz, isCoupled);
      const { model, patches } = scene;
      const hasFeet = scene.feet.length > 0;
      requirePlausibleSize(model.wires, context, model.sheets);
      warnIfSmall(setup.antenna.reflector, [lowestHz], context);
      if (isCoupled) hybridWarnings(setup.antenna, scene, lowestHz).forEach(context.warn);
      modelWarnings(model, [lowestHz, meshHz]).forEach(context.warn);
      const structure = connectModel(model);
      const { reflector: surface } = setup.antenna;
      if (hasFeet) joinToSurface(structure, surface);
      const equationsOf = (system: WireSystem): Discretisation =>
        hasFeet ? withFeet(discretise(system), system, surface) : discretise(system);
      const driven = model.ports.map(({ segment }) => segment);
      const responseOf = async (
        system: WireSystem,
        amplitudes: Float64Array,
        residual: number | null,
      ): Promise<OpticalResponse> => {
        const wires = wireResponse(system, model.ports, amplitudes, residual);
        const lighting = hasFeet ? equationsOf(system).radiatingCurrents(amplitudes) : wires.elements;
        const reflector = await surfaceCurrents(patches, fieldOf(lighting, system.wavenumber, context.kernels));
        return { ...wires, method: name, wires: wires.elements, elements: joinElements(wires.elements, reflector) };
      };

      const solve: BandSolver['solve'] = async (hertz, step) => {
        const system = wireSystem(structure, model.loads, hertz);
        const wires = equationsOf(system);
        let isFactored = false;
        const factoring: Context = {
          ...step,
          progress: (fraction, stage) => isFactored || step.progress(0.6 * fraction, stage),
        };
        const { amplitudes, residual } = await withSolver(
          wires,
          { driven, ...demandOf(model) },
          factoring,
          async (solver) => {
            const alone = await solver.solve(wires.portVoltages(model.ports));
            isFactored = true;
            return react(wires, solver, patches, alone, during(step, 0.6, 1));
          },
        );
        return { amplitudes, response: await responseOf(system, amplitudes, residual) };
      };
      const responseTo: BandSolver['responseTo'] = (hertz, amplitudes) =>
        responseOf(wireSystem(structure, model.loads, hertz), amplitudes, null);
      await sweepBand(band, { ports: driven.length, solve, responseTo }, deliver, context);
    },

    cost({ setup, meshHz }, resources) {
      const { model, patches, feet } = divideScene(setup, meshHz, isCoupled);
      const trips = roundTrips + (feet.length > 0 ? TRIPS_FOR_FEET : 0);
      const cost = costOfWires(model, meshHz, resources, [meshHz], demandOf(model));
      const { segments, triangles = 0, bytes, solving } = cost;
      const count = patches.positions.length / 3;
      const pairs = (1 + 1.5 * trips) * pairsOfField(2 * segments + 1.5 * triangles, count, resources.kernels);
      return {
        ...cost,
        bytes: bytes + BYTES_PER_PATCH * count,
        solving: { ...solving, pairs: solving.pairs + pairs },
      };
    },
  };
}

/** The reflector does not act back on the wires, so impedances are those with no reflector (Harun 2011, §2.1, §4.2). */
export const po = opticalMethod({
  name: 'po',
  react: async (_system, _solver, _patches, alone) => alone,
  roundTrips: 0,
});
