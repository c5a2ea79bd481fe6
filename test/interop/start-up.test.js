// The command sets flags that differ between versions of V8, which complains of any that it does not know.
import { spawnSync } from 'node:child_process';
import test from 'ava';
import { COMMAND } from '../support/command.js';
import { folderWith } from '../support/compile.js';
import { nodeOf } from '../support/nodes.js';

for (const major of [22, 24, 26]) {
  test(`on Node ${major} the command prints only its output, with or without kept bytecode`, (t) => {
    const cwd = folderWith(t, { 'a.but': 'Word.' });
    const options = { cwd, env: { TMPDIR: cwd }, encoding: 'utf8' };
    for (let run = 0; run < 2; run++) {
      const result = spawnSync(nodeOf(major), [COMMAND[1], '--text=-', 'a.but'], options);
      t.like(result, { status: 0, stdout: 'Word.\n\n', stderr: '' });
    }
  });
}
