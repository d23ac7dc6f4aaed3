/** Touchstone 1.0 to 2.1, of any number of ports, as S-parameters against one resistance. */
import { complex, scale, ZERO, type Complex } from '../../math/complex.ts';
import { scatteringOfStates, statesOfImmittance, statesOfScattering, type PortStates } from '../../math/network.ts';
import type { SmallMatrix } from '../../math/small-matrix.ts';
import { headerOf, type Header } from './header.ts';
import { noiseRecordsOf, partedFromNoise, type NoiseRecord } from './noise.ts';
import { recordsOf } from './records.ts';
import { modesOf, portImpedancesOf, wavesOf } from './references.ts';
import { sectionsOf } from './sections.ts';

export interface Network {
  /** Of every port: that of the file's first. Null if the file leaves it unknown. */
  referenceOhm: number | null;
  /** Only S11 and S21 were measured. */
  isForwardOnly: boolean;
  /** In the file's order. */
  points: { line: number; frequencyMHz: number; s: SmallMatrix }[];
  /** Empty unless it was asked for. */
  noise: NoiseRecord[];
  /** What was passed over, or taken for granted. */
  notes: string[];
}

/** Version 1 divides each voltage by √R and multiplies each current by it. Version 2 has ohms and siemens. */
function immittanceStates(matrix: SmallMatrix, { parameter, isVersion2, referenceOhm }: Header): PortStates {
  const states = statesOfImmittance(matrix, (port) => parameter === 'Z' || parameter === 'HG'[port]);
  const scaled = (rows: SmallMatrix, power: number): SmallMatrix =>
    rows.map((row, port) => row.map((entry) => scale(entry, referenceOhm[port] ** power)));
  return isVersion2 ? states : { volts: scaled(states.volts, 0.5), amperes: scaled(states.amperes, -0.5) };
}

const isFinite = (s: SmallMatrix): boolean => s.every((row) => row.every(({ re, im }) => Number.isFinite(re + im)));

export function readNetwork(text: string, fileName: string, { withNoise = false } = {}): Network {
  const sections = sectionsOf(text, fileName);
  const header = headerOf(sections, fileName);
  const lines = partedFromNoise(sections, header);
  if (!withNoise && lines.noise.length > 0) sections.notes.push('The noise data are passed over.');
  const records = recordsOf(lines.network, sections, header);
  const noise = withNoise ? noiseRecordsOf(lines.noise, sections, header) : [];
  const modes = modesOf(sections, header);
  const portOhms = portImpedancesOf(sections, header, records);
  const waves = wavesOf(sections);
  const isForwardOnly =
    header.parameter === 'S' &&
    !sections.keywords.has('Mixed-Mode Order') &&
    records.every((each) => each.isForwardOnly);

  const commonOhm = modes.find(({ isCommon }) => !isCommon)!.referenceOhm;
  const wantedOhm = modes.map(({ isCommon, referenceOhm }) => (isCommon ? referenceOhm : commonOhm));
  const statedOhm = modes.map(({ referenceOhm }) => complex(referenceOhm));
  const renormalised = (matrix: SmallMatrix, ohms: Complex[]): SmallMatrix => {
    if (header.parameter !== 'S') return scatteringOfStates(immittanceStates(matrix, header), wantedOhm);
    if (ohms.every(({ re, im }, port) => re === wantedOhm[port] && im === 0)) return matrix;
    return scatteringOfStates(statesOfScattering(matrix, ohms, waves), wantedOhm);
  };
  const withoutCommon = <Item>(items: Item[]): Item[] => items.filter((_, row) => !modes[row].isCommon);

  const points = records.map(({ line, frequencyMHz, matrix }, index) => {
    const measured = isForwardOnly ? matrix.map(([forward]) => [forward, ZERO]) : matrix;
    try {
      const s = renormalised(measured, Array.isArray(portOhms) ? portOhms[index] : statedOhm);
      if (isFinite(s)) return { line, frequencyMHz, s: withoutCommon(s).map(withoutCommon) };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    return sections.fail(`these numbers have no finite S-parameters against ${commonOhm} Ω`, line);
  });
  if (portOhms === 'unknown')
    sections.notes.push('The data are not renormalised and have no "! Port Impedance", so they give no impedance.');
  if (isForwardOnly) sections.notes.push('S12 and S22 are zero throughout, and are passed over as not measured.');
  return {
    referenceOhm: portOhms === 'unknown' ? null : commonOhm,
    isForwardOnly,
    points,
    noise,
    notes: sections.notes,
  };
}
