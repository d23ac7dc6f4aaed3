/** The sections of a listing that give currents, charges and the power budget. */
import { exponential, fixed, indented, magnitudeAndPhase, pair, section, whole } from '../../../formats/nec/columns.ts';
import type { Deck } from '../../../formats/nec/read.ts';
import type { Segments } from '../../../geometry/segments.ts';
import type { ComplexPair } from '../../../math/complex.ts';
import type { DeckRun } from '../result.ts';

/** Those that the run shows, each after its segment's number from 1. */
export function shownCurrents({ chosenCurrents, currentsA = [] }: DeckRun, { tags }: Deck): [number, ComplexPair][] {
  if (chosenCurrents) return chosenCurrents.map(({ absoluteSegment, currentA }) => [absoluteSegment, currentA]);
  return currentsA
    .map((value, j): [number, ComplexPair] => [j + 1, value])
    .filter(([number]) => !tags.isLeftOut(number - 1));
}

export function* currentSections(run: DeckRun, deck: Deck, segments: Segments, wavelength: number): Generator<string> {
  const row = (number: number, value: ComplexPair): string => {
    const j = deck.tags.indexOf(number - 1);
    const place = segments.centre(j).map((metres) => fixed(metres / wavelength, 10, 4));
    const length = fixed(segments.length(j) / wavelength, 10, 5);
    const label = whole(number, 6) + whole(deck.tags.labelOf(j).tag, 5);
    return label + place.join('') + length + pair(value) + magnitudeAndPhase(value, [12, 9], 3);
  };
  const currents = shownCurrents(run, deck).map((each) => row(...each));
  if (currents.length > 0) {
    yield section(27, '-------- CURRENTS AND LOCATION --------', [
      `${' '.repeat(34)}DISTANCES IN WAVELENGTHS\n`,
      '   SEG  TAG    COORDINATES OF SEGM CENTER     SEGM    ------------- CURRENT (AMPS) -------------',
      '   No:  No:       X         Y         Z      LENGTH     REAL      IMAGINARY    MAGN        PHASE',
      currents.join('\n'),
    ]);
  }
  if (run.charges) {
    yield section(34, '------ CHARGE DENSITIES ------', [
      `${' '.repeat(37)}DISTANCES IN WAVELENGTHS\n`,
      '   SEG   TAG    COORDINATES OF SEG CENTER     SEG          CHARGE DENSITY (COULOMBS/METER)',
      '   No:   No:     X         Y         Z       LENGTH     REAL      IMAGINARY     MAGN       PHASE',
      run.charges.map(({ absoluteSegment, coulombsPerM }) => row(absoluteSegment, coulombsPerM)).join('\n'),
    ]);
  }
  if (!run.power) return;
  const { inputW, radiatedW, structureLossW, networkLossW } = run.power;
  const watts = {
    'INPUT POWER': inputW,
    'RADIATED POWER': radiatedW,
    'STRUCTURE LOSS': structureLossW,
    'NETWORK LOSS': networkLossW,
  };
  const lines = Object.entries(watts).map(([name, value]) => `${name.padEnd(14)}=${exponential(value, 12, 4)} Watts`);
  lines.push(`EFFICIENCY    =${fixed((100 * radiatedW) / inputW, 8, 2)} Percent`);
  yield section(31, '---------- POWER BUDGET ---------', indented(31, lines));
}
