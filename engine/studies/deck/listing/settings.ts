/** The sections of a listing that describe one job: its frequency, loads, ground and networks. */
import { wavelengthM } from '../../../constants.ts';
import { exponential, fixed, indented, pair, section, whole } from '../../../formats/nec/columns.ts';
import type { Job } from '../../../formats/nec/job.ts';
import type { Deck } from '../../../formats/nec/read.ts';
import { relativePermittivity } from '../../../geometry/ground.ts';
import type { Segments } from '../../../geometry/segments.ts';
import type { Circuit } from '../../../geometry/wires.ts';
import { toPair } from '../../../math/complex.ts';
import { distance } from '../../../math/vector.ts';

const GROUND_METHODS = {
  reflection: 'REFLECTION COEFFICIENT APPROXIMATION',
  sommerfeld: 'SOMMERFELD SOLUTION',
  mininec: 'MININEC: PERFECT FOR THE CURRENTS',
};

/** Resistance, inductance, capacitance, the two parts of an impedance, and conductivity; then the kind. */
function circuitColumns(circuit: Circuit, frequencyHz: number): [number[], string] {
  if (circuit.kind === 'metal') return [[0, 0, 0, 0, 0, circuit.conductivity], '    WIRE  '];
  if (circuit.kind === 'insulation') {
    const sleeve = `DIELECTRIC CONST ${circuit.permittivity}, RADIUS ${circuit.outerRadius} METERS`;
    return [[0, 0, 0, 0, 0, circuit.conductivity ?? 0], `  INSULATION, ${sleeve}`];
  }
  if (circuit.kind === 'fixed' || circuit.kind === 'tabulated') {
    const ohm = circuit.kind === 'fixed' ? circuit.ohm : circuit.ohmAt(frequencyHz);
    return [[0, 0, 0, ...toPair(ohm), 0], '  FIXED IMPEDANCE '];
  }
  const kind = circuit.isPerMetre ? `${circuit.kind} (per meter)` : circuit.kind.replace('series', ' series ');
  return [[circuit.resistance, circuit.inductance, circuit.capacitance, 0, 0, 0], `  ${kind.toUpperCase()}`];
}

function loadingLines({ loadRows, loads, frequencyHz }: Job): string[] {
  if (loadRows.length === 0) return indented(33, ['THIS STRUCTURE IS NOT LOADED']);
  const rows = loadRows.map(({ tag, first, last, circuit }) => {
    const numbers = [tag, first, last || first].map((number) => (number ? whole(number, 5) : ' '.repeat(5)));
    const [values, kind] = circuitColumns(circuit, frequencyHz);
    const columns = values.map((value) => (value ? exponential(value, 12, 4) : ' '.repeat(12)));
    return `${tag || first ? ` ${numbers.join('')}` : '  ALL'.padEnd(15)}${columns.join('')} ${kind}`;
  });
  const isTwice = new Set(loads.map(({ segment }) => segment)).size < loads.length;
  return [
    '  LOCATION        RESISTANCE  INDUCTANCE  CAPACITANCE     IMPEDANCE (OHMS)   CONDUCTIVITY  CIRCUIT',
    '  ITAG FROM THRU     OHMS       HENRYS      FARADS       REAL     IMAGINARY   MHOS/METER      TYPE',
    rows.join('\n'),
    ...(isTwice ? ['  NOTE, SOME OF THE ABOVE SEGMENTS HAVE BEEN LOADED TWICE - IMPEDANCES ADDED'] : []),
  ];
}

function environmentLines({ surroundings: { ground }, frequencyHz }: Job): string[] {
  if (!ground) return ['FREE SPACE'];
  if (ground.kind === 'perfect') return ['PERFECT GROUND'];
  const { re, im } = relativePermittivity(ground, frequencyHz);
  const ofScreen = ground.screen && [
    'RADIAL WIRE GROUND SCREEN',
    `${ground.screen.radials} WIRES`,
    `WIRE LENGTH:${fixed(ground.screen.radius, 9, 2)} METERS`,
    `WIRE RADIUS:${exponential(ground.screen.wireRadius, 11, 3)} METERS`,
    'MEDIUM UNDER SCREEN -',
  ];
  return [
    ...(ofScreen ?? []),
    `FINITE GROUND - ${GROUND_METHODS[ground.kind]}`,
    `RELATIVE DIELECTRIC CONST:${fixed(ground.permittivity, 0, 3)}`,
    `CONDUCTIVITY:${exponential(ground.conductivity, 11, 3)} MHOS/METER`,
    `COMPLEX DIELECTRIC CONSTANT:${exponential(re, 12, 4)}-${exponential(-im, 0, 4).trim()}j`,
  ];
}

const NETWORK_HEADINGS = {
  admittances: [
    '  -- FROM -  --- TO --            -------- ADMITTANCE MATRIX ELEMENTS (MHOS) ---------',
    '  TAG   SEG  TAG   SEG   ----- (ONE,ONE) ------   ----- (ONE,TWO) -----   ----- (TWO,TWO) -------',
    '  No:   No:  No:   No:      REAL      IMAGINARY      REAL     IMAGINARY       REAL      IMAGINARY',
  ],
  line: [
    '  -- FROM -  --- TO --      TRANSMISSION LINE        --------- SHUNT ADMITTANCES (MHOS) ---------   LINE',
    '  TAG   SEG  TAG   SEG    IMPEDANCE      LENGTH     ----- END ONE -----      ----- END TWO -----   TYPE',
    '  No:   No:  No:   No:         OHMS      METERS      REAL      IMAGINARY      REAL      IMAGINARY',
  ],
};

function networkLines({ tags }: Deck, segments: Segments, { networks }: Job): string[] {
  return [...Map.groupBy(networks, ({ twoPort }) => twoPort.kind)].flatMap(([kind, own]) => [
    ...NETWORK_HEADINGS[kind],
    ...own.map(({ segments: [from, to], twoPort }) => {
      const ends = [from, to].map((j) => whole(tags.labelOf(j).tag, 5) + whole(tags.numberOf(j) + 1, 6)).join('');
      if (twoPort.kind === 'admittances')
        return [ends, ...[twoPort.y11, twoPort.y12, twoPort.y22].map((y) => pair(toPair(y)))].join(' ');
      const length = twoPort.length > 0 ? twoPort.length : distance(segments.centre(from), segments.centre(to));
      const shunts = twoPort.shunts.map((y) => pair(toPair(y)));
      return [ends, pair([twoPort.ohm, length]), ...shunts, twoPort.isCrossed ? ' CROSSED' : 'STRAIGHT'].join(' ');
    }),
  ]);
}

export function* jobSections(deck: Deck, segments: Segments, job: Job): Generator<string> {
  const { exactWithinWavelengths = 1, hasThickKernel } = job.surroundings;
  yield section(31, '--------- FREQUENCY --------', [
    ...indented(32, [
      `FREQUENCY :${exponential(job.frequencyHz / 1e6, 11, 4)} MHz`,
      `WAVELENGTH:${exponential(wavelengthM(job.frequencyHz), 11, 4)} Mtr\n`,
    ]),
    ...indented(24, [
      'APPROXIMATE INTEGRATION EMPLOYED FOR SEGMENTS ',
      `THAT ARE MORE THAN ${exactWithinWavelengths.toFixed(3)} WAVELENGTHS APART`,
      ...(hasThickKernel ? ['THE EXTENDED THIN WIRE KERNEL WILL BE USED'] : []),
    ]),
  ]);
  yield section(26, '------ STRUCTURE IMPEDANCE LOADING ------', loadingLines(job));
  yield section(28, '-------- ANTENNA ENVIRONMENT --------', indented(28, environmentLines(job)));
  if (job.networks.length > 0)
    yield section(44, '---------- NETWORK DATA ----------', networkLines(deck, segments, job));
}
