import { expect, test } from 'vitest';
import { openWindow } from './support/desktop.ts';

test('a front end is started, edited, matched, and found in the results and the cut list', async (context) => {
  const { page, ui, expectClean } = await openWindow(context);
  await ui.button('New telescope').first().click();
  await ui.box('Diameter').fill('5 m');
  await ui.box('Number of struts').fill('0');
  await ui.box('Band').fill('330-370 MHz step 20');
  await ui.box("Balun's impedance ratio").fill('9:1');
  await ui.button('Create the model').click();

  await ui.tab('Receiver').click();
  const chain = () => page.getByRole('img', { name: /^From the antenna/ }).getAttribute('aria-label');
  expect(await chain()).toBe('From the antenna: balun 9:1, amplifier 35\u00a0K');
  await ui.menu('Add part', 'Line');
  await ui.button('Move part 2 up').click();
  await ui.box('Length', ui.group('Part 1: Line')).fill('20 cm');
  await expect.poll(chain).toMatch(/antenna: line 0.2\sm, balun/);

  await ui.button('Design a matching network').click();
  await page.getByRole('radio', { name: 'Two parts' }).check();
  await ui.button('Design').click();
  const notice = await page.getByText(/The band-mean SEFD falls by/).innerText();
  await ui.saved();
  expect((await ui.stored(1)).receiver.network).toHaveLength(4);
  await ui.expectAccessible();

  await page.keyboard.press('Control+Enter');
  await ui.showsRun(1);
  const sefds = (await ui.column('SEFD')).map(Number);
  const mean = sefds.reduce((product, each) => product * each) ** (1 / 3);
  expect(mean / Number(/to ([\d.]+)\skJy/.exec(notice)[1])).toBeCloseTo(1, 2);
  for (const title of ['System temperature budget', 'Efficiency budget'])
    await ui.group(title, ui.runs).getByRole('table').waitFor();

  await ui.tab('Shop').click();
  await page.getByRole('combobox', { name: 'Show' }).selectOption('Cut list');
  await page
    .getByRole('cell', { name: /^(Series|Shunt) (inductor|capacitor)$/ })
    .first()
    .waitFor();
  await ui.tab('3D view').click();
  await page.getByLabel('SEFD as I edit').check();
  await page.getByText(/^Tsys [\d.]+ K, of which/).waitFor();
  expectClean();
});
