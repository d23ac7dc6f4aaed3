import { decibels } from '../../math/numbers.ts';
import { FREQUENCY, kilo, lineFigure, overFrequency, SEFD } from '../../report/curves.ts';
import type { Presentation } from '../../report/presentation.ts';
import { tableOf } from '../../report/table.ts';
import { patternPoint } from '../common/figures.ts';
import { noiseBudgetFigures, noiseBudgetTables } from '../common/present-budgets.ts';
import { noiseCircleFigures } from '../common/present-noise-match.ts';
import type { DesignedNetwork, DesignedPart, NoiseMatchResult } from './result.ts';

const valueOf = ({ inductanceNh, capacitancePf }: DesignedPart): string =>
  inductanceNh ? `${inductanceNh} nH` : `${capacitancePf} pF`;

export const partText = (part: DesignedPart): string => `${part.place} ${valueOf(part)}`;

/** Such as `series 22 nH, shunt 2.2 pF`. */
export function ladderText({ parts }: DesignedNetwork): string {
  return parts.map(partText).join(', ');
}

function asWritten(part: DesignedPart): string {
  return `- ${part.place}: { ${part.inductanceNh ? 'inductance' : 'capacitance'}: ${valueOf(part)}, q: ${part.q} }`;
}

export function presentNoiseMatch(result: NoiseMatchResult, patternMHz?: number): Presentation {
  const { start, designs, chosen, replaced } = result;
  const design = designs[chosen];
  const nameOf = (each: DesignedNetwork): string => `${each.parts.length} parts${each === design ? ', chosen' : ''}`;
  const curves = [design, ...designs.filter((each) => each !== design)].map((each) => ({
    ...overFrequency(nameOf(each), each.points, (point) => kilo(point.sefdJy)),
    isMinor: each !== design,
  }));
  const asItStands = { ...overFrequency('As it stands', start.points, (point) => kilo(point.sefdJy)), isMinor: true };
  const candidates = tableOf('networks', 'The best network with each count of parts', designs, [
    [{ label: 'Network' }, nameOf],
    [{ label: 'From the antenna' }, ladderText],
    [{ ...SEFD, label: 'Band-mean SEFD' }, (each) => kilo(each.meanSefdJy)],
    [
      { label: 'Better than as it stands by', unit: 'dB', decimals: 2 },
      (each) => decibels(start.meanSefdJy / each.meanSefdJy),
    ],
  ]);
  const parts = tableOf('network-parts', 'Parts of the chosen network, from the antenna', design.parts, [
    [{ label: 'Place' }, ({ place }) => (place === 'series' ? 'Series' : 'Shunt')],
    [{ label: 'Value' }, valueOf],
    [{ label: 'Q' }, ({ q }) => q],
    [{ label: 'Worse without it by', unit: 'dB', decimals: 2 }, ({ worthDb }) => worthDb],
    [{ label: 'In a study file' }, asWritten],
  ]);
  const replacing = replaced > 0 ? `They take the place of ${replaced} of the network's parts. ` : '';
  return {
    figures: [
      lineFigure('sefd', 'System equivalent flux density', FREQUENCY, SEFD, [...curves, asItStands]),
      ...noiseCircleFigures(design.points, patternPoint(design.points, patternMHz)),
      ...noiseBudgetFigures(design.points),
    ],
    tables: [
      { ...candidates, variants: designs.map(({ changes }) => changes) },
      { ...parts, note: `${replacing}Each has that Q at every frequency, and no self-resonance or strays.` },
      ...noiseBudgetTables(design.points),
    ],
  };
}
