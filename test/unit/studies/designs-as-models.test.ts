import { expect, test } from 'vitest';
import { Random } from '../../../engine/math/random.ts';
import { EXAMPLE_AMPLIFIER } from '../../../engine/model/front-end/amplifier.ts';
import { presentResult } from '../../../engine/studies/index.ts';
import { designOf } from '../../../renderer/editor/design.ts';
import { decibelsApart, run, studyDocument } from '../../support/study.ts';

const antenna = { reflector: { diameter: '6 m', fOverD: 0.4 }, mesh: { pitch: '36 cm' } };
const feed = { kind: 'dipole', at: 'focus', resonantAt: '74 MHz', radius: '2.38 mm' };
const modelOf = (block) => studyDocument({ antenna, feeds: [feed], study: { frequencies: ['74 MHz'], ...block } });
const sefdOf = async (document) => (await run(document)).points[0].sefdJy;
const tableOf = (result, id) => presentResult(result).tables.find((table) => table.id === id);

test('a step of a scan of an implied height opens as the model that has that height written out', async () => {
  const model = modelOf({ kind: 'scan', parameter: 'feeds[0].at[2]', values: ['-0.4 m', '0 m'] });
  const result = await run(model);
  const design = designOf(model, tableOf(result, 'scan-sefd').variants[0], '');
  expect(design.feeds).toEqual([{ ...feed, at: ['0 m', '0 m', '-0.4 m'] }]);
  const [moved, atFocus] = result.curves[0].steps.map(({ points }) => points[0].sefdJy);
  expect(decibelsApart(moved, await sefdOf(design))).toBeLessThan(0.001);
  expect(decibelsApart(atFocus, await sefdOf(modelOf({ kind: 'sensitivity' })))).toBeLessThan(0.001);
});

test('each step of each curve opens as a model, except in an older result that does not say what its curves changed', async () => {
  const curves = { parameter: 'receiver.load', values: ['50 ohm', '200 ohm'] };
  const model = modelOf({ kind: 'scan', parameter: 'feeds[0].length', values: ['1.8 m', '2 m'], curves });
  const result = await run(model);
  const { rows, variants } = tableOf(result, 'scan-steps');
  const { feeds, receiver } = designOf(model, variants[2], '');
  expect(rows[2][0]).toBe('1.8 m, 200 ohm');
  expect([feeds[0].length, feeds[0].resonantAt, receiver.load]).toEqual(['1.8 m', undefined, '200 ohm']);
  const older = { ...result, curves: result.curves.map(({ change, ...curve }) => curve) };
  expect(presentResult(older).tables.some((table) => table.variants)).toBe(false);
});

test('a search is drawn against each parameter, and its worst design opens as a model with that SEFD', async () => {
  const free = [
    { parameter: 'feeds[0].length', from: '1.6 m', to: '2.2 m' },
    { parameter: 'feeds[0].at[2]', from: '-0.3 m', to: '0.3 m' },
  ];
  const model = modelOf({ kind: 'optimise', blockage: 'none', designs: 4, free });
  const result = await run(model);
  const { rows, variants } = tableOf(result, 'tried');
  const [, worstKJy, , height] = rows.at(-1);
  expect(decibelsApart(1000 * worstKJy, await sefdOf(designOf(model, variants.at(-1), '')))).toBeLessThan(0.001);
  const figure = presentResult(result).figures.find(({ title }) => title === 'SEFD against Feed 1 height');
  expect(figure.series.at(-1).points).toContainEqual([height, worstKJy]);
  const older = { ...result, tried: result.tried.map(({ values, changes, ...design }) => design) };
  expect(presentResult(older).figures.map(({ id }) => id)).toEqual(['search', 'sefd']);
});

test('on struts with no given apex, a design from any study gives its SEFD alone', async () => {
  const random = new Random(23);
  const within = (low, high) => `${(low + (high - low) * random.uniform()).toFixed(2)} m`;
  const dipole = { kind: 'dipole', length: within(0.7, 0.9), radius: '2 mm' };
  const lengths = [within(1, 1.2), within(1.4, 1.6)];
  const frequencies = ['110 MHz'];
  const modelWith = (study) => ({
    format: 1,
    antenna: {
      reflector: { diameter: '5 m', fOverD: 0.45 },
      mesh: { kind: 'square', pitch: '27 cm' },
      struts: { count: 4, footRadius: within(1.8, 2.2), tubeDiameter: '4 cm' },
    },
    feeds: study.cases ? [] : [dipole],
    receiver: { amplifier: EXAMPLE_AMPLIFIER, network: [{ balun: { ratio: 2, loss: '0.3 dB' } }] },
    study: { ...study, method: 'mom' },
  });
  const cases = lengths.map((length) => ({ name: length, feeds: [{ ...dipole, length }] }));
  const free = [{ parameter: 'feeds[0].length', from: lengths[0], to: lengths[1] }];
  const studies = [
    [
      { kind: 'scan', frequencies, parameter: 'feeds[0].length', values: lengths },
      ({ curves }) => curves[0].steps[1].points[0],
    ],
    [{ kind: 'comparison', frequencies, cases }, (result) => result.cases[1].points[0]],
    [{ kind: 'tune', frequency: frequencies[0] }, (result) => result],
    [
      { kind: 'optimise', frequencies, blockage: 'none', designs: 4, free },
      ({ front }) => ({ sefdJy: front.at(-1).meanSefdJy }),
    ],
  ];
  for (const [study, pointOf] of studies) {
    const model = modelWith(study);
    const result = await run(model);
    const { variants } = presentResult(result).tables.find((table) => table.variants);
    const alone = await run(designOf(model, variants.at(-1), ''));
    expect(decibelsApart(pointOf(result).sefdJy, alone.points[0].sefdJy), study.kind).toBeLessThan(0.05);
  }
  // The same holds of a design that is typed in afresh.
  const scan = modelWith(studies[0][0]);
  const typed = await run({
    ...scan,
    feeds: cases[1].feeds,
    study: { kind: 'sensitivity', frequencies, method: 'mom' },
  });
  expect(decibelsApart(studies[0][1](await run(scan)).sefdJy, typed.points[0].sefdJy)).toBeLessThan(0.05);
  const neighbour = { feeds: cases[1].feeds, frequencies, method: 'mom' };
  const low = [{ ...dipole, length: '0.3 m', at: ['0 m', '0 m', '-0.6 m'] }];
  const blocked = await run({ ...scan, feeds: low, study: { kind: 'blockage', frequency: '400 MHz', neighbour } });
  expect(decibelsApart(blocked.cases[0].neighbour[0].aloneSefdJy, typed.points[0].sefdJy)).toBeLessThan(0.05);
  expect(typed.workedOut.map(({ parameter }) => parameter)).toContain('antenna.struts.topZ');
});
