// The hybrid against full-wave on random dishes with struts: wherever the two differ by over 0.5 dB, there must be a warning.
import { wavelengthM } from '../../engine/constants.ts';
import { Random } from '../../engine/math/random.ts';
import { decibelsApart, run } from '../support/study.ts';

const DISHES = 120;
const MEGAHERTZ = 150;
const WAVELENGTH = wavelengthM(1e6 * MEGAHERTZ);

function modelOf(random: Random) {
  const within = (from: number, to: number) => from + (to - from) * random.uniform();
  const metres = (value: number) => `${value.toFixed(3)} m`;
  const diameter = WAVELENGTH * within(3.3, 11);
  const backing = { width: metres(0.7 * WAVELENGTH), distance: metres(WAVELENGTH / 4) };
  const struts = {
    count: random.pick([3, 4]),
    footRadius: metres(diameter * within(0.25, 0.5)),
    tubeDiameter: metres(within(0.04, 0.2)),
  };
  const feed = {
    kind: 'dipole',
    resonantAt: `${MEGAHERTZ} MHz`,
    radius: '3 mm',
    azimuth: `${Math.round(within(0, 90))} deg`,
  };
  return {
    antenna: { reflector: { diameter: metres(diameter), fOverD: within(0.33, 0.5) }, struts },
    feeds: [{ ...feed, ...(random.uniform() < 0.5 && { backing, at: [0, 0, metres(-WAVELENGTH / 8)] }) }],
  };
}

export async function check(_folder: string, report) {
  const random = new Random(1);
  const differences: Record<'warned' | 'silent', number[]> = { warned: [], silent: [] };
  for (let dish = 0; dish < DISHES; dish++) {
    const model = modelOf(random);
    const solve = (method: string) =>
      run({ ...model, study: { kind: 'sensitivity', frequencies: [`${MEGAHERTZ} MHz`], method } });
    const full = await solve('mom').catch((error) =>
      /crosses/.test(error.message) ? undefined : Promise.reject(error),
    );
    if (!full) continue;
    const hybrid = await solve('hybrid');
    const isWarned = hybrid.warnings.some((warning) => warning.includes('from full-wave'));
    differences[isWarned ? 'warned' : 'silent'].push(decibelsApart(hybrid.points[0].sefdJy, full.points[0].sefdJy));
  }
  for (const [which, found] of Object.entries(differences)) {
    const sorted = found.toSorted((a, b) => a - b);
    const figures = `median ${sorted[sorted.length >> 1]?.toFixed(2)} dB, worst ${sorted.at(-1)?.toFixed(2)} dB`;
    report(
      `the hybrid on ${found.length} dishes, ${which}`,
      found.length > 0 && (which === 'warned' || sorted.at(-1) < 0.5),
      figures,
    );
  }
}
