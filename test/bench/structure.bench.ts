import { DOUBLE_RING, strutRing, DIPOLES } from '../../engine/validation/models.ts';
import { whenFinished } from '../support/api.ts';
import { decibelsApart } from '../support/study.ts';
import { coldStudy, median } from './process.ts';
import { inUnits, seconds, secondsOf, type Benchmark } from './row.ts';
import { withServer } from './serve.ts';

const onVla = (feeds, frequencies, more = {}) => ({
  format: 1,
  antenna: { preset: 'vla' },
  feeds,
  study: { kind: 'sensitivity', frequencies, method: 'mom', ...more },
});
const ringAt = (z: number) => onVla([strutRing(z, DIPOLES[74])], ['74 MHz']);

/** From saving the moved ring to holding its result, through the routes that the window uses. */
function ringMoveSeconds(folder: string) {
  return withServer(folder, async (api) => {
    let model = await api('/models', { document: ringAt(-1) });
    const times = [];
    for (let move = 0; move < 12; move++) {
      const taken = await secondsOf(async () => {
        model = await api(`/models/${model.id}`, { document: ringAt(-1 - move / 20), revision: model.revision }, 'PUT');
        const { status, error } = await whenFinished(api, (await api('/runs', { modelId: model.id })).id);
        if (status !== 'done') throw new Error(error);
      });
      if (move > 0) times.push(taken);
    }
    return median(times);
  });
}

export const benchmarks: Benchmark[] = [
  {
    name: 'ring',
    run: async (bench) => [
      inUnits(
        bench,
        'VLA strut ring at 74 MHz, cold',
        median([0, 1, 2].map(() => coldStudy(bench.folder, ringAt(-1)).seconds)),
        0.2,
      ),
      inUnits(bench, 'The same after moving the ring, in a running app', await ringMoveSeconds(bench.folder), 0.02),
    ],
  },
  {
    name: 'sweep',
    isSlow: true,
    async run(bench) {
      const band = { from: '50 MHz', to: '88 MHz', step: '1 MHz' };
      const adaptive = coldStudy(bench.folder, onVla(DOUBLE_RING, band));
      const every = coldStudy(bench.folder, onVla(DOUBLE_RING, band, { interpolation: 'none' }));
      const { points } = adaptive.result;
      const worst = Math.max(...points.map(({ sefdJy }, i) => decibelsApart(sefdJy, every.result.points[i].sefdJy)));
      const what = `VLA double ring, 50–88 MHz, ${points.filter(({ solved }) => solved).length} of ${points.length} points solved`;
      return [
        inUnits(bench, what, adaptive.seconds, 3),
        {
          what: `Its largest SEFD error against solving all (${seconds(every.seconds)})`,
          measured: `${worst.toPrecision(2)} dB`,
          peer: '0.1 dB',
          ratio: worst / 0.1,
          target: 1,
        },
      ];
    },
  },
];
