import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { chromiumPath, skipUnless, SOFTWARE_GPU } from '../../support/tools.ts';

/** A page in a Chromium that lasts as long as the test. Without Chromium the test is skipped, or fails under CI. */
export async function newPage(test) {
  skipUnless(chromiumPath, 'no Chromium on PATH or in DISHWRIGHT_CHROMIUM', test);
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: [...SOFTWARE_GPU, '--disable-gpu-compositing', '--disable-quic'],
  });
  onTestFinished(() => browser.close());
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  context.setDefaultTimeout(30_000);
  return context.newPage();
}

/**
 * Records a page's errors, other than the host's refusals of bad input, and its requests. The function returned asserts
 * that it had none, and asked only `host`.
 */
export function watchPage(page, host) {
  const faults = [];
  page.on(
    'console',
    (message) => message.type() === 'error' && !/status of 400/.test(message.text()) && faults.push(message.text()),
  );
  page.on('pageerror', (error) => faults.push(error.stack ?? String(error)));
  page.on(
    'request',
    (request) => request.url().replace('blob:', '').startsWith(host) || faults.push(`request to ${request.url()}`),
  );
  return () => expect(faults).toEqual([]);
}
