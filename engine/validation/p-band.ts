/** The VLA's P band, beside NRAO's measured beamwidths and its table of SEFD. */
import type { Context } from '../context.ts';
import { interpolate } from '../math/interpolate.ts';
import { mean } from '../math/numbers.ts';
import { parseSetup, type SetupDocument } from '../model/parameters.ts';
import type { Method } from '../mom/port-response.ts';
import type { SensitivityPoint } from '../sensitivity/point.ts';
import { sensitivityOf } from '../studies/common/sensitivity-task.ts';
import { Sweep } from '../studies/sweep/sweep.ts';
import { NINETY_CM } from './models.ts';
import { measuredWidths, SEFD_TABLE } from './p-band-data.ts';
import { compared, mustMatch, type Finding, type Section } from './row.ts';

/** As in the example `vla-p-band.yaml`. The subreflector's height is fitted to the widths at `FITTED_AT_MHZ`. */
export const P_BAND: SetupDocument = {
  antenna: { preset: 'vla', subreflector: { vertexZ: '-0.38 m' } },
  feeds: [NINETY_CM],
  receiver: { load: '100 ohm', internalTemperature: '100 K' },
  sky: { map: 'cane', ground: '290 K' },
};

export const FITTED_AT_MHZ = [246, 296, 344, 392, 458];

const ALLOWED_RMS_PERCENT = 6;

interface Solved {
  megahertz: number;
  isFitted: boolean;
  measuredArcmin: number;
  arcmin: number;
  point: SensitivityPoint;
}

/** Each on a mesh of its own, so that the low frequencies do not pay for the highest one's. */
async function solveAt(context: Context, megahertz: number[], method: Method): Promise<SensitivityPoint[]> {
  const setup = parseSetup(P_BAND);
  const series = megahertz.map((each) => sensitivityOf({ setup, request: { frequencies: [1e6 * each], method } }));
  return (await new Sweep(context).solve(series)).flat();
}

const arcminOf = ({ meanBeamwidthDeg }: SensitivityPoint): number => 60 * (meanBeamwidthDeg ?? NaN);

async function solveBand(context: Context): Promise<Solved[]> {
  const widths = measuredWidths();
  const points = await solveAt(
    context,
    widths.map(([megahertz]) => megahertz),
    'hybrid',
  );
  return widths.map(([megahertz, measuredArcmin], i) => {
    const isFitted = FITTED_AT_MHZ.includes(megahertz);
    return { megahertz, isFitted, measuredArcmin, arcmin: arcminOf(points[i]), point: points[i] };
  });
}

const NO_STANDING_WAVE = 'no reflections from the dish back onto the subreflector and the other wires,';

function rmsError(solved: Solved[]): number {
  return 100 * Math.sqrt(mean(solved.map(({ arcmin, measuredArcmin }) => (arcmin / measuredArcmin - 1) ** 2)));
}

function rmsRows(solved: Solved[]): Finding[] {
  const fitted = rmsError(solved.filter(({ isFitted }) => isFitted));
  const others = rmsError(solved.filter(({ isFitted }) => !isFitted));
  const remark = others > ALLOWED_RMS_PERCENT ? 'It misses the tolerance of the fitted frequencies.' : '';
  return [
    mustMatch(
      'Beamwidth, rms error at the fitted frequencies (%)',
      { reference: 0, computed: fitted },
      { absolute: ALLOWED_RMS_PERCENT },
    ),
    compared(
      'Beamwidth, rms error at the other frequencies (%)',
      { reference: 0, computed: others },
      undefined,
      remark,
    ),
  ];
}

/** Width × frequency would be constant for a fixed illumination. This is its largest step between two neighbours. */
async function stepRow(context: Context, solved: Solved[]): Promise<Finding> {
  const stepOf = (pair: Solved[], widths: number[]): number =>
    100 * ((widths[1] * pair[1].megahertz) / (widths[0] * pair[0].megahertz) - 1);
  const ours = (pair: Solved[]): number =>
    stepOf(
      pair,
      pair.map(({ arcmin }) => arcmin),
    );
  const pair = solved
    .slice(1)
    .map((each, i) => [solved[i], each])
    .reduce((a, b) => (Math.abs(ours(b)) > Math.abs(ours(a)) ? b : a));
  const megahertz = pair.map((each) => each.megahertz);
  const optical = await solveAt(context, megahertz, 'po');
  return compared(
    `Beamwidth × frequency, its largest step, from ${megahertz.join(' to ')} MHz (%)`,
    {
      published: stepOf(
        pair,
        pair.map(({ measuredArcmin }) => measuredArcmin),
      ),
      computed: ours(pair),
    },
    {
      change: NO_STANDING_WAVE,
      computed: stepOf(pair, optical.map(arcminOf)),
    },
  );
}

const resonanceRemark = ({ resonance }: SensitivityPoint): string =>
  resonance ? `It is on a resonance of ${resonance}.` : '';

function sefdRows({ megahertz, point }: Solved): Finding[] {
  const publishedJy = interpolate(SEFD_TABLE, megahertz);
  if (publishedJy === undefined) return [];
  const published = publishedJy / 1000;
  const remark = `NRAO's table is interpolated. ${resonanceRemark(point)}`.trim();
  return [compared(`SEFD, ${megahertz} MHz (kJy)`, { published, computed: point.sefdJy / 1000 }, undefined, remark)];
}

function widthRow({ megahertz, isFitted, measuredArcmin, arcmin, point }: Solved): Finding {
  const remark = `${isFitted ? "The subreflector's height is fitted to this width." : ''} ${resonanceRemark(point)}`;
  const numbers = { published: measuredArcmin, computed: arcmin };
  return compared(`Beamwidth, ${megahertz} MHz (arcmin)`, numbers, undefined, remark.trim());
}

export const pBandSection: Section = {
  source: 'NRAO',
  title: "The VLA's P band by the hybrid, beside the beams of EVLA Memo 195 and NRAO's table of SEFD",
  isSlow: true,
  isFullWave: true,
  async rows(context) {
    const solved = await solveBand(context);
    return [...rmsRows(solved), await stepRow(context, solved), ...solved.map(widthRow), ...solved.flatMap(sefdRows)];
  },
};
