import test from 'ava';
import { manuals } from '../support/corpus.js';
import { checkMarkdown } from '../support/markdown.js';
import { generate } from './generator/document.js';

for (const { name, cwd, inputs } of manuals('putty', 'halibut-manual', 'puzzles', 'halibut-inputs')) {
  test(`${name} reads back from Markdown`, async (t) => {
    t.true(await checkMarkdown(t, { cwd, inputs }));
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
