/** The brightest compact sources, at the fluxes of R. Perley and B. Butler, ApJS 230, 7, 2017. */
import model from '../../resources/sky/galaxy.json' with { type: 'json' };
import { BOLTZMANN_J_PER_K, JANSKY, wavelengthM } from '../constants.ts';

/** In Galactic longitude and latitude, in degrees. */
export interface BrightSource {
  name: string;
  l: number;
  b: number;
  /** ∫ T dΩ = S·λ²/2k */
  kelvinSteradians(frequencyHz: number): number;
}

/** log₁₀(S/Jy) = Σ aᵢ·(log₁₀ f/GHz)ⁱ, between the two frequencies in GHz. */
const PUBLISHED = [
  { name: 'Cas A', l: 111.74, b: -2.13, a: [3.3584, -0.7518, -0.035, -0.071], within: [0.2, 4] },
  { name: 'Cyg A', l: 76.19, b: 5.76, a: [3.3498, -1.0022, -0.225, 0.023, 0.043], within: [0.05, 12] },
  { name: 'Tau A', l: 184.56, b: -5.78, a: [2.9516, -0.217, -0.047, -0.067], within: [0.05, 4] },
  { name: 'Vir A', l: 283.78, b: 74.49, a: [2.4466, -0.8116, -0.048], within: [0.05, 3] },
  { name: 'Her A', l: 23.05, b: 28.95, a: [1.8298, -1.0247, -0.0951], within: [0.2, 12] },
  { name: 'Hyd A', l: 242.93, b: 25.09, a: [1.7795, -0.9176, -0.084, -0.0139, 0.03], within: [0.05, 12] },
  { name: 'For A', l: 240.16, b: -56.69, a: [2.218, -0.661], within: [0.2, 0.5] },
];

/** Beyond its range the polynomial would run away, so the spectrum goes on as the power law that it has at that end. */
function fluxJy({ a, within }: (typeof PUBLISHED)[number], frequencyHz: number): number {
  const wanted = Math.log10(frequencyHz / 1e9);
  const x = Math.min(Math.log10(within[1]), Math.max(Math.log10(within[0]), wanted));
  const level = a.reduce((sum, each, i) => sum + each * x ** i, 0);
  const index = a.slice(1).reduce((sum, each, i) => sum + (i + 1) * each * x ** i, 0);
  return 10 ** (level + index * (wanted - x));
}

/** Cen A is not in that work, and is measured on the maps that the Galaxy is fitted to. */
export const BRIGHT_SOURCES: BrightSource[] = [
  ...PUBLISHED.map((source) => ({
    ...source,
    kelvinSteradians: (hertz: number) =>
      (fluxJy(source, hertz) * JANSKY * wavelengthM(hertz) ** 2) / (2 * BOLTZMANN_J_PER_K),
  })),
  ...model.sources.map((source) => ({
    ...source,
    kelvinSteradians: (hertz: number) => source.kelvinSr * (hertz / (1e6 * model.frequencyMHz)) ** source.index,
  })),
];
