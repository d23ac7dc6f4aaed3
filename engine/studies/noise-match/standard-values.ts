/** The inductors and capacitors that can be bought. */
import { range, significant } from '../../math/numbers.ts';
import type { Arm, WrittenPart } from '../../model/front-end/network.ts';

const E24 = [
  1, 1.1, 1.2, 1.3, 1.5, 1.6, 1.8, 2, 2.2, 2.4, 2.7, 3, 3.3, 3.6, 3.9, 4.3, 4.7, 5.1, 5.6, 6.2, 6.8, 7.5, 8.2, 9.1,
];

/** IEC 60063. */
export const E_SERIES = { E6: E24.filter((_, i) => i % 4 === 0), E12: E24.filter((_, i) => i % 2 === 0), E24 };

/** Smaller parts are no larger than a board's strays. */
const LEAST = { inductance: 1e-9, capacitance: 0.5e-12 };
const DECADES = 7;

/** At the middle of the band. Beyond these a part does nothing, or is past its self-resonance. */
const LEAST_REACTANCE_OHM = 2;
const MOST_REACTANCE_OHM = 3000;

export interface Stock {
  series: keyof typeof E_SERIES;
  inductorQ: number;
  capacitorQ: number;
}

export interface Component {
  place: 'series' | 'shunt';
  arm: Arm;
}

/** Series inductors, series capacitors, shunt inductors and shunt capacitors, each in ascending value. */
export function componentsOf({ series, inductorQ, capacitorQ }: Stock, middleHz: number): Component[][] {
  const omega = 2 * Math.PI * middleHz;
  const valuesOf = (key: keyof typeof LEAST, reactanceOf: (value: number) => number): number[] =>
    range(DECADES)
      .flatMap((decade) =>
        E_SERIES[series].map((digits) => digits * 10 ** (Math.floor(Math.log10(LEAST[key])) + decade)),
      )
      .map((value) => significant(value))
      .filter((value) => value >= LEAST[key])
      .filter((value) => reactanceOf(value) >= LEAST_REACTANCE_OHM && reactanceOf(value) <= MOST_REACTANCE_OHM);
  const arms = [
    valuesOf('inductance', (henries) => omega * henries).map((inductance) => ({ inductance, q: inductorQ })),
    valuesOf('capacitance', (farads) => 1 / (omega * farads)).map((capacitance) => ({ capacitance, q: capacitorQ })),
  ];
  return (['series', 'shunt'] as const).flatMap((place) => arms.map((each) => each.map((arm) => ({ place, arm }))));
}

/** As a study file has it. */
export function writtenPart({ place, arm: { inductance, capacitance, q } }: Component): WrittenPart {
  const arm = inductance
    ? { inductance: `${significant(1e9 * inductance)} nH`, q }
    : { capacitance: `${significant(1e12 * capacitance!)} pF`, q };
  return place === 'series' ? { series: arm } : { shunt: arm };
}
