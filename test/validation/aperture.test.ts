// A dish of long focus is a uniformly lit circular aperture, whose focal field and beam are both Airy's pattern.
import { expect, test } from 'vitest';
import { lobesOf } from '../../engine/sensitivity/lobes.ts';
import { run } from '../support/study.ts';

/** A wavelength of 1 m. */
const frequencies = ['299.792458 MHz'];
const K = 2 * Math.PI;
const DEGREE = Math.PI / 180;

/** (2·J₁(v)/v)² is a half at the first of these, and has its first sidelobe, of −17.57 dB, at the second. */
const HALF_POWER_V = 1.6163;
const SIDELOBE_V = 5.1356;

/** 2·J₁(v)/v = (2/π)·∫ cos(v·cos t)·sin²t dt over 0 to π (Poisson's integral), in dB. */
function airyDb(v) {
  const angles = Array.from({ length: 200 }, (_, i) => (Math.PI * (i + 0.5)) / 200);
  const sum = angles.reduce((total, t) => total + Math.cos(v * Math.cos(t)) * Math.sin(t) ** 2, 0);
  return 20 * Math.log10(Math.abs(sum / 100));
}

async function focalField(diameter, fOverD, request = {}) {
  const antenna = { reflector: { diameter: `${diameter} m`, fOverD } };
  return (await run({ antenna, study: { kind: 'focal-field', frequencies, maps: false, ...request } })).points[0];
}

const rimAngle = (fOverD) => 2 * Math.atan(1 / (4 * fOverD));

// Debye's integral over the rays that meet at the focus. For a long focus it tends to the aperture's area over λ·f.
test.for([0.36, 2])(
  'at the focus of a dish of f/D %f the field is k·f·(1 − cos θ₀) times the incident',
  async (fOverD) => {
    const expectedDb = 20 * Math.log10(K * 16 * fOverD * (1 - Math.cos(rimAngle(fOverD))));
    expect(Math.abs((await focalField(16, fOverD)).focusGainDb - expectedDb)).toBeLessThan(0.05);
  },
);

test.for(['electric', 'poynting'])("the %s density in the focal plane of a long focus is Airy's", async (density) => {
  const { focusGainDb, cuts } = await focalField(32, 3, { density, reach: '6 m' });
  expect(Math.abs(focusGainDb - 20 * Math.log10((Math.PI * 16 ** 2) / 96))).toBeLessThan(0.1);
  const perMetre = K * Math.sin(rimAngle(3));
  const inPlane = cuts.filter(({ path }) => path === 'focal-plane');
  expect(inPlane).toHaveLength(2);
  for (const { levelsDb, stepM, l1M } of inPlane) {
    // As amplitudes. In the E-plane the axial field, which scalar theory leaves out, fills the null to about 0.03.
    const errors = levelsDb.map((level, i) => Math.abs(10 ** (level / 20) - 10 ** (airyDb(perMetre * i * stepM) / 20)));
    expect(Math.max(...errors)).toBeLessThan(0.04);
    expect(Math.abs((l1M * perMetre) / SIDELOBE_V - 1)).toBeLessThan(0.005);
  }
});

test("the beamwidth and sidelobe that are read off Airy's pattern are 1.029 λ/D and −17.57 dB", () => {
  const cut = Array.from({ length: 721 }, (_, i) => (i - 360) / 2).map((degrees) =>
    Math.abs(degrees) < 90 ? airyDb(K * 5 * Math.sin(degrees * DEGREE)) : -100,
  );
  const { beamwidthDeg, sidelobeDb } = lobesOf(cut, 0.5);
  expect(Math.abs(beamwidthDeg - (2 * Math.asin(HALF_POWER_V / (K * 5))) / DEGREE)).toBeLessThan(0.02);
  expect(Math.abs(sidelobeDb + 17.57)).toBeLessThan(0.1);
});

// The dipole's direct ray adds to the aperture's, and widens the beam by 3 %. With A = π·a²/(λ·f), the field goes as
// 1 − j·A·(2·J₁(v)/v)·exp(−j·k·f·(1 + cos θ)), where v = k·a·sin θ. That leaves out the dipole's slight taper.
test('a dipole at a long focus gives the beamwidth of a uniform aperture', async () => {
  const radius = 10;
  const focalLength = 40;
  const powerAt = (degrees) => {
    const reflected =
      ((Math.PI * radius ** 2) / focalLength) * 10 ** (airyDb(K * radius * Math.sin(degrees * DEGREE)) / 20);
    return 1 + reflected ** 2 - 2 * reflected * Math.sin(K * focalLength * (1 + Math.cos(degrees * DEGREE)));
  };
  const halfWidthDeg = Array.from({ length: 2000 }, (_, i) => i / 1000).find((each) => powerAt(each) < powerAt(0) / 2);
  const { pattern } = (
    await run({
      antenna: { reflector: { diameter: `${2 * radius} m`, focalLength: `${focalLength} m` } },
      feeds: [{ kind: 'dipole', length: '0.47 m', radius: '1 mm' }],
      study: { kind: 'sensitivity', frequencies, method: 'po' },
    })
  ).points[0];
  for (const { beamwidthDeg } of [pattern.ePlane, pattern.hPlane])
    expect(Math.abs(beamwidthDeg / (2 * halfWidthDeg) - 1)).toBeLessThan(0.015);
});

// A short dipole's gain is 1.5·(1 − sin²θ·cos²φ). Its integrals over the dish are in closed form.
test.for([0.3, 0.6])('a short dipole spills past a dish of f/D %f, and lights it with (3/8)·sin²θ₀', async (fOverD) => {
  const { points } = await run({
    antenna: { reflector: { diameter: '12 m', fOverD } },
    feeds: [{ kind: 'dipole', length: '0.05 m', radius: '0.2 mm' }],
    study: { kind: 'sensitivity', frequencies, method: 'po' },
  });
  const { spillover, taper, phase, polarisation } = points[0].efficiency;
  const cosine = Math.cos(rimAngle(fOverD));
  expect(spillover).toBeCloseTo(1 / 2 - (3 * cosine) / 8 - cosine ** 3 / 8, 2);
  expect(phase).toBeCloseTo(1, 3);
  expect(spillover * taper * polarisation).toBeCloseTo((3 / 8) * (1 - cosine ** 2), 2);
});
