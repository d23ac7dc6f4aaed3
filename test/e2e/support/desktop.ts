import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { electronBinary } from '../../../scripts/electron-binary.mjs';
import { apiOfPage, launchElectron, SWITCHES } from '../../support/electron.ts';
import { scratchFolder, skipUnless } from '../../support/tools.ts';
import { watchPage } from './browser.ts';
import { choosePath, pressButton } from './native-dialogs.ts';
import { windowOf } from './window.ts';

/** Compositing the page on an emulated graphics card makes a test two or three times as long. WebGL still uses one. */
const QUICK_SWITCHES = [...SWITCHES, '--disable-gpu-compositing'];

/** Without these the test is skipped, or fails under CI. */
export function needElectron(test) {
  skipUnless(electronBinary(), 'no Electron binary: set DISHWRIGHT_ELECTRON, or run `npx install-electron`', test);
  const hasDisplay = process.platform !== 'linux' || process.env.DISHWRIGHT_TEST_DISPLAY;
  skipUnless(hasDisplay, 'no Xvfb, openbox or xdotool on PATH', test);
}

/** Notes each call that shows something outside the page, and lets it go on. Runs in the main process. */
function recordCalls({ dialog, shell, BrowserWindow, Menu }) {
  globalThis.calls = [];
  const record = (object, name, summary = (values) => values.at(-1)) => {
    const original = object[name];
    object[name] = function (...values) {
      globalThis.calls.push([name, summary.call(this, values)]);
      // There is no file manager to start.
      return name === 'showItemInFolder' ? undefined : original.apply(this, values);
    };
  };
  for (const name of ['showOpenDialog', 'showSaveDialog']) record(dialog, name);
  record(dialog, 'showMessageBox', ([, { icon, signal, ...options }]) => options);
  record(shell, 'showItemInFolder');
  record(BrowserWindow.getAllWindows()[0], 'setProgressBar');
  record(Menu.prototype, 'popup', function () {
    return this.items.filter(({ enabled, label }) => enabled && label).map(({ label }) => label);
  });
}

/** The ids of the processes below `pid` whose command line has `word`. */
export function processesBelow(pid, word) {
  const rows = execFileSync('ps', ['-eo', 'pid=,ppid=,args=', '-ww'], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => /^\s*(\d+)\s+(\d+) (.*)/.exec(line));
  const below = (parent) => rows.filter((row) => row[2] === parent).flatMap((row) => [row, ...below(row[1])]);
  return below(String(pid))
    .filter((row) => row[3].includes(word))
    .map((row) => Number(row[1]));
}

/** The app in real Electron, for as long as the test lasts; by default on a new store. */
export async function launchDesktop(test, { home = undefined, ...options } = {}) {
  needElectron(test);
  home ??= scratchFolder();
  const app = await launchElectron(home, { switches: QUICK_SWITCHES, ...options });
  const main = app.process();
  const exited = once(main, 'exit');
  onTestFinished(async () => {
    // A signal ends it even with a run under way.
    main.kill();
    const limit = setTimeout(() => main.kill('SIGKILL'), 5000);
    await exited;
    clearTimeout(limit);
  });
  const page = await app.firstWindow();
  page.setDefaultTimeout(30_000);
  const expectClean = watchPage(page, 'dishwright://app/');
  await app.evaluate(recordCalls);

  const calls = (name) => app.evaluate((_, wanted) => globalThis.calls.filter(([each]) => each === wanted), name);
  const callsOf = async (name) => (await calls(name)).map(([, value]) => value);
  const taken = {};
  /** What the next call of that name was given, once it has come. */
  async function nextCall(name) {
    const index = (taken[name] = (taken[name] ?? -1) + 1);
    await expect.poll(async () => (await calls(name)).length, { message: name }).toBeGreaterThan(index);
    return (await callsOf(name))[index];
  }
  const ui = windowOf(page);

  return {
    app,
    page,
    ui,
    home,
    api: apiOfPage(page),
    pid: main.pid,
    exited,
    expectClean,
    callsOf,
    nextCall,
    closeWindow: () =>
      app.evaluate(({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close())),

    /** Chooses an item of the menu bar by its labels. */
    clickMenu: (...labels) =>
      app.evaluate(({ Menu }, path) => {
        const named = (item, label) => item.submenu.items.find((each) => each.label.replace(/&(.)/g, '$1') === label);
        path.reduce(named, { submenu: Menu.getApplicationMenu() }).click();
      }, labels),

    /** Presses a button of the next message box, and gives that box. */
    async answer(button) {
      const box = await nextCall('showMessageBox');
      expect(box.buttons).toContain(button);
      await pressButton(box.title, box.buttons.indexOf(button));
      return box;
    },

    /** The file that `action` saves through the save dialog. */
    async saved(action) {
      await action();
      const { title, filters } = await nextCall('showSaveDialog');
      const path = join(scratchFolder(), `saved.${filters[0].extensions[0]}`);
      await choosePath(title, path);
      await page.getByText(`Saved ${path}`).waitFor();
      await ui.button('Dismiss').last().click();
      return readFileSync(path);
    },

    /** Gives a new file to the open dialog that `action` brings up. */
    async upload(action, name, content) {
      const path = join(scratchFolder(), name);
      writeFileSync(path, content);
      await action();
      await choosePath((await nextCall('showOpenDialog')).title, path, { button: 'Open' });
    },
  };
}

/** The same, once it shows the gallery of examples. */
export async function openWindow(test, options?) {
  const desktop = await launchDesktop(test, options);
  await desktop.page.getByText('Dipole on a 10 m dish').waitFor();
  return desktop;
}
