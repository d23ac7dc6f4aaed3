// Built as out/main/cli.cjs. It runs the command line's chunks from the code that V8 compiled for them at build time.
// V8 rejects code from another version or with other flags, and then compiles the source as usual.
'use strict';
const { existsSync, readFileSync } = require('node:fs');
const { sep } = require('node:path');
const { Script } = require('node:vm');

const PARAMETERS = 'exports, require, module, __filename, __dirname, importPackage';

/** Every command imports these, and few call them. */
const LOADED_ON_USE = ['node:child_process', 'node:zlib'];

/** By the name of each chunk that has been loaded: its `script`, its `module` and its `codeFile`. */
const chunks = new Map();

function loadedOnUse(id) {
  return new Proxy(
    {},
    {
      get: (_, name) => require(id)[name],
      ownKeys: () => Object.keys(require(id)),
      getOwnPropertyDescriptor: (_, name) => ({ value: require(id)[name], enumerable: true, configurable: true }),
    },
  );
}

function loadChunk(name) {
  const filename = `${__dirname}${sep}${name}`;
  const codeFile = `${filename}.code`;
  const script = new Script(`(function (${PARAMETERS}) {${readFileSync(filename, 'utf8')}\n})`, {
    filename,
    cachedData: existsSync(codeFile) ? readFileSync(codeFile) : undefined,
  });
  const own = { exports: {} };
  chunks.set(name, { script, module: own, codeFile });
  script.runInThisContext()(own.exports, requireFromChunk, own, filename, __dirname, (id) => import(id));
}

function requireFromChunk(id) {
  if (!id.startsWith('./')) return LOADED_ON_USE.includes(id) ? loadedOnUse(id) : require(id);
  const name = id.slice('./'.length);
  if (!chunks.has(name)) loadChunk(name);
  return chunks.get(name).module.exports;
}

module.exports = { chunks };
loadChunk('cli-index.cjs');
