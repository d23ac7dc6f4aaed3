// The installed `dishwright` command, which is both the window and the command line.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../project.mjs';

/** `file` is relative to electron-builder's folder; WINDOW and APP are relative to the launcher. */
const LAUNCHERS = {
  linux: { template: 'dishwright.sh', file: 'dishwright', WINDOW: 'dishwright-window', APP: 'resources/app' },
  darwin: {
    template: 'dishwright.sh',
    file: 'Dishwright.app/Contents/Resources/bin/dishwright',
    WINDOW: '../../MacOS/Dishwright',
    APP: '../app',
  },
  // Beside Dishwright.exe it would never be chosen.
  win32: {
    template: 'dishwright.cmd',
    file: 'bin/dishwright.cmd',
    WINDOW: '..\\Dishwright.exe',
    APP: '..\\resources\\app',
  },
};

/** The commands, as the built command line lists them. */
function commandNames() {
  const help = execFileSync(process.execPath, [join(root, 'out/main/cli.cjs'), '--help'], { encoding: 'utf8' });
  const names = help.split(/^Commands:/m)[1]?.match(/(?<=^ {2})[a-z][\w|-]*/gm);
  if (!names) throw new Error('"dishwright --help" lists no commands.');
  return names.flatMap((name) => name.split('|'));
}

/** Writes a file of resources/launchers with each @NAME@ replaced by its value. */
export function fillTemplate(template, file, values, mode) {
  const text = readFileSync(join(root, 'resources/launchers', template), 'utf8')
    .replace(/@([A-Z]+)@/g, (_, name) => values[name])
    .replace(/\r?\n/g, template.endsWith('.cmd') ? '\r\n' : '\n');
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode });
}

/** Returns the launcher's path. */
export function writeLauncher(platform, folder) {
  const { template, file, ...paths } = LAUNCHERS[platform];
  fillTemplate(template, join(folder, file), { ...paths, COMMANDS: commandNames().join(' ') }, 0o755);
  return join(folder, file);
}
