import { expect, test } from 'vitest';
import { BRIGHT_SOURCES } from '../../../engine/sky/bright-sources.ts';

// Perley and Butler 2017, ApJS 230, 7.
test.each([
  ['Vir A', 74, 2009],
  ['Hyd A', 74, 601],
  ['Cyg A', 74, 17077],
  ['Tau A', 327, 1131],
  ['Cas A', 327, 5287],
])('%s at %i MHz has %i Jy', (name, mhz, jansky) => {
  const kelvinSteradians = BRIGHT_SOURCES.find((source) => source.name === name).kelvinSteradians(1e6 * mhz);
  expect((2 * 1380.649 * kelvinSteradians) / (299.792458 / mhz) ** 2 / jansky).toBeCloseTo(1, 2);
});
