import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import test from 'ava';

test('docs/settings.md is what `npm run docs` would write', (t) => {
  const current = execFileSync(process.execPath, ['--import=tsx', 'scripts/settings-reference.js'], {
    encoding: 'utf8',
  });
  t.is(fs.readFileSync('docs/settings.md', 'utf8'), current);
});
