/** One antenna's pattern by several methods, with its ports driven alike in all of them. */
import type { Elements } from '../../../native/kernels.ts';
import { megahertz, wavelengthM, wavenumber } from '../../constants.ts';
import { inTurn, type Context } from '../../context.ts';
import { divide, toPair } from '../../math/complex.ts';
import { cutAnglesDeg } from '../../math/directions.ts';
import { DEGREE, range } from '../../math/numbers.ts';
import { apply } from '../../math/small-matrix.ts';
import { norm, vectorAt } from '../../math/vector.ts';
import type { OpticalResponse } from '../../methods/po.ts';
import { loadOhmAt } from '../../model/front-end/index.ts';
import type { Setup } from '../../model/setup.ts';
import { atEachPort, terminationsOf } from '../../model/terminations.ts';
import type { Polarised } from '../../mom/far-field.ts';
import type { Method, PortResponse } from '../../mom/port-response.ts';
import {
  copolarDrive,
  driven,
  fieldsAlong,
  levelDbi,
  stepDegFor,
  transmit,
  type Cut,
  type Drive,
} from '../../optics/cuts.ts';
import { MAIN_LOBE, stitch, utdFields } from '../../optics/utd.ts';
import { methodName } from '../../report/names.ts';
import { mismatchEfficiency } from '../../sensitivity/single-feed.ts';
import { reportCheck, responseTask } from '../common/response-task.ts';
import type { OverlayMethod, OverlayPoint } from './result.ts';

/** A longer sweep gives directivity and impedance alone. */
export const MOST_PATTERNS = 8;

/** Ray optics takes the feed for a point at the focus. Beyond this fraction of the focal length it is hardly one. */
const WIDEST_FEED = 0.25;

export function usesUtd(method: OverlayMethod): method is 'utd' | 'po+utd' {
  return method === 'utd' || method === 'po+utd';
}

/** The methods that must be solved. UTD diffracts the field of the wires' currents in the `po` solution. */
export function solvedMethods(methods: OverlayMethod[]): Method[] {
  return [...new Set(methods.map((method) => (usesUtd(method) ? 'po' : method)))];
}

function warnIfSpread({ positions }: Elements, { antenna }: Setup, context: Context): void {
  const limit = WIDEST_FEED * antenna.reflector.vertexDistance;
  if (range(positions.length / 3).every((i) => norm(vectorAt(positions, 3 * i)) <= limit)) return;
  context.warn(
    'UTD takes all that lights the rim to lie near the focus, but feeds or structures here reach farther than a ' +
      'quarter of the focal length; trust full-wave or the hybrid for the far sidelobes.',
  );
}

async function pointOf(
  method: OverlayMethod,
  response: PortResponse | OpticalResponse,
  { portVolts, azimuth }: Drive,
  hasPattern: boolean,
  setup: Setup,
  context: Context,
): Promise<OverlayPoint> {
  const { reflector } = setup.antenna;
  const k = wavenumber(response.frequencyHz);
  const lobe = wavelengthM(response.frequencyHz) / reflector.diameter;
  const { currents, powerW } = transmit(response, portVolts);
  const fieldsOf = async (cut: Cut): Promise<Polarised[]> => {
    const [whole] = await fieldsAlong(currents, cut, k, context.kernels);
    if (!usesUtd(method) || !('wires' in response)) return whole;
    warnIfSpread(response.wires, setup, context);
    const diffracted = await utdFields(driven(response.wires, portVolts), reflector, cut, k, context.kernels);
    return method === 'utd' ? diffracted : stitch(whole, diffracted, cut.thetas, lobe);
  };
  const levels = async (cut: Cut): Promise<(number | null)[]> =>
    (await fieldsOf(cut)).map((field, d) =>
      method === 'utd' && Math.abs(cut.thetas[d]) < MAIN_LOBE * lobe ? null : levelDbi(field, k, powerW),
    );
  const stepDeg = stepDegFor(reflector.diameter, k);
  const thetas = cutAnglesDeg(stepDeg).map((angle) => angle * DEGREE);
  const sizes = portVolts.map(({ re, im }) => Math.hypot(re, im));
  const port = sizes.findIndex((size) => size > 0.9 * Math.max(...sizes));
  const ohm = divide(portVolts[port], apply(response.admittance, portVolts)[port]);
  const loadsOhm = atEachPort(terminationsOf(setup), (receiver) => loadOhmAt(receiver, response.frequencyHz));
  return {
    frequencyMHz: megahertz(response.frequencyHz),
    method,
    directivityDbi: (await levels({ azimuth, thetas: [0] }))[0],
    impedanceOhm: usesUtd(method) ? null : toPair(ohm),
    mismatchEfficiency: usesUtd(method) ? null : mismatchEfficiency(ohm, loadsOhm[port]),
    ...(hasPattern && {
      pattern: {
        stepDeg,
        ePlaneDbi: await levels({ azimuth, thetas }),
        hPlaneDbi: await levels({ azimuth: azimuth + Math.PI / 2, thetas }),
      },
    }),
  };
}

interface Options {
  /** Those that come from this solution. */
  methods: OverlayMethod[];
  hasPattern: boolean;
  /** By frequency. Without them, the ports are driven in phase on boresight. */
  drives?: Record<number, Drive>;
}

export interface Overlaid {
  drive: Drive;
  points: OverlayPoint[];
}

export const overlayOf = responseTask(
  'method-overlay',
  async (response, setup, context, { methods, hasPattern, drives }: Options): Promise<Overlaid> => {
    // Physical optics alone does not conserve power, and its patches make the integral slow.
    if (response.method !== 'po') await reportCheck(response, setup.receiver.load, context);
    const drive = drives?.[response.frequencyHz] ?? (await copolarDrive(response, context.kernels));
    const points = await inTurn(context, methods, methodName, (method) =>
      pointOf(method, response, drive, hasPattern, setup, context),
    );
    return { drive, points };
  },
);
