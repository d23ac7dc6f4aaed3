import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { equationsIn, manualPages, tokensIn } from '../support/manual.ts';
import { openWindow } from './support/desktop.ts';

test('Help lists every page, draws its equations, and follows links to their anchors', async (context) => {
  const { page, ui, expectClean } = await openWindow(context);
  const article = page.getByRole('article');
  const open = async (title) => {
    await page.getByRole('navigation', { name: 'Pages of the manual' }).getByText(title, { exact: true }).click();
    await article.getByRole('heading', { name: title, exact: true, level: 2 }).waitFor();
  };
  await page.keyboard.press('F1');

  for (const path of manualPages) {
    await open(tokensIn(path)[0].text.replaceAll('`', ''));
    expect(await article.locator('math').count(), basename(path)).toBe(equationsIn(path).length);
    expect(await article.locator('.temml-error, merror').allInnerTexts(), basename(path)).toEqual([]);
  }

  for (const [from, link, heading] of [
    ['Study files', 'scan', 'kind: scan'],
    ['Front ends and budgets', 'noise correlation matrix', 'Receiver noise'],
  ]) {
    await open(from);
    await article.getByRole('link', { name: link, exact: true }).click();
    const target = article.getByRole('heading', { name: heading, exact: true });
    await expect
      .poll(async () => Math.abs((await target.boundingBox()).y - (await article.boundingBox()).y))
      .toBeLessThan(40);
  }

  const loadedFonts = () => [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family);
  await expect.poll(() => page.evaluate(loadedFonts)).toContain('Bundled Math');
  await ui.expectAccessible();
  expectClean();
});
