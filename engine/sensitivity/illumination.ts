/** How the feeds light the dish: their own pattern, and the edge taper and aperture field that they give. */
import { wavenumber } from '../constants.ts';
import type { Context } from '../context.ts';
import { NO_CACHE } from '../factor-cache.ts';
import type { Complex } from '../math/complex.ts';
import { cutAnglesDeg, type Direction } from '../math/directions.ts';
import { decibels, DEGREE, mean } from '../math/numbers.ts';
import { apply } from '../math/small-matrix.ts';
import { distance, dot, minus, plus, rotateAboutZ, times, unit, type Vec3 } from '../math/vector.ts';
import { meshIlluminator } from '../mesh/index.ts';
import { responseOfWires } from '../methods/mom.ts';
import { surfacePoint, type Reflector } from '../model/reflector.ts';
import { landingPoint, towardRim, turnedWithCone } from '../model/rim-cone.ts';
import { isActive, type Setup } from '../model/setup.ts';
import { farFields, fieldAt, gainOf } from '../mom/far-field.ts';
import { driven } from '../optics/cuts.ts';
import { apertureFactors, patchesFor, type Radiator } from './aperture-field.ts';
import { beamOf, type Beam } from './beam.ts';
import type { ApertureFactors } from './efficiency.ts';
import { transferOf, type Conditions } from './loaded-array.ts';
import { receptionOf } from './reception.ts';

const STEP_DEG = 2;

/** A gain below this is a null, in which a taper means nothing. */
const NULL_GAIN = 1e-6;

/**
 * Of the feeds and their backings in free space, driven with the weights of the telescope's beam. For the tapers and the
 * spillover a subreflector is with them. Those are null where other metal may light the dish.
 */
export interface Illumination {
  stepDeg: number;
  /** Directivity from −180° to 180°, with 0° along the axis of the cone from the focus to the rim: −z, unless the dish is offset. */
  ePlaneDbi: number[];
  hPlaneDbi: number[];
  /** From that axis to the rim in the E-plane, on either side, as the middle of the feeds sees it. */
  rimDeg: [number, number];
  /** Toward the middle of the dish. */
  directivityDbi: number;
  /** The power density at the rim over that at the middle, with the longer path's loss; null in a null of the feed. */
  ePlaneTaperDb: number | null;
  hPlaneTaperDb: number | null;
  /** The fraction of the radiated power that misses the dish, by the far field. The efficiency's is by the near field. */
  spillover: number | null;
}

const directionOf = ([x, y, z]: Vec3): Direction => [Math.atan2(Math.hypot(x, y), z), Math.atan2(y, x)];

function rimAt(reflector: Reflector, azimuth: number): Vec3 {
  const ray = rotateAboutZ(towardRim(reflector), azimuth);
  return reflector.offset ? landingPoint(reflector, unit(turnedWithCone(reflector, ray))) : ray;
}

function middleOf({ feeds }: Setup): Vec3 {
  const centres = feeds.filter(isActive).flatMap(({ placements }) => placements);
  return times(centres.map(({ centre }) => centre).reduce(plus), 1 / centres.length);
}

const rimsIn = (reflector: Reflector, plane: number): Vec3[] =>
  [plane + Math.PI, plane].map((each) => rimAt(reflector, each));

export interface Drive {
  frequencyHz: number;
  conditions: Conditions;
  weights: Complex[];
  /** The telescope's. */
  beam: Beam;
  ePlaneAzimuthDeg: number;
}

async function radiatorOf(setup: Setup, drive: Drive, withSubreflector: boolean, context: Context): Promise<Radiator> {
  const { frequencyHz, conditions, weights } = drive;
  // The telescope's own solution has told of whatever is wrong with these wires.
  const quiet: Context = { ...context, cache: NO_CACHE, warn() {}, report() {}, progress() {} };
  const response = await responseOfWires(meshIlluminator(setup, frequencyHz, withSubreflector), frequencyHz, quiet);
  const portVolts = apply(transferOf(response.admittance, conditions.frontEnds), weights);
  const { radiatedW, powerBalance } = beamOf(await receptionOf(response, context.kernels), portVolts);
  const currents = driven(response.elements, portVolts);
  return { currents, radiatedW: radiatedW * powerBalance, frequencyHz, kernels: context.kernels };
}

async function gainsAlong({ currents, radiatedW, frequencyHz, kernels }: Radiator, rays: Vec3[]): Promise<number[]> {
  const k = wavenumber(frequencyHz);
  const [field] = await farFields(currents, rays.map(directionOf), k, kernels);
  return rays.map((_, d) => gainOf(fieldAt(field, d), k, radiatedW));
}

type OnTheDish = Pick<Illumination, 'ePlaneTaperDb' | 'hPlaneTaperDb' | 'spillover'>;

async function ownPattern(
  setup: Setup,
  feeds: Radiator,
  azimuth: number,
): Promise<Omit<Illumination, keyof OnTheDish>> {
  const { reflector } = setup.antenna;
  const levelsToward = async (rays: Vec3[]): Promise<number[]> => (await gainsAlong(feeds, rays)).map(decibels);
  const cutIn = async (plane: number): Promise<number[]> => {
    const rays = cutAnglesDeg(STEP_DEG).map((angle) =>
      turnedWithCone(reflector, rotateAboutZ([Math.sin(angle * DEGREE), 0, -Math.cos(angle * DEGREE)], plane)),
    );
    return (await levelsToward(rays)).map((level) => Math.round(100 * level) / 100);
  };
  const middle = middleOf(setup);
  const axis = turnedWithCone(reflector, [0, 0, -1]);
  const [left, right] = rimsIn(reflector, azimuth).map(
    (rim) => Math.acos(dot(unit(minus(rim, middle)), axis)) / DEGREE,
  );
  const [directivityDbi] = await levelsToward([minus(surfacePoint(reflector, 0, 0), middle)]);
  return {
    stepDeg: STEP_DEG,
    ePlaneDbi: await cutIn(azimuth),
    hPlaneDbi: await cutIn(azimuth + Math.PI / 2),
    rimDeg: [-left, right],
    directivityDbi,
  };
}

/** By the far field, as if it all came from `source`. */
async function onTheDish(reflector: Reflector, radiator: Radiator, source: Vec3, azimuth: number): Promise<OnTheDish> {
  const gainsAt = (points: Vec3[]): Promise<number[]> =>
    gainsAlong(
      radiator,
      points.map((point) => minus(point, source)),
    );
  const taperIn = async (plane: number): Promise<number | null> => {
    const points = [surfacePoint(reflector, 0, 0), ...rimsIn(reflector, plane)];
    const gains = await gainsAt(points);
    const [central, ...rims] = gains.map((gain, i) => gain / distance(points[i], source) ** 2);
    return gains[0] > NULL_GAIN ? decibels(mean(rims) / central) : null;
  };
  // ∫G dΩ/4π over the dish, with dΩ = −r̂·dA/r².
  const patches = patchesFor(radiator, reflector);
  const gains = await gainsAt(patches.map(({ centre }) => centre));
  const caught = patches.reduce(
    (total, { centre, area }, i) =>
      total + (gains[i] * Math.max(0, dot(minus(source, centre), area))) / distance(centre, source) ** 3,
    0,
  );
  return {
    ePlaneTaperDb: await taperIn(azimuth),
    hPlaneTaperDb: await taperIn(azimuth + Math.PI / 2),
    spillover: Math.max(0, 1 - caught / (4 * Math.PI)),
  };
}

/** Unless `isLitAlone`, metal that is left out here may light the dish, and only the feeds' own pattern is found. */
export async function illuminationOf(
  setup: Setup,
  drive: Drive,
  isLitAlone: boolean,
  context: Context,
): Promise<{ illumination: Illumination; factors?: ApertureFactors }> {
  const azimuth = drive.ePlaneAzimuthDeg * DEGREE;
  const feeds = await radiatorOf(setup, drive, false, context);
  const pattern = await ownPattern(setup, feeds, azimuth);
  if (!isLitAlone) return { illumination: { ...pattern, ePlaneTaperDb: null, hPlaneTaperDb: null, spillover: null } };
  const { reflector, parts } = setup.antenna;
  const radiator = parts.subreflector ? await radiatorOf(setup, drive, true, context) : feeds;
  const source: Vec3 = parts.subreflector ? [0, 0, 0] : middleOf(setup);
  const factors = await apertureFactors(radiator, reflector, drive.beam.boresight);
  // The dish is not in a subreflector's far field.
  const near = parts.subreflector && { spillover: 1 - factors.spillover };
  return { illumination: { ...pattern, ...(await onTheDish(reflector, radiator, source, azimuth)), ...near }, factors };
}
