import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { checkMarkdown } from '../support/markdown.js';
import { generate } from './generator/document.js';

const CONFORMANCE = path.join(import.meta.dirname, '../../../shared/conformance');
const cases = JSON.parse(fs.readFileSync(path.join(CONFORMANCE, 'cases.json'), 'utf8'));

for (const name of ['putty-manual', 'halibut-manual', 'puzzles', 'feature-test']) {
  test(`${name} reads back from Markdown`, async (t) => {
    const { dir, inputs } = cases.find((candidate) => candidate.name === name);
    t.true(await checkMarkdown(t, { cwd: path.join(CONFORMANCE, dir), inputs }));
  });
}

test('generated documents read back from Markdown', async (t) => {
  const [first, last = first] = (process.env.SEEDS ?? '1-150').split('-').map(Number);
  let validCount = 0;
  for (let seed = first; seed <= last; seed++) {
    const { sources, config } = generate(seed);
    const inputs = sources.map((contents, number) => ({ path: `${number}.but`, contents }));
    if (await checkMarkdown(t, { inputs, config }, `seed ${seed}`)) validCount++;
  }
  t.true(validCount > 0.9 * (last - first));
});
