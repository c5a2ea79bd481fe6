import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { compile } from 'halibut-js';
import { folderWith } from '../../support/compile.js';
import { manuals } from '../../support/corpus.js';
import { pagesOf, run } from './tools.js';

// Both programs read this for `\date`.
process.env.SOURCE_DATE_EPOCH = '1700000000';

/** Leaves out the spaces, which Halibut does not write, and the direction of quotes, which it may get wrong. */
const linesOf = (pdf) =>
  pagesOf(pdf).map((page) => page.normalize('NFKC').replaceAll(' ', '').replaceAll('\u2018', '\u2019').split('\n'));

for (const { name, cwd, inputs } of manuals('halibut-manual', 'puzzles')) {
  test(`every line and page of ${name} breaks where Halibut's does, in a smaller file`, async (t) => {
    const paths = inputs.map((input) => path.join(cwd, input));
    const [expected, actual] = ['halibut.pdf', 'ours.pdf'].map((file) => path.join(folderWith(t), file));
    run('halibut', `--pdf=${expected}`, ...paths);
    fs.writeFileSync(actual, (await compile({ inputs: paths, formats: ['pdf'] })).files[0].contents);
    t.deepEqual(linesOf(actual), linesOf(expected));
    t.true(fs.statSync(actual).size < fs.statSync(expected).size);
  });
}
