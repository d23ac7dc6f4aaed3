/** The program's own files, which lie alike in a checkout and in an installed package. */
import { join } from 'node:path';

const root = join(import.meta.dirname, '..', '..');

export const APP_FILES = {
  /** The host and the commands run on plain Node, which needs no display and has no limit of 2 GiB on a buffer. */
  node: join(root, 'node_modules', 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node'),
  host: join(root, 'out', 'main', 'host-process.js'),
  commands: join(root, 'out', 'main', 'cli.cjs'),
  preload: join(root, 'out', 'preload', 'index.cjs'),
  gtkTheme: join(root, 'native', 'gtk', 'build', 'Release', 'gtk_theme.node'),
  notices: join(root, 'out', 'THIRD-PARTY-NOTICES.txt'),
  icon: join(root, 'resources', 'icons', 'icon.png'),
};
