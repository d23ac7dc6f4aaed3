/** What needs no reflector. */
import { resonantLength } from '../model/feeds/resonance.ts';
import { parseSetup } from '../model/parameters.ts';
import { integrationTimeFactor } from '../sensitivity/dominance.ts';
import { singleFeedSefdJy } from '../sensitivity/single-feed.ts';
import { caneTemperature } from '../sky/cane.ts';
import { receiverNoise } from '../studies/receiver-noise/index.ts';
import { Sweep } from '../studies/sweep/sweep.ts';
import { DIPOLES, PLAIN_DISH } from './models.ts';
import { compared, mustMatch, type Finding, type Section } from './row.ts';

/** Name, diameter in m, aperture efficiency in %, T_sys in K, SEFD in kJy. */
const TABLE_1_1 = [
  ['EVLA 327 MHz', 25, 40, 130, 1.8],
  ['EVLA 74 MHz at 25 %', 25, 25, 1500, 33.9],
  ['EVLA 74 MHz at 15 %', 25, 15, 1500, 55.0],
  ['GMRT 55 MHz', 45, 65, 4000, 10.5],
  ['GMRT 150 MHz', 45, 65, 428, 1.1],
  ['GMRT 233 MHz', 45, 65, 229, 0.6],
  ['GMRT 327 MHz', 45, 66, 152, 0.4],
  ['WSRT 140 MHz', 25, 32, 480, 8.5],
] as const;

function lengthRows(table: [megahertz: number, radiusMm: number, lengthM: number][]): Finding[] {
  return table.map(([megahertz, radiusMm, published]) =>
    mustMatch(
      `Resonant length, ${megahertz} MHz (m)`,
      { published, computed: resonantLength(1e6 * megahertz, radiusMm / 1000) },
      { absolute: 0.01 },
    ),
  );
}

/** Scheme, dipole, preamplifier noise in K, and the published band. */
const DOMINANCE_BANDS = [
  [1, 74, 250, [57, 86]],
  [2, 74, 250, [55, 88]],
  [1, 150, 60, [139, 147]],
  [2, 150, 100, [125, 165]],
] as const;

export const closedFormSections: Section[] = [
  {
    source: 'Table 1.1',
    title: 'SEFD from efficiency and system temperature',
    rows: async () =>
      TABLE_1_1.map(([name, diameter, percent, systemK, published]) => {
        const computed = singleFeedSefdJy(((Math.PI / 4) * diameter ** 2 * percent) / 100, systemK) / 1000;
        const rounding = 0.05 + (published * 0.5) / percent;
        return mustMatch(
          `SEFD, ${name} (kJy)`,
          { published, computed },
          { absolute: Math.max(rounding, 0.02 * published) },
          "The tolerance is that of every SEFD, or the rounding of the table's own columns where that is more.",
        );
      }),
  },
  {
    source: 'Table 3.1',
    title: 'Resonant lengths of 2.38 mm dipoles',
    rows: async () =>
      lengthRows([
        [29, 2.38, 4.97],
        [38, 2.38, 3.79],
        [47, 2.38, 3.06],
        [60, 2.38, 2.39],
        [74, 2.38, 1.94],
        [88, 2.38, 1.62],
      ]),
  },
  {
    source: 'Table 3.2',
    title: 'Resonant lengths of the three feed dipoles',
    rows: async () =>
      lengthRows([
        [74, 2.38, 1.94],
        [150, 3.37, 0.94],
        [327, 4.76, 0.42],
      ]),
  },
  {
    source: '§3.3',
    title: 'Sky-noise dominance',
    async rows(context) {
      const rows = [
        [6, 57],
        [10, 21],
      ].map(([level, published]) =>
        mustMatch(
          `Extra integration time at ${level} dB (%)`,
          { published, computed: 100 * (integrationTimeFactor(level) - 1) },
          { absolute: 0.5 },
        ),
      );
      for (const [scheme, dipole, kelvins, published] of DOMINANCE_BANDS) {
        const frequencies = { from: `${0.6 * dipole} MHz`, to: `${1.4 * dipole} MHz`, step: '1 MHz' };
        const chain = { scheme, preamplifierTemperature: `${kelvins} K` };
        const receivers = [chain, { ...chain, balunLoss: '0 dB' }].map((each) => ({
          name: 'chain',
          receiver: { chain: each },
        }));
        const request = receiverNoise.schema.parse({ kind: 'receiver-noise', frequencies, skyShare: 1, receivers });
        const document = { antenna: PLAIN_DISH, feeds: [{ kind: 'dipole' as const, ...DIPOLES[dipole] }] };
        const [own, lossless] = (
          await receiverNoise.run({ setup: parseSetup(document), request, document }, new Sweep(context))
        ).pairs;
        const remark =
          own.bandsMHz.length > 0
            ? ''
            : `Dominance peaks at ${Math.max(...own.dominanceDb).toFixed(1)} dB, so there is no band.`;
        published.forEach((edge, side) => {
          const quantity = `${side ? 'Upper' : 'Lower'} 3 dB edge, scheme ${scheme}, ${dipole} MHz dipole, T_p ${kelvins} K (MHz)`;
          const trial = { change: 'no loss in the balun', computed: lossless.bandsMHz.at(0)?.[side] ?? null };
          rows.push(
            compared(quantity, { published: edge, computed: own.bandsMHz.at(0)?.[side] ?? null }, trial, remark),
          );
        });
      }
      return rows;
    },
  },
  {
    source: '§3.5',
    title: "Cane's sky",
    rows: async () =>
      [
        [50, 4835, 4826],
        [60, 3035, 3029],
        [74, 1777, 1774],
        [88, 1142, 1140],
      ].map(([megahertz, published, reference]) =>
        mustMatch(
          `Sky temperature, ${megahertz} MHz (K)`,
          { published, reference, computed: caneTemperature(1e6 * megahertz) },
          { absolute: 1 },
        ),
      ),
  },
];
