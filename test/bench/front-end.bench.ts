// What a real front end adds to a sweep, and what the design of its network costs.
import { parseStudy } from '../../engine/studies/index.ts';
import { portsOf } from '../../engine/studies/common/ports-task.ts';
import { designLadders } from '../../engine/studies/noise-match/design.ts';
import { briefOf } from '../../engine/studies/noise-match/index.ts';
import { Sweep } from '../../engine/studies/sweep/sweep.ts';
import { dipoleBehind } from '../support/ladders.ts';
import { testContext } from '../support/study.ts';
import { coldStudy, median } from './process.ts';
import { seconds, secondsOf, type Benchmark } from './row.ts';

const model = dipoleBehind([20, 15, 400, 200]);
const network = [
  { balun: { ratio: 1, loss: '0.2 dB' } },
  { line: { type: 'LMR-240', length: '0.2 m' } },
  { series: { inductance: '68 nH', q: 50 } },
  { shunt: { capacitance: '1.2 pF', q: 300 } },
];

export const benchmarks: Benchmark[] = [
  {
    name: 'front-end',
    async run({ folder }) {
      const study = { ...model.study, kind: 'sensitivity' };
      const receivers = [{}, { ...model.receiver, network }];
      const turns = Array.from({ length: 15 }, () =>
        receivers.map((receiver) => coldStudy(folder, { ...model, receiver, study }).result.seconds),
      );
      const [without, withIt] = [0, 1].map((i) => median(turns.map((turn) => turn[i])));
      const matching = parseStudy(model);
      const [band] = await new Sweep(testContext()).solve([portsOf(matching)]);
      const designing = await secondsOf(() => designLadders(band, briefOf(matching)));
      const peer = `the sweep without, ${seconds(without)}`;
      return [
        { what: 'A sweep with a front end', measured: seconds(withIt), peer, ratio: withIt / without, target: 1.05 },
        { what: 'Designing its network', measured: seconds(designing), peer, ratio: designing / without, target: 0.1 },
      ];
    },
  },
];
