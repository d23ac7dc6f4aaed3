/** The sections of a listing that describe sources, and what is found at the ends of lines. */
import { exponential, fixed, indented, magnitudeAndPhase, pair, section, whole } from '../../../formats/nec/columns.ts';
import * as c from '../../../math/complex.ts';
import type { DeckRun } from '../result.ts';

type Port = NonNullable<DeckRun['networkPorts']>[number];

function portRow({ tag, absoluteSegment, volts, currentA }: Port): string {
  const v = c.complex(...volts);
  const i = c.complex(...currentA);
  const ratio = (a: c.Complex, b: c.Complex): c.Complex => (c.magnitudeSquared(b) > 0 ? c.divide(a, b) : c.ZERO);
  const values = [v, i, ratio(v, i), ratio(i, v)].map((value) => pair(c.toPair(value)));
  return (
    whole(tag, 5) +
    whole(absoluteSegment, 6) +
    values.join('') +
    exponential(c.multiply(v, c.conjugate(i)).re / 2, 12, 4)
  );
}

/** As a listing names a wave's polarisation. */
export function senseOf(axialRatio = 0): string {
  return axialRatio === 0 ? 'LINEAR' : axialRatio > 0 ? 'RIGHT' : 'LEFT';
}

function excitationLines({ planeWave, currentElement }: DeckRun): string[] {
  if (currentElement) {
    const { atM, alphaDeg, betaDeg, momentAm } = currentElement;
    const values = atM.map((metres) => fixed(metres, 11, 5)).join('') + fixed(alphaDeg, 9, 2) + fixed(betaDeg, 12, 2);
    return [
      `${' '.repeat(38)}CURRENT SOURCE`,
      `${' '.repeat(21)}-- POSITION (METERS) --       ORIENTATION (DEG)`,
      `${' '.repeat(21)}X          Y          Z       ALPHA        BETA   DIPOLE MOMENT`,
      ' '.repeat(14) + values + fixed(momentAm, 12, 3),
    ];
  }
  if (!planeWave) return [];
  const { thetaDeg, phiDeg, etaDeg, axialRatio = 0 } = planeWave;
  const [theta, phi, eta] = [thetaDeg, phiDeg, etaDeg].map((angle) => fixed(angle, 8, 2));
  const kind = `TYPE - ${senseOf(axialRatio)}  AXIAL RATIO:${fixed(Math.abs(axialRatio), 7, 3)}`;
  return [`  PLANE WAVE - THETA:${theta} deg, PHI:${phi} deg, ETA=${eta.slice(1)} DEG, ${kind}`];
}

export function* sourceSections(run: DeckRun): Generator<string> {
  const { sources, networkPorts, asymmetry } = run;
  if (sources.length === 0) yield section(29, '---------- EXCITATION ----------', excitationLines(run));
  if (asymmetry) {
    const segments = asymmetry.between.map(({ absoluteSegment }) => absoluteSegment).join(' AND ');
    yield section(3, 'MAXIMUM RELATIVE ASYMMETRY OF THE DRIVING POINT ADMITTANCE', [
      `   MATRIX IS${exponential(asymmetry.largest, 11, 3)} FOR SEGMENTS ${segments}`,
      `   RMS RELATIVE ASYMMETRY IS${exponential(asymmetry.rms, 11, 3)}`,
    ]);
  }
  if (networkPorts) {
    yield section(26, '--------- STRUCTURE EXCITATION DATA AT NETWORK CONNECTION POINTS --------', [
      '  TAG   SEG       VOLTAGE (VOLTS)          CURRENT (AMPS)         IMPEDANCE (OHMS)       ADMITTANCE (MHOS)     POWER',
      '  No:   No:     REAL      IMAGINARY     REAL      IMAGINARY     REAL      IMAGINARY     REAL      IMAGINARY   (WATTS)',
      ...networkPorts.map(portRow),
    ]);
  }
  if (sources.length === 0) return;
  yield section(24, '--------- ANTENNA INPUT PARAMETERS ---------', [
    '  TAG   SEG       VOLTAGE (VOLTS)         CURRENT (AMPS)         IMPEDANCE (OHMS)        ADMITTANCE (MHOS)     POWER',
    '  No:   No:     REAL      IMAGINARY     REAL      IMAGINARY     REAL      IMAGINARY    REAL       IMAGINARY   (WATTS)',
    sources.map(portRow).join('\n'),
  ]);
}

export function isolationSection(couplings: NonNullable<DeckRun['couplings']>): string {
  const rows = couplings.map(({ from, to, greatestDb, loadOhm, inputOhm }) => {
    const ends = [from, to].map(
      ({ tag, segment, absoluteSegment }) => whole(tag, 5) + whole(segment, 5) + whole(absoluteSegment, 6),
    );
    const impedances = [loadOhm, inputOhm].map(([re, im]) => exponential(re, 14, 5) + exponential(im, 13, 5));
    return ends.join(' ') + fixed(greatestDb, 11, 3) + impedances.join('');
  });
  return section(24, '----------- ISOLATION DATA -----------', [
    '',
    ' ------- COUPLING BETWEEN ------     MAXIMUM     ---------- FOR MAXIMUM COUPLING ----------',
    '            SEG              SEG    COUPLING  LOAD IMPEDANCE (2ND SEG)         INPUT IMPEDANCE ',
    ' TAG  SEG   No:   TAG  SEG   No:      (DB)        REAL     IMAGINARY         REAL       IMAGINARY',
    rows.join('\n'),
  ]);
}

/** Of the last source, over the runs of one sweep. */
export function impedanceSection(runs: DeckRun[], toOhm?: number): string {
  const sources = runs.map(({ sources }) => sources[sources.length - 1]);
  const reference = toOhm ?? Math.max(...sources.map(({ impedanceOhm }) => Math.hypot(...impedanceOhm)));
  const rows = sources.map(({ impedanceOhm: [re, im] }, i) => {
    const columns = [1, reference].map(
      (unit) =>
        exponential(re / unit, 14, 4) +
        exponential(im / unit, 13, 4) +
        magnitudeAndPhase([re / unit, im / unit], [13, 9], 2),
    );
    return fixed(runs[i].frequencyMHz, 10, 3) + columns.join('');
  });
  return section(29, '-------- INPUT IMPEDANCE DATA --------', [
    `${' '.repeat(38)}SOURCE SEGMENT No: ${sources[0].absoluteSegment}`,
    ...indented(35, [`NORMALIZATION FACTOR:${exponential(reference, 12, 5)}\n`]),
    '              ----------- UNNORMALIZED IMPEDANCE ----------    ------------ NORMALIZED IMPEDANCE -----------',
    '      FREQ    RESISTANCE    REACTANCE    MAGNITUDE    PHASE    RESISTANCE    REACTANCE    MAGNITUDE    PHASE',
    '       MHz       OHMS         OHMS         OHMS     DEGREES       OHMS         OHMS         OHMS     DEGREES',
    rows.join('\n'),
  ]);
}
