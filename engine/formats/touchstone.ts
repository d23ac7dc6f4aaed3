/** Touchstone: S-parameters out in version 1.1, and a measured impedance in. */
import { InputError } from '../errors.ts';
import type { Complex } from '../math/complex.ts';
import { impedanceOf, scatteringOf } from '../math/network.ts';
import * as m from '../math/small-matrix.ts';
import { readNetwork } from './touchstone/read.ts';

export { scatteringOf };

export function writeTouchstone(
  points: { frequencyMHz: number; admittance: m.SmallMatrix }[],
  referenceOhm = 50,
  ports: string[] = [],
): string {
  const ascending = [...new Map(points.map((point) => [point.frequencyMHz, point])).values()].sort(
    (a, b) => a.frequencyMHz - b.frequencyMHz,
  );
  const records = ascending.map(({ frequencyMHz, admittance }) => {
    const s = scatteringOf(admittance, referenceOhm);
    // A two-port goes on one line, by columns. Any other starts a line for each row, with at most four entries on it.
    const rows = s.length === 2 ? [m.transpose(s).flat()] : s;
    const lines = rows.map((row) =>
      row
        .map(({ re, im }, i) => `${i > 0 && i % 4 === 0 ? '\n' : ''} ${re.toExponential(8)} ${im.toExponential(8)}`)
        .join(''),
    );
    return frequencyMHz + lines.join('\n');
  });
  const names = ports.map((name, i) => `! Port ${i + 1}: ${name.replace('°', ' deg').replace(/[^ -~]/g, '?')}`);
  return ['! Computed by Dishwright', ...names, `# MHz S RI R ${referenceOhm}`, ...records, ''].join('\n');
}

export interface MeasuredImpedance {
  frequencyMHz: number;
  ohm: Complex;
}

/** At the first port, with any others ended in its reference. */
export function readTouchstone(text: string, fileName: string): MeasuredImpedance[] {
  const { points, referenceOhm } = readNetwork(text, fileName);
  if (referenceOhm === null) throw new InputError('the reference impedance is not known', { file: fileName });
  return points.map(({ line, frequencyMHz, s }) => {
    const ohm = impedanceOf(s[0][0], referenceOhm);
    if (!ohm) throw new InputError('this is an open circuit, which has no impedance', { file: fileName, line });
    return { frequencyMHz, ohm };
  });
}
