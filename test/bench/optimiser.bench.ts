import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { decibels, mean } from '../../engine/math/numbers.ts';
import { launcher } from '../support/cli.ts';
import { decibelsApart } from '../support/study.ts';
import { nec2cSefdJy } from './peers/nec2c-sefd.ts';
import { coldStudy, timed } from './process.ts';
import { megabytes, seconds, type Benchmark, type Row } from './row.ts';

const example = (name: string) =>
  parse(readFileSync(new URL(`../../resources/examples/${name}.yaml`, import.meta.url), 'utf8'));

const withinDb = (what: string, errorDb: number, mostDb: number): Row => ({
  what,
  measured: `${errorDb.toPrecision(2)} dB`,
  peer: `${mostDb} dB`,
  ratio: errorDb / mostDb,
  target: 1,
});

export const benchmarks: Benchmark[] = [
  {
    name: 'optimiser',
    isSlow: true,
    async run({ folder, unitSeconds }) {
      const document = example('design-optimiser-long');
      const frequencies = { from: '50 MHz', to: '88 MHz', step: '2 MHz' };
      const run = coldStudy(folder, { ...document, study: { ...document.study, frequencies, designs: 1000 } });
      const { front, tried, start } = run.result;
      const gainDb = decibels(start.meanSefdJy / front.at(-1).meanSefdJy);
      return [
        {
          what: `1,000 VLA designs at 20 frequencies: ${tried.length} sound, the best ${gainDb.toFixed(2)} dB better, peak ${megabytes(run.bytes)}`,
          measured: seconds(run.seconds),
          peer: `U = ${seconds(unitSeconds())}`,
          ratio: run.seconds / unitSeconds(),
          target: 30,
        },
        withinDb(
          "The reduced model's largest SEFD error on that front",
          Math.max(...front.map((each) => each.reducedErrorDb)),
          0.05,
        ),
      ];
    },
  },
  {
    name: 'optimised',
    isSlow: true,
    async run({ folder }) {
      const frequencies = { from: '50 MHz', to: '88 MHz', step: '1 MHz' };
      const [old, best] = ['vla-double-ring', 'vla-optimised-ring'].map(example).map((document) => {
        const { points } = coldStudy(folder, {
          ...document,
          study: { kind: 'sensitivity', frequencies, method: 'mom' },
        }).result;
        const { cases } = coldStudy(folder, { ...document, study: { kind: 'blockage' } }).result;
        return { levelDb: mean(points.map(({ sefdJy }) => decibels(sefdJy))), loss: cases[0].loss };
      });
      const gainDb = old.levelDb - best.levelDb;
      return [
        {
          what: "Band-mean SEFD of the optimised ring below the dissertation's, 50–88 MHz",
          measured: `${gainDb.toFixed(2)} dB`,
          peer: '1 dB',
          ratio: 1 / Math.max(0, gainDb),
          target: 1,
        },
        {
          what: 'Its blockage',
          measured: `${(100 * best.loss).toFixed(3)} %`,
          peer: `${(100 * old.loss).toFixed(3)} %`,
          ratio: best.loss / old.loss,
          target: 1,
        },
      ];
    },
  },
  {
    name: 'optimised-nec2c',
    isSlow: true,
    async run({ folder }) {
      // A grid of λ/10. The usual one is finer at this frequency, and would take nec2c much longer.
      const antenna = { preset: 'vla', mesh: { pitch: '59 cm' } };
      const document = {
        ...example('vla-optimised-ring'),
        antenna,
        study: { kind: 'sensitivity', frequencies: ['50 MHz'], method: 'mom' },
      };
      const file = join(folder, 'ring.yaml');
      writeFileSync(file, JSON.stringify(document));
      const [{ sefdJy, loadOhm, internalTemperatureK }] = coldStudy(folder, document).result.points;
      const deck = timed(folder, [process.execPath, launcher, 'export-nec', file]).stdout;
      const peerJy = nec2cSefdJy(deck, 50, loadOhm[0], internalTemperatureK);
      const what = `SEFD of the optimised ring at 50 MHz: ${Math.round(sefdJy)} Jy, and by nec2c ${Math.round(peerJy)} Jy`;
      return [withinDb(what, decibelsApart(sefdJy, peerJy), 0.1)];
    },
  },
];
