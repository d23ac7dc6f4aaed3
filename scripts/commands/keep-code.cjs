// `node keep-code.cjs COMMAND...` runs the built command, and then saves all that V8 has compiled of each chunk.
'use strict';
const { writeFileSync } = require('node:fs');
const { chunks } = require('../../out/main/cli.cjs');

process.on('exit', () => {
  for (const { script, codeFile } of chunks.values()) writeFileSync(codeFile, script.createCachedData());
});
