import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plateMap } from '../support/sky.ts';
import { DIPOLE_74, SMALL_TELESCOPE, studyDocument } from '../support/study.ts';
import { openWindow } from './support/desktop.ts';

const NAME = '=1+1 <img onerror=alert(1)> 50%_&';

test('from first launch to a report that compares two feeds', async (context) => {
  const { page, ui, saved, upload, expectClean } = await openWindow(context);
  await ui.expectAccessible();
  await ui.openExample('Dipole on a 10 m dish');
  await page.getByRole('note', { name: 'Estimate' }).getByText('1,143 segments').waitFor();
  await ui.button('Run').click();
  await ui.showsRun(1);
  await ui.expectAccessible();
  await ui.menu('Actions for this model', 'Duplicate');
  await expect.poll(() => ui.box('Model name').inputValue()).toContain('(2)');
  await ui.choose(ui.group('Kind', ui.group('Feed 1')), 'Boxing ring');
  await page.keyboard.press('Control+Enter');
  await ui.showsRun(2);

  await ui.button('Compare and report').click();
  await ui.group('What differs between the models').getByText('Feed 1 kind').waitFor();
  await upload(
    () => ui.button('Import CSV or Touchstone').click(),
    'site.csv',
    'f (MHz);SEFD (Jy)\n62;280000,5\n74;171000\n',
  );
  const sefd = page.getByRole('figure', { name: /flux density/ });
  await sefd.getByText('site', { exact: true }).waitFor();
  await sefd.getByRole('button', { name: 'Shade the FM and TV bands' }).click();
  await sefd.getByText('TV').first().waitFor();
  await sefd.getByRole('button', { name: 'Zoom in' }).click();
  await sefd.getByText('50', { exact: true }).waitFor({ state: 'detached' });
  await sefd.getByRole('button', { name: 'Axis limits and curves' }).click();
  // The middle half of 50 to 80 MHz.
  expect(await ui.box('Frequency from', sefd).inputValue()).toBe('57.5');
  await ui.box('SEFD to', sefd).fill('-1');
  await page.keyboard.press('Enter');
  await sefd.getByRole('alert').getByText('above zero').waitFor();
  await ui.box('SEFD to', sefd).fill('5000');
  await page.keyboard.press('Enter');
  await sefd.getByRole('checkbox', { name: 'site' }).uncheck();
  await page.getByRole('combobox', { name: 'Patterns at' }).selectOption({ index: 0 });
  await page
    .getByRole('figure', { name: /E-plane/ })
    .getByText(/: 50 MHz/)
    .first()
    .waitFor();
  await ui.button('S11').click();
  await expect.poll(() => page.locator('figure:focus').getAttribute('aria-label')).toMatch(/^S11/);
  await ui.button('Polar grid').first().click();
  await page
    .getByRole('figure', { name: /E-plane/ })
    .getByText('120°', { exact: true })
    .waitFor();
  await page
    .getByRole('figure', { name: /Port impedance/ })
    .getByText('j100', { exact: true })
    .waitFor();
  await ui.button('Dark theme').click();
  await ui.expectAccessible();

  await ui.button('PDF report').click();
  await ui.box('Author').fill('Ruby Payne-Scott');
  await page.getByRole('checkbox', { name: 'Results' }).uncheck();
  await ui.expectAccessible();
  const report = String(await saved(() => ui.box('Author').press('Enter')));
  expect(report).toMatch(/^%PDF[^]*\(Ruby Payne-Scott\)/);
  // The bookmarks name the sections.
  expect(report).toContain('/Title (Summary)');
  expect(report).not.toContain('/Title (Results)');
  await ui.button('PDF report').click();
  expect(await ui.box('Author').inputValue()).toBe('Ruby Payne-Scott');
  await page.keyboard.press('Escape');
  const plot = String(await saved(() => ui.menu('Export the plot', 'SVG', 'One column, 88 mm')));
  expect(plot).toMatch(/^<svg width="88mm"/);
  for (const tick of ['>57.5<', '>72<', '>5000<']) expect(plot).toContain(tick);
  expect(plot).not.toMatch(/>(55|75|site)</);
  expect(String(await saved(() => ui.menu('Export the table', 'LaTeX')))).toContain('\\begin{tabular}');
  expectClean();
});

test('projects are made, renamed, copied, searched, deleted, brought back, exported and imported', async (context) => {
  const { page, ui, saved, expectClean } = await openWindow(context);
  const listed = () => page.getByRole('region', { name: 'Projects' }).locator('li strong').allInnerTexts();
  await ui.openExample('GMRT 50 MHz feed');
  await ui.saved();

  // The preset's four dipoles are 2.4 m long.
  await ui.tab('Shop').click();
  await ui
    .group('Pieces to cut')
    .getByRole('row', { name: /Arm 8 1200\.0/ })
    .waitFor();
  await page.getByRole('combobox', { name: 'Show' }).selectOption('feed-1-element');
  const sheet = page.getByRole('img', { name: /^Drawing: Feed 1/ });
  await expect.poll(() => sheet.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  expect(String(await saved(() => ui.button('Save NEC deck').click()))).toMatch(/^CM[^]*\nGW[^]*\nEN/);

  await ui.openProjects();
  await ui.menu('Actions for My first project', 'Rename');
  await ui.box('Name').fill(NAME);
  await page.keyboard.press('Enter');
  await expect.poll(listed).toEqual([NAME]);
  await ui.expectAccessible();
  const file = await saved(() => ui.menu(`Actions for ${NAME}`, 'Export as one file'));
  await ui.menu(`Actions for ${NAME}`, 'Duplicate');
  await expect.poll(listed).toEqual([`${NAME} (2)`, NAME]);
  await ui.menu(`Actions for ${NAME}`, 'Delete');
  await expect.poll(listed).toEqual([`${NAME} (2)`]);
  await ui.button('Undo').click();
  await ui.box('Model name').waitFor();

  await ui.openProjects();
  await ui.button('New project').click();
  await ui.box('Name').fill('Empty');
  await ui.button('Save').click();
  await page.getByText('No models yet').waitFor();
  await ui.drop('p.dishwright', file);
  await ui.box('Model name').waitFor();
  await ui.openProjects();
  await page.getByRole('searchbox').fill('gmrt %_');
  await expect.poll(async () => (await listed()).sort()).toEqual([NAME, `${NAME} (2)`, `${NAME} (3)`]);
  expectClean();
});

test('the text view, undo and redo, and a model restored from its run', async (context) => {
  const { page, ui, expectClean } = await openWindow(context);
  await ui.drop('s.yaml', JSON.stringify(studyDocument()));
  await ui.button('Run').click();
  await ui.showsRun(1);
  await ui.box('Length').fill('2 m');
  await page.keyboard.press('Control+z');
  expect(await ui.box('Length').inputValue()).toBe('1.94 m');
  await ui.button('Redo').click();
  await ui.tab('Text').click();
  expect(await ui.box('Study text').innerText()).toContain('length: 2 m');
  await ui.expectAccessible();

  await ui.box('Study text').fill('format: 1\nfeeds: [unfinished');
  await ui.saved('Saved as a draft');
  await page.reload();
  await expect.poll(() => ui.box('Study text').innerText()).toContain('[unfinished');
  await ui.menu('Actions for this run', 'Restore its model');
  await ui.saved();
  expect((await ui.stored(1)).feeds[0].length).toBe('1.94 m');
  await ui.button('Check the mesh').click();
  await ui.group('Mesh convergence').waitFor();
  expectClean();
});

test('a ring is dragged in the 3D view, and its SEFD follows', async (context) => {
  const { page, ui, expectClean } = await openWindow(context);
  await ui.drop(
    's.yaml',
    JSON.stringify(
      studyDocument({
        antenna: SMALL_TELESCOPE,
        feeds: [{ kind: 'strut-ring', z: '-1.2 m', ...DIPOLE_74, segments: 3 }],
      }),
    ),
  );
  await ui.tab('3D view').click();
  await page.getByText(/Segments of feed 1 dipole/).waitFor();
  const canvas = page.getByRole('img', { name: /The antenna/ });
  let picture = await canvas.screenshot();
  const reading = page.getByRole('status', { name: 'SEFD' }).and(page.locator('[aria-busy=false]'));
  for (const layer of [
    'Guideline warnings',
    'Struts',
    'Blockage regions',
    'Currents as colour',
    'Pattern',
    'Pattern',
  ]) {
    await page.getByLabel(layer, { exact: true }).click();
    await expect.poll(async () => (await canvas.screenshot()).equals(picture), layer).toBe(false);
    picture = await canvas.screenshot();
  }
  await ui.expectAccessible();
  const before = await reading.innerText();

  await ui.button('Look at the feeds').click();
  const { x, y, width, height } = await canvas.boundingBox();
  let at = y + height / 2 - 40;
  do await page.mouse.move(x + width / 2, (at += 5));
  while (at < y + height && (await canvas.evaluate((element) => element.style.cursor)) !== 'ns-resize');
  await page.mouse.down();
  await page.mouse.move(x + width / 2, at + 50, { steps: 3 });
  await page.mouse.up();
  expect(parseFloat(await ui.box('Height z').inputValue())).toBeLessThan(-1.4);
  await expect.poll(() => reading.innerText()).not.toBe(before);
  expectClean();
});

test('a deck, a sky map, a front, the validation page and the manual', async (context) => {
  const { page, ui, api, expectClean } = await openWindow(context);
  await ui.drop(
    'yagi.nec',
    'SY h=0.97\nGW 1 11 -h 0 0 h 0 0 #12\nGE\nEX 0 1 50%\nFR 0 3 0 0 70 4\nRP 0 19 1 1000 0 0 10 0\n',
  );
  await ui.button('Run').click();
  await ui.group('Sources').getByRole('cell', { name: '78', exact: true }).waitFor();

  await ui.drop(
    'survey.fits',
    plateMap(() => 17740, { BUNIT: undefined }),
  );
  await page.getByText("does not give the map's unit").waitFor();
  await ui.expectAccessible();
  await ui.box('Unit').fill('0.1 K');
  await ui.button('Import').click();
  await page.getByText('74 MHz · j2000').waitFor();
  await ui.button('Hide the map').click();
  await ui.button('Show the map').click();
  await page.getByRole('figure', { name: 'survey at 74 MHz, covering 100 % of the sky' }).waitFor();
  await page.getByRole('row', { name: 'Cas A 1770 1770' }).waitFor();

  const study = {
    kind: 'optimise',
    blockage: 'none',
    designs: 3,
    frequencies: ['74 MHz'],
    free: [{ parameter: 'receiver.load', from: '200 ohm', to: '300 ohm' }],
  };
  await ui.drop('o.yaml', JSON.stringify(studyDocument({ sky: { map: 'survey', target: 'cas-a' }, study })));
  await ui.button('Run').click();
  await ui.button('Open Design 1 as a model').click();
  await expect.poll(() => ui.box('Model name').inputValue()).toBe('Design 1');
  expect(await ui.stored(3)).toMatchObject({
    study: { kind: 'sensitivity' },
    receiver: { load: expect.stringMatching(/^2\d\d.* ohm$/) },
  });

  await api('/tasks/validate', { scope: 'quick', only: ['Table A.1'] });
  await ui.button('Validation').click();
  await page.getByText('16 matched').waitFor();
  await ui.expectAccessible();
  await ui.menu('Compute', 'Every table');
  await ui.button('Cancel').click();
  await ui.button('Compute').waitFor();

  await page.keyboard.press('F1');
  await page
    .getByRole('article')
    .getByRole('heading', { name: /^# (.+)/.exec(readFileSync('docs/window.md', 'utf8'))[1] })
    .waitFor();
  await ui.expectAccessible();
  expectClean();
});

test('the window answers while 100,000 segments are drawn and solved', async (context) => {
  const { page, ui, expectClean } = await openWindow(context);
  const large = {
    antenna: { preset: 'vla' },
    feeds: [{ kind: 'dipole', at: 'image-of-focus', length: '0.42 m', radius: '2 mm' }],
    study: { kind: 'sensitivity', frequencies: ['290 MHz'], method: 'mom' },
  };
  await ui.drop('s.yaml', JSON.stringify(studyDocument(large)));
  await ui.button('Run').click();
  await ui.tab('3D view').click();
  await page
    .getByRole('region', { name: '3D view' })
    .getByText(/^1\d\d,\d{3} segments/)
    .waitFor({ timeout: 90_000 });
  await ui
    .group('Progress of run 1')
    .getByText(/290 MHz/)
    .waitFor();
  await ui.box('Model name').fill('edited meanwhile');
  await ui.saved();
  await ui.button('Cancel').click();
  await ui.tab('Results').click();
  await page.getByText('Run 1 was cancelled').waitFor();
  expectClean();
});
