/** The sections of a listing that give near fields, ground waves and patterns. */
import { exponential, fixed, indented, magnitudeAndPhase, section } from '../../../formats/nec/columns.ts';
import type { GainPart, PatternRequest } from '../../../formats/nec/job.ts';
import type { Terrain } from '../../../geometry/ground.ts';
import * as c from '../../../math/complex.ts';
import { DECIBEL_FLOOR, decibels, DEGREE, range } from '../../../math/numbers.ts';
import type { DeckRun } from '../result.ts';

type Pattern = DeckRun['pattern'];

export function nearFieldSection({ field, points }: NonNullable<DeckRun['nearFields']>[number]): string {
  const [letter, unit] = field === 'electric' ? ['E', 'VOLTS/M'] : ['H', ' AMPS/M'];
  const rows = points.map(
    ({ atM, values }) =>
      atM.map((metres) => fixed(metres, 10, 4)).join('') +
      values.map((value) => magnitudeAndPhase(value, [13, 8], 2)).join(''),
  );
  const lines = [
    `     ------- LOCATION -------     ------- ${letter}X ------    ------- ${letter}Y ------    ------- ${letter}Z ------`,
    '      X         Y         Z       MAGNITUDE   PHASE    MAGNITUDE   PHASE    MAGNITUDE   PHASE',
    `    METERS    METERS    METERS     ${unit}  DEGREES    ${unit}   DEGREES     ${unit}  DEGREES`,
    rows.join('\n'),
  ];
  return field === 'electric'
    ? section(29, '-------- NEAR ELECTRIC FIELDS --------', lines)
    : section(35, '-------- NEAR MAGNETIC FIELDS ---------', ['', ...lines]);
}

export function groundWaveSection(points: NonNullable<DeckRun['groundWaves']>[number]): string {
  const rows = points.map(
    ({ rhoM, phiDeg, zM, voltsPerM }) =>
      fixed(rhoM, 10, 2) +
      fixed(phiDeg, 8, 2) +
      fixed(zM, 10, 2) +
      voltsPerM.map((value) => magnitudeAndPhase(value, [13, 8], 2)).join(''),
  );
  return section(29, '------- RADIATED FIELDS NEAR GROUND --------', [
    '',
    '    ------- LOCATION -------     --- E(THETA) ---     ---- E(PHI) ----    --- E(RADIAL) ---',
    '      RHO    PHI        Z           MAG    PHASE         MAG    PHASE        MAG     PHASE',
    '    METERS DEGREES    METERS      VOLTS/M DEGREES      VOLTS/M DEGREES     VOLTS/M  DEGREES',
    rows.join('\n'),
  ]);
}

interface Polarisation {
  gainsDb: Record<GainPart, number>;
  axialRatio: number;
  tiltDeg: number;
  sense: string;
}

/** From the Stokes parameters of the field. */
function polarisationOf({ gainDbi, fieldV = [] }: Pattern[number]): Polarisation {
  const [theta, phi] = fieldV.map((part) => c.complex(...part));
  const total = c.magnitudeSquared(theta) + c.magnitudeSquared(phi);
  const cross = c.scale(c.multiply(phi, c.conjugate(theta)), 2 / (total || 1));
  const unbalance = (c.magnitudeSquared(theta) - c.magnitudeSquared(phi)) / (total || 1);
  const axialRatio = Math.abs(cross.im) / (1 + Math.hypot(unbalance, cross.re));
  const gain = (fraction: number): number =>
    Math.max(DECIBEL_FLOOR, gainDbi + decibels(fraction > 1e-12 ? fraction : 0));
  const major = 1 / (1 + axialRatio ** 2);
  return {
    gainsDb: {
      major: gain(major),
      minor: gain(1 - major),
      vertical: gain((1 + unbalance) / 2),
      horizontal: gain((1 - unbalance) / 2),
      total: gain(1),
    },
    axialRatio,
    tiltDeg: Math.atan2(cross.re, unbalance) / 2 / DEGREE,
    sense: axialRatio <= 1e-5 ? 'LINEAR' : cross.im > 0 ? 'LEFT' : 'RIGHT',
  };
}

function patternRow(direction: Pattern[number], { byAxes }: PatternRequest, toRange: c.Complex): string {
  const { gainsDb, axialRatio, tiltDeg, sense } = polarisationOf(direction);
  const parts = byAxes ? [gainsDb.major, gainsDb.minor] : [gainsDb.vertical, gainsDb.horizontal];
  const fields = (direction.fieldV ?? []).map((part) => c.toPair(c.multiply(c.complex(...part), toRange)));
  return (
    fixed(direction.thetaDeg, 8, 2) +
    fixed(direction.phiDeg, 10, 2) +
    [...parts, gainsDb.total].map((gain, i) => fixed(gain, i === 0 ? 10 : 9, 2)).join('') +
    fixed(axialRatio, 12, 4) +
    fixed(tiltDeg, 10, 2) +
    ` ${sense.padEnd(6)}` +
    fields.map((part) => magnitudeAndPhase(part, [12, 10], 2)).join('')
  );
}

function terrainSection({ screen, cliff }: Terrain): string {
  const ofScreen = screen && [
    '--- RADIAL WIRE GROUND SCREEN ---',
    `NUM OF WIRES= ${screen.radials}`,
    `WIRE LENGTH=${fixed(screen.radius, 9, 2)} METERS`,
    `WIRE RADIUS=${exponential(screen.wireRadius, 11, 3)} METERS`,
  ];
  const ofCliff = cliff && [
    `--- ${cliff.shape.toUpperCase()} CLIFF ---`,
    `EDGE DISTANCE=${fixed(cliff.distance, 10, 2)} METERS`,
    `       HEIGHT=${fixed(cliff.depth, 10, 2)} METERS`,
    '--- SECOND MEDIUM ---',
    `RELATIVE DIELECTRIC CONST=${fixed(cliff.permittivity, 11, 3)}`,
    `      GROUND CONDUCTIVITY=${fixed(cliff.conductivity, 11, 3)} MHOS`,
  ];
  const lines = indented(31, [...(ofScreen ?? []), ...(ofCliff ?? [])]);
  return section(31, '------ FAR FIELD GROUND PARAMETERS ------', ['', '', ...lines]);
}

const GAIN_HEADINGS: Record<GainPart, string> = {
  major: 'MAJOR AXIS',
  minor: 'MINOR AXIS',
  vertical: 'VERTICAL',
  horizontal: 'HORIZONTAL',
  total: 'TOTAL ',
};

/** In three columns, each read downward. */
function normalisedSection(pattern: Pattern, { part, toDb }: NonNullable<PatternRequest['normalised']>): string {
  const gains = pattern.map((direction) => polarisationOf(direction).gainsDb[part]);
  const reference = toDb ?? gains.reduce((a, b) => Math.max(a, b), DECIBEL_FLOOR);
  const cells = pattern.map(({ thetaDeg, phiDeg }, i) =>
    [thetaDeg, phiDeg, gains[i] - reference].map((value) => fixed(value, 10, 2)).join(''),
  );
  const [first, second, third] = [2, 1, 0].map((spare) => Math.floor((cells.length + spare) / 3));
  const columns = [first, second, third].map((count) => cells.splice(0, count));
  return section(30, '---------- NORMALIZED GAIN ----------', [
    `${GAIN_HEADINGS[part]} GAIN`.padStart(part === 'total' ? 56 : 55),
    `${' '.repeat(35)}NORMALIZATION FACTOR: ${reference.toFixed(2)} db`,
    '',
    '    ---- ANGLES ----                ---- ANGLES ----                ---- ANGLES ----',
    '    THETA      PHI        GAIN      THETA      PHI        GAIN      THETA      PHI       GAIN',
    '   DEGREES   DEGREES        DB     DEGREES   DEGREES        DB     DEGREES   DEGREES       DB',
    range(first)
      .map((row) => columns.flatMap((column) => column[row] ?? []).join('  '))
      .join('\n'),
  ]);
}

export function* patternSections(
  pattern: Pattern,
  request: PatternRequest,
  average: NonNullable<DeckRun['averageGains']>[number] | undefined,
  wavelength: number,
): Generator<string> {
  const { rangeM, terrain, normalised } = request;
  if (terrain) yield terrainSection(terrain);
  const lagDeg = 360 * (((rangeM ?? 0) / wavelength) % 1);
  const toRange = rangeM ? c.polar(1 / rangeM, -lagDeg * DEGREE) : c.ONE;
  const ofRange = rangeM
    ? [
        `RANGE:${exponential(rangeM, 14, 6)} METERS`,
        `EXP(-JKR)/R:${exponential(1 / rangeM, 13, 5)} AT PHASE:${fixed(-lagDeg, 8, 2)} DEGREES\n`,
      ]
    : [];
  const kind = request.isDirective ? '--- DIRECTIVE GAINS ---' : '----- POWER GAINS -----';
  const rows = request.average === 'only' ? [] : pattern.map((each) => patternRow(each, request, toRange));
  yield section(29, '---------- RADIATION PATTERNS -----------', [
    '',
    ...indented(29, ofRange),
    ` ---- ANGLES -----     ${kind}       ---- POLARIZATION ----   ---- E(THETA) ----    ----- E(PHI) ------`,
    `  THETA      PHI       ${request.byAxes ? 'MAJOR    MINOR' : 'VERTC    HORIZ'}    TOTAL       AXIAL      TILT  SENSE   MAGNITUDE    PHASE    MAGNITUDE     PHASE`,
    [
      ' DEGREES   DEGREES        DB       DB       DB       RATIO   DEGREES            VOLTS/M   DEGREES     VOLTS/M   DEGREES',
    ]
      .concat(rows)
      .join('\n'),
  ]);
  if (average) {
    const angle = (average.solidAngleSr / Math.PI).toFixed(4);
    const gain = exponential(average.gain, 12, 4);
    yield section(2, `AVERAGE POWER GAIN:${gain} - SOLID ANGLE USED IN AVERAGING: (+${angle})*PI STERADIANS`, []).slice(
      0,
      -1,
    );
  }
  if (normalised && pattern.length > 0) yield normalisedSection(pattern, normalised);
}
