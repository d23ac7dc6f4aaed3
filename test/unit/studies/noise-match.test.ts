import { expect, test } from 'vitest';
import { presentResult } from '../../../engine/studies/index.ts';
import { ladderText } from '../../../engine/studies/noise-match/present.ts';
import { designOf } from '../../../renderer/editor/design.ts';
import { dipoleBehind, shortfallsDb } from '../../support/ladders.ts';
import { decibelsApart, run } from '../../support/study.ts';

const AMPLIFIER = [30, 1, 12, -8];
const model = dipoleBehind(AMPLIFIER, 25);
const meanOf = (points) => points.reduce((product, { sefdJy }) => product * sefdJy ** (1 / points.length), 1);

test('the designed networks are the best of all E6 ladders, and each gives its SEFD when it is run alone', async () => {
  const document = { ...model, study: { ...model.study, series: 'E6' } };
  const result = await run(document);
  expect(shortfallsDb(result, AMPLIFIER, 2)).toEqual(Array(3).fill(expect.closeTo(0, 2)));
  const { variants } = presentResult(result).tables.find(({ id }) => id === 'networks');
  const alone = await run(designOf(document, variants[result.chosen], ''));
  expect(decibelsApart(meanOf(alone.points), result.designs[result.chosen].meanSefdJy)).toBeLessThan(0.001);
});

test('a ring is matched as a whole, and the parts take the place of those at their end of the network', async () => {
  const network = [{ series: { inductance: '500 nH' } }, { balun: 1 }, { shunt: { capacitance: '1 pF' } }];
  const document = {
    antenna: { feedsAlone: true },
    feeds: [{ kind: 'ring', length: '0.4 m', radius: '2 mm', distance: '0.25 m' }],
    receiver: { ...model.receiver, network },
    study: { kind: 'noise-match', frequencies: ['340 MHz', '360 MHz'], place: 'antenna', mostParts: 2 },
  };
  const { designs, replaced, isBetter } = await run(document);
  const { changes, points } = designs[0];
  expect([replaced, isBetter, changes[0].value.slice(2)]).toEqual([1, true, network.slice(1)]);
  for (const { budget } of points) expect(budget.amplifierK).toBeLessThan(1.3 * AMPLIFIER[0]);
});

test('a scan of a network solves the fields once for each frequency', async () => {
  const stages = new Set();
  const journal = { earlier: new Map(), record: (key) => stages.add(key), bestSoFar() {} };
  const receiver = { ...model.receiver, network: [{ series: { inductance: '10 nH' } }] };
  const parameter = 'receiver.network[0].series.inductance';
  const study = { kind: 'scan', frequencies: ['340 MHz', '360 MHz'], parameter, values: ['5 nH', '10 nH', '20 nH'] };
  const { curves } = await run({ antenna: { feedsAlone: true }, feeds: model.feeds, receiver, study }, { journal });
  expect(stages.size).toBe(2);
  expect(new Set(curves[0].steps.map(({ points }) => points[0].sefdJy)).size).toBe(3);
});

test('a feed that serves the other polarisation is matched as it would be alone', async () => {
  const dipole = { kind: 'dipole', length: '0.4 m', radius: '2 mm' };
  const across = { ...dipole, azimuth: '90 deg', at: ['0 m', '0 m', '0.02 m'], receiver: model.receiver };
  const matchOf = (feeds) =>
    run({
      antenna: { feedsAlone: true },
      feeds,
      receiver: { internalTemperature: '10 K' },
      study: { kind: 'noise-match', frequencies: ['350 MHz'], feed: feeds.length, mostParts: 2 },
    });
  const [beside, alone] = await Promise.all([[dipole, across], [across]].map(matchOf));
  expect(ladderText(beside.designs[0])).toBe(ladderText(alone.designs[0]));
  expect(beside.warnings.join()).toMatch(/less sensitive polarisation/);
});
