// snapshots/interface.test.js.md is the report of the public interface. After a deliberate addition, run
// `npx ava --update-snapshots test/package/interface.test.js`. Nothing in it may be removed or narrowed.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import test from 'ava';
import { ENTRIES } from '../../scripts/entries.js';

const require = createRequire(import.meta.url);
const dist = (name) => fileURLToPath(new URL(`../../dist/${name}`, import.meta.url));

test('values', async (t) => {
  const lines = [];
  for (const entry of Object.keys(ENTRIES)) {
    const specifier = entry === 'index' ? 'halibut-js' : `halibut-js/${entry}`;
    const [imported, required] = [await import(specifier), require(specifier)];
    for (const [name, value] of Object.entries(imported)) t.is(name === 'default' ? required : required[name], value);
    lines.push(`${specifier}: ${Object.keys(imported).join(', ')}`);
  }
  t.snapshot(lines.join('\n'), 'exports');
});

test('types', (t) => {
  for (const name of fs.readdirSync(dist('types')).sort()) {
    t.snapshot(fs.readFileSync(dist(`types/${name}`), 'utf8').replace(/^ *\/\*\*.*?\*\/\n|^\n/gms, ''), name);
  }
});

test('flags', (t) => {
  const help = execFileSync(process.execPath, [dist('cli.js'), '--help'], { encoding: 'utf8' });
  t.snapshot([...new Set(help.match(/--[a-z-]+/g))].sort().join('\n'), 'flags');
});
