/** The sections of a listing that give the currents under many plane waves as a pattern, for a PT card of 1 to 3. */
import { exponential, fixed, indented, magnitudeAndPhase, section, whole } from '../../../formats/nec/columns.ts';
import type { Job } from '../../../formats/nec/job.ts';
import type { Deck } from '../../../formats/nec/read.ts';
import { decibels } from '../../../math/numbers.ts';
import type { DeckRun } from '../result.ts';
import { shownCurrents } from './currents.ts';
import { senseOf } from './ports.ts';

export function* receivingSections(deck: Deck, { receiving }: Job, runs: DeckRun[]): Generator<string> {
  const waves = runs.flatMap((run) => (run.planeWave ? { ...run.planeWave, currents: shownCurrents(run, deck) } : []));
  if (!receiving || waves.length === 0) return;
  const [{ etaDeg, axialRatio = 0 }] = waves;
  const ofWave = [
    `ETA:${fixed(etaDeg, 8, 2)} DEGREES`,
    `TYPE: ${senseOf(axialRatio)}`,
    `AXIAL RATIO:${fixed(Math.abs(axialRatio), 7, 3)}`,
  ];
  const angles = waves.map(({ thetaDeg, phiDeg }) => fixed(thetaDeg, 8, 2) + fixed(phiDeg, 9, 2));
  if (receiving.isListed) {
    const rows = waves.flatMap(({ currents }, w) =>
      currents.map(([number, value]) => angles[w] + magnitudeAndPhase(value, [14, 9], 2) + whole(number, 7)),
    );
    yield section(24, '-------- RECEIVING PATTERN PARAMETERS --------', [
      ...indented(33, ofWave),
      '',
      ...indented(24, ['THETA     PHI      ----- CURRENT ----    SEG', '(DEG)    (DEG)     MAGNITUDE    PHASE    No:']),
      indented(21, rows).join('\n'),
    ]);
  }
  if (!receiving.isNormalised) return;
  // As in NEC-2, of the last segment that is shown.
  const [number] = waves[0].currents.at(-1)!;
  const sizes = waves.map(({ currents }) => Math.hypot(...currents.at(-1)![1]));
  const peak = sizes.reduce((a, b) => Math.max(a, b));
  const rows = sizes
    .map((size) => size / (peak || 1))
    .map((size, w) => angles[w] + fixed(decibels(size ** 2), 10, 2) + exponential(size, 13, 4));
  yield section(21, '---- NORMALIZED RECEIVING PATTERN ----', [
    ...indented(22, [`NORMALIZATION FACTOR:${exponential(peak, 12, 4)}`, ...ofWave, `SEGMENT No: ${number}\n`]),
    ...indented(22, ['THETA     PHI       ---- PATTERN ----', '(DEG)    (DEG)       DB     MAGNITUDE']),
    indented(19, rows).join('\n'),
  ]);
}
