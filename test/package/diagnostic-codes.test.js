import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import test from 'ava';

test('docs/diagnostics.md has the codes and severities that `npm run docs` finds in the sources', (t) => {
  const current = execFileSync(process.execPath, ['scripts/diagnostics-reference.js', '--print'], { encoding: 'utf8' });
  t.is(fs.readFileSync('docs/diagnostics.md', 'utf8'), current);
});
