/** The cards that ask for a solution, and for its far field. */
import type { Cliff, Terrain } from '../../geometry/ground.ts';
import { range, significant } from '../../math/numbers.ts';
import type { Card } from './card.ts';
import { GAIN_PARTS, type AnglesDeg, type GroundWavePoint, type PatternRequest } from './job.ts';
import type { Program, ProgramCards } from './program.ts';

/** By RP's mode. Those from 4 include the radial screen. */
const CLIFFS: Record<number, Cliff['shape'] | undefined> = { 2: 'linear', 3: 'circular', 5: 'linear', 6: 'circular' };

/** Over a ground, as in NEC-2, θ stops at 90°. */
export const LOWEST_THETA_DEG = 90.01;

/** θ runs fastest. A count of zero means one. */
export function angleGrid(counts: number[], first: number[], steps: number[]): AnglesDeg[] {
  const [thetas, phis] = counts.map((count) => count || 1);
  const angle = (axis: number, index: number): number => significant(first[axis] + index * steps[axis], 12);
  return range(thetas * phis).map((i) => [angle(0, i % thetas), angle(1, Math.floor(i / thetas))]);
}

function cliffOf(card: Card, program: Program, mode: number): Cliff | undefined {
  const { cliff } = program;
  const shape = CLIFFS[mode] ?? (mode === 0 ? cliff?.shape : undefined);
  if (!shape) return undefined;
  if (!cliff) return void card.notice(`mode ${mode} is for a cliff, but no GN or GD card gives one`);
  const { card: given, ...medium } = cliff;
  if (mode === 0) given.notice(`names a ${shape} cliff, which every pattern takes, as in NEC-4; NEC-2 needs RP 2 or 3`);
  else if (cliff.shape && cliff.shape !== shape)
    given.notice(`has NEC-4's flag for a ${cliff.shape} cliff, but RP mode ${mode} makes it ${shape}`);
  program.useCliff();
  return { ...medium, shape };
}

function terrainOf(card: Card, program: Program, mode: number): Terrain | undefined {
  const { ground } = program.settings.surroundings;
  if (!ground) {
    if (mode > 0) card.notice(`mode ${mode} is for a ground, but no GN card gives one`);
    return undefined;
  }
  const screen = ground.kind === 'perfect' ? undefined : ground.screen;
  if (mode >= 4 && !screen) card.notice(`mode ${mode} is for a radial screen, but the GN card has none`);
  if (mode < 4 && screen)
    card.notice('leaves the radial screen out of the pattern, as in NEC-2; modes 4 to 6 include it');
  const terrain = { screen: mode >= 4 ? screen : undefined, cliff: cliffOf(card, program, mode) };
  return terrain.screen || terrain.cliff ? terrain : undefined;
}

function patternOf(card: Card, program: Program): PatternRequest {
  const f = card.read(
    ['mode', 'θ count', 'φ count', 'XNDA'],
    ['θ', 'φ', 'θ step', 'φ step', 'range', 'normalising gain'],
  );
  const counts = [f['θ count'] || 1, f['φ count'] || 1];
  program.allowPoints(card, counts);
  const anglesDeg = angleGrid(counts, [f.θ, f.φ], [f['θ step'], f['φ step']]);
  if (program.settings.surroundings.ground && anglesDeg.every(([theta]) => theta > LOWEST_THETA_DEG))
    card.notice('has only directions below the ground, where there is no pattern');
  const [axes, normalised, directive, average] = [1000, 100, 10, 1].map((place) => Math.floor(f.XNDA / place) % 10);
  const part = GAIN_PARTS[normalised - 1];
  if (f.XNDA < 0 || f.XNDA > 9999) card.fail(`XNDA is ${f.XNDA}; it must be four digits`);
  if (normalised > 0 && !part) card.notice(`XNDA asks for normalised gain ${normalised} of 5, which was passed over`);
  if (f.range < 0) card.notice('has a negative range, which was passed over');
  return {
    anglesDeg,
    isDirective: directive > 0,
    terrain: terrainOf(card, program, f.mode),
    byAxes: axes === 0,
    average: average === 0 || counts.includes(1) ? undefined : average === 2 ? 'only' : 'also',
    rangeM: f.range > 0 ? f.range : undefined,
    normalised: part && { part, toDb: f['normalising gain'] || undefined },
  };
}

function groundWaveOf(card: Card, program: Program): GroundWavePoint[] {
  const f = card.read(['mode', 'z count', 'φ count', 'XNDA'], ['z', 'φ', 'z step', 'φ step', 'distance'], 1);
  const counts = [f['z count'] || 1, f['φ count'] || 1];
  program.allowPoints(card, counts);
  const { mode } = f;
  if (f.distance <= 0) card.fail(`mode ${mode} needs a distance from the z axis, in its ninth field`);
  const grid = angleGrid(counts, [f.z, f.φ], [f['z step'], f['φ step']]);
  const { ground } = program.settings.surroundings;
  if (ground && grid.some(([z]) => z < 0)) card.fail(`mode ${mode} has heights below the ground; use an NE card there`);
  if (ground && ground.kind !== 'perfect' && ground.screen)
    card.notice('leaves the radial screen out of the ground wave, as in NEC-2');
  return grid.map(([zM, phiDeg]) => ({ rhoM: f.distance, phiDeg, zM }));
}

export const patternCards: ProgramCards = {
  RP(card, program) {
    const { mode } = card.read(['mode', 'field 2', 'field 3', 'field 4'], [], 6);
    if (mode < 0 || mode > 6) card.fail(`mode ${mode} is not supported; the modes are 0 to 6`);
    if (mode === 1) program.execute(card, { groundWaves: [groundWaveOf(card, program)] });
    else program.execute(card, { patterns: [patternOf(card, program)] });
  },

  XQ(card, program) {
    const { cuts } = card.read(['cuts'], [], 9);
    const azimuths = [[], [0], [90], [0, 90]][cuts] ?? card.fail(`option is ${cuts}; it must be 0, 1, 2 or 3`);
    const patterns = azimuths.map((phi) => ({
      anglesDeg: angleGrid([91, 1], [0, phi], [1, 0]),
      isDirective: false,
      terrain: terrainOf(card, program, 0),
    }));
    program.execute(card, { patterns });
  },
};
