// Built as out/main/cli.cjs. It runs the command line's chunks from the code that V8 compiled for them at build time.
// V8 rejects code from another version or with other flags, and then compiles the source as usual.
'use strict';
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

/** By the name of each chunk that has been loaded: its `script`, its `module` and its `codeFile`. */
const chunks = new Map();

function requireChunk(id) {
  if (!id.startsWith('./')) return require(id);
  if (chunks.has(id)) return chunks.get(id).module.exports;

  const filename = join(__dirname, id);
  const codeFile = `${filename}.code`;
  const source = readFileSync(filename, 'utf8');
  const script = new Script(
    `(function (exports, require, module, __filename, __dirname, importPackage) {${source}\n})`,
    {
      filename,
      cachedData: existsSync(codeFile) ? readFileSync(codeFile) : undefined,
    },
  );
  const own = { exports: {} };
  chunks.set(id, { script, module: own, codeFile });
  script.runInThisContext()(own.exports, requireChunk, own, filename, __dirname, (name) => import(name));
  return own.exports;
}

module.exports = { chunks };
requireChunk('./cli-index.cjs');
