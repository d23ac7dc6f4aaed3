import { expect, test } from 'vitest';
import { TelescopeCache } from '../../electron/cache/factor-cache.ts';
import { writeDeck } from '../../engine/formats/nec/write.ts';
import { cutAnglesDeg } from '../../engine/math/directions.ts';
import { meshSetup } from '../../engine/mesh/index.ts';
import { parseSetup } from '../../engine/model/parameters.ts';
import { portLoadsOf } from '../../engine/model/terminations.ts';
import { runValidation } from '../../engine/validation/index.ts';
import { compared, verdictOf } from '../../engine/validation/row.ts';
import { nec2c } from '../support/nec2c.ts';
import { decibelsApart, DIPOLE_74, relativeError, run, SMALL_TELESCOPE, testContext } from '../support/study.ts';
import { needTool } from '../support/tools.ts';

const DISH_25 = { reflector: { diameter: '25 m', fOverD: 0.36 } };

test('the sector solver gives what nec2c gives for the exported telescope', async (context) => {
  needTool('nec2c', context);
  const model = { antenna: SMALL_TELESCOPE, feeds: [{ kind: 'strut-ring', z: '-1.2 m', ...DIPOLE_74 }] };
  const [theirs] = nec2c(writeDeck(meshSetup(parseSetup(model), 74e6), 'test', [74e6], portLoadsOf(parseSetup(model))));
  expect(relativeError((await run(model)).points[0].ports[0].impedanceOhm, theirs.impedancesOhm)).toBeLessThan(0.005);
});

test('on the sector mesh a 25 m dish is within 0.3 dB of NEC-2 on the square one, and the hybrid within 0.5 dB of that', async () => {
  const sefdBy = async (method) =>
    (await run({ antenna: DISH_25, study: { kind: 'sensitivity', frequencies: ['74 MHz'], method } })).points[0].sefdJy;
  const fullWave = await sefdBy('mom');
  expect(decibelsApart(fullWave, 32830)).toBeLessThan(0.3);
  expect(decibelsApart(await sefdBy('hybrid'), fullWave)).toBeLessThan(0.5);
});

test('the rows of the dissertation that need no large model all pass', async () => {
  const only = ['Table A.1', 'Table 3.1', 'Table 3.2', '§2.1', '§7.1.1', 'NEC-2'];
  const { rows } = await runValidation({ scope: 'quick', only }, testContext());
  expect(rows.length).toBeGreaterThan(35);
  expect(rows.filter(({ status }) => status !== 'pass')).toEqual([]);
});

test("five full-wave rows on the dissertation's 25 m dish at 74 MHz are within 2 % of NEC-2", async () => {
  const cache = new TelescopeCache({ diskBytes: 0 });
  const { rows } = await runValidation({ scope: 'quick', only: ['§3.6', 'Table 6.2'] }, testContext({ cache }));
  cache.clear();
  expect(rows.filter(({ tolerance }) => tolerance).map(({ status }) => status)).toEqual(Array(5).fill('pass'));
});

test('a difference is explained only by a change that closes most of it', () => {
  const row = (computed) => compared('SEFD (kJy)', { published: 10, computed: 80 }, { change: 'no mount', computed });
  expect([
    verdictOf(row(12.5)),
    verdictOf(row(40)),
    verdictOf(compared('SEFD (kJy)', { published: 10, computed: 80 })),
  ]).toEqual(['explained', 'unexplained', 'unexplained']);
  expect(row(40).note).toBe('Unexplained. With no mount it is 40, which closes 33 % of the gap.');
});

// Single diffraction leaves out the rays that cross the dish, and the wire grid leaks: 3 dB in mean power allows for both.
test.for(['74 MHz', '88 MHz'])("UTD's far sidelobes are within 3 dB of full-wave at %s", async (frequency) => {
  const feeds = [{ kind: 'dipole', resonantAt: frequency, radius: '2.38 mm' }];
  const study = { kind: 'method-overlay', frequencies: [frequency], methods: ['mom', 'utd'] };
  const [mom, utd] = (
    await run({ antenna: { reflector: { diameter: '26 m', fOverD: 0.42 } }, feeds, study })
  ).points.map(({ pattern }) => pattern);
  const meanPower = (pattern, plane, from) => {
    const levels = pattern[plane].filter(
      (_, i) => cutAnglesDeg(pattern.stepDeg)[i] >= from && cutAnglesDeg(pattern.stepDeg)[i] <= from + 30,
    );
    return levels.reduce((sum, level) => sum + 10 ** (level / 10), 0);
  };
  for (const plane of ['ePlaneDbi', 'hPlaneDbi'])
    for (const from of [30, 60, 90, 120, 150])
      expect
        .soft(decibelsApart(meanPower(utd, plane, from), meanPower(mom, plane, from)), `${plane} from ${from}°`)
        .toBeLessThan(3);
});

test('UTD on a flat disk says why it cannot apply', async () => {
  const antenna = { reflector: { shape: 'disk', diameter: '10 m', distance: '1 m' } };
  const study = { kind: 'method-overlay', frequencies: ['74 MHz'] };
  await expect(run({ antenna, study })).rejects.toThrow('a flat disk has no focus');
});

test('physical optics on a dish under 3.25 λ across says so', async () => {
  const { warnings } = await run({ study: { kind: 'sensitivity', frequencies: ['74 MHz'], method: 'po' } });
  expect(warnings).toContainEqual(expect.stringContaining('less than 3.25 λ'));
});
