// `node keep-code.cjs COMMAND...` runs the built command, and saves what V8 compiled of each chunk that had no code.
'use strict';
const { existsSync, writeFileSync } = require('node:fs');
const { chunks } = require('../../out/main/cli.cjs');

process.on('exit', () => {
  for (const { script, codeFile } of chunks.values())
    if (!existsSync(codeFile)) writeFileSync(codeFile, script.createCachedData());
});
