/**
 * What low-frequency feeds cost an antenna's high-frequency beam (Harun 2011, Chapter 7).
 *
 * By reciprocity, currents m on the dipoles change the field on boresight by Σ m·E, where E is the field on them when the
 * antenna receives. So the mirrors are solved once, whatever the dipoles. A backing reflector is one more mirror.
 */
import { wavenumber } from '../../constants.ts';
import { during, once, type Context } from '../../context.ts';
import { magnitudeSquared, ZERO } from '../../math/complex.ts';
import { decibels, mean } from '../../math/numbers.ts';
import type { Antenna } from '../../model/antenna.ts';
import { DEFAULT_RECEIVER, type Receiver } from '../../model/receiver.ts';
import type { PlacedFeed } from '../../model/setup.ts';
import { gainOf } from '../../mom/far-field.ts';
import { opticsAlongWires } from './along-wires.ts';
import { aperturePowerW } from './aperture.ts';
import { beamPast, patternDbiOf, type Beam } from './beam.ts';
import { spillW, spillZone } from './ground-spill.ts';
import { illuminationOf, type BlockageRequest } from './illumination.ts';
import { planOptics, warnOfSmallMirrors, type OpticsMethod, type OpticsPlan } from './method.ts';
import type { Optics } from './optics.ts';
import { physicalOptics } from './physical-optics.ts';
import { rayOptics } from './ray-optics.ts';
import { idleDipoles } from './scatterers.ts';

export type { BlockageRequest } from './illumination.ts';

/** Each loss is a fraction of the unblocked gain on boresight, and the mean of the two polarisations. */
export interface BlockageLoss {
  /** Along the whole path. */
  loss: number;
  /** That, for the feed polarised along x and along y. */
  lossByPolarisation: [x: number, y: number];
  /** With the dipoles acting only from the feed to the main reflector: the dissertation's F′SR. */
  lossBeforeReflector: number;
  /** Scattered out of a beam of `aperturePowerW` that leaves the reflector: the dissertation's P₂ and P₃, in RA. */
  scatteredW: number;
}

/** Fractions of the power that the high-frequency feed would transmit, and so of the surroundings' noise that it receives. */
export interface BlockageNoise {
  /** How much more reaches the ground, with the antenna at the zenith. Negative where the feeds shade the ground. */
  groundFraction: number;
  /** What the dipoles' loads absorb. */
  absorbedFraction: number;
}

export interface BlockedBeam extends BlockageLoss, BlockageNoise {
  optics: OpticsMethod;
  /** The x-polarised beam in the plane y = 0, with the dipoles' effect from the feed to the main reflector; by the hybrid, on the whole path. */
  patternDbi: number[];
}

export interface Blockage {
  /** With no `receiver` the dipoles are ended in 100 Ω. The pattern is at `thetas`. */
  (feeds: PlacedFeed[], options?: { receiver?: Receiver; thetas?: number[] }): Promise<BlockedBeam>;
  /** `loss` alone, for a search: with the mirrors' fields interpolated along the dipoles, and no checks. */
  quickLoss(feeds: PlacedFeed[], receiver: Receiver): Promise<number>;
  /** With no dipoles. */
  directivityDbi: number;
  aperturePowerW: number;
}

const NO_LOSS: BlockageLoss & BlockageNoise = {
  loss: 0,
  lossByPolarisation: [0, 0],
  lossBeforeReflector: 0,
  scatteredW: 0,
  groundFraction: 0,
  absorbedFraction: 0,
};

/** 1 − G/G₀ in each polarisation, where G ∝ |N|²/P. */
function lossesBetween(clear: Beam['whole'], blocked: Beam['whole']): [number, number] {
  const [x, y] = [0, 1].map((set) => {
    const gain = ({ boresight, powerW }: Beam['whole']): number => magnitudeSquared(boresight[set]) / powerW[set];
    return 1 - gain(blocked) / gain(clear);
  });
  return [x, y];
}

/** The method is chosen by the size of the mirrors, unless one is `wanted`. */
export async function prepareBlockage(
  antenna: Antenna,
  request: BlockageRequest,
  context: Context,
  wanted?: OpticsMethod,
): Promise<Blockage> {
  const { frequency } = request;
  const { kernels } = context;
  const feed = illuminationOf(antenna, request, kernels);
  const site = { antenna, feed, frequency };
  const solve = (plan: OpticsPlan, step: Context): Promise<Optics> =>
    (plan.method === 'go' ? rayOptics : physicalOptics)(antenna, request, plan, step);
  const clearBy = (plan: OpticsPlan, step: Context): Promise<Beam> =>
    once(context, ['mirrors', antenna, request, plan.method], async () =>
      beamPast(undefined, site, plan, await solve(plan, during(step, 0, 0.9)), during(step, 0.9, 1)),
    );
  context.progress(0, 'solving the mirrors');
  const unblocked = await clearBy(planOptics(antenna, [], frequency, wanted), during(context, 0, 0.4));

  async function blockedBy(...[feeds, options = {}]: Parameters<Blockage>): Promise<BlockedBeam> {
    const { receiver = DEFAULT_RECEIVER, thetas = [] } = options;
    const plan = planOptics(antenna, feeds, frequency, wanted);
    warnOfSmallMirrors(antenna, plan.screens, frequency, context);
    if (feeds.length === 0)
      return { ...NO_LOSS, optics: plan.method, patternDbi: await patternDbiOf(unblocked, thetas, frequency) };

    const dipoles = idleDipoles(antenna, feeds, receiver, frequency, context);
    // A backing can tip the choice to rays, and the two beams must be solved alike.
    const isRedone = plan.method === 'go' && unblocked.plan.method !== 'go';
    const clear = isRedone
      ? await clearBy(planOptics(antenna, [], frequency, 'go'), during(context, 0.4, 0.4))
      : unblocked;
    const isBacked = feeds.some(({ feed: { backing } }) => backing);
    const optics = isBacked ? await solve(plan, during(context, 0.4, 0.6)) : clear.optics;
    const blocked = await beamPast(dipoles, site, plan, optics, during(context, 0.6, 0.8));
    const lossByPolarisation = lossesBetween(clear.whole, blocked.whole);

    context.progress(0.8, 'finding the noise');
    const heights = feeds.flatMap(({ placements }) => placements.map(({ centre }) => centre[2]));
    const zone = spillZone(antenna.reflector, mean(heights));
    const fractionOf = ({ whole }: Beam, watts: number[]): number =>
      mean(watts.map((each, set) => each / whole.powerW[set]));
    const spillOf = async (beam: Beam): Promise<number> =>
      fractionOf(
        beam,
        await spillW(zone, { feed, screens: beam.plan.screens, currents: beam.whole.currents }, frequency, kernels),
      );
    return {
      loss: mean(lossByPolarisation),
      lossByPolarisation,
      lossBeforeReflector: mean(lossesBetween(clear.before, blocked.before)),
      scatteredW: blocked.scatteredW,
      groundFraction: (await spillOf(blocked)) - (await spillOf(clear)),
      absorbedFraction: fractionOf(blocked, blocked.absorbedW),
      optics: plan.method,
      patternDbi: await patternDbiOf(blocked, thetas, frequency),
    };
  }

  async function quickLoss(feeds: PlacedFeed[], receiver: Receiver): Promise<number> {
    const plan = planOptics(antenna, feeds, frequency, wanted);
    // Rays cast sharp shadows, which cannot be interpolated, and a sheet lies along no wire.
    if (plan.method !== 'po' || feeds.some(({ feed: { backing, sheets } }) => backing ?? sheets?.length))
      return (await blockedBy(feeds, { receiver })).loss;
    const dipoles = idleDipoles(antenna, feeds, receiver, frequency, context);
    const optics = opticsAlongWires(unblocked.optics, dipoles.wires, wavenumber(frequency));
    const blocked = await beamPast(dipoles, site, plan, optics, { ...during(context, 0.6, 1), report: undefined });
    return mean(lossesBetween(unblocked.whole, blocked.whole));
  }

  const { boresight, powerW } = unblocked.whole;
  return Object.assign(blockedBy, {
    quickLoss,
    directivityDbi: decibels(
      mean(boresight.map((field, set) => gainOf([field, ZERO], wavenumber(frequency), powerW[set]))),
    ),
    aperturePowerW: aperturePowerW(antenna.reflector),
  });
}
