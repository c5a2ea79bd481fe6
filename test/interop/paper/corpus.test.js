import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { compile } from 'halibut-js';
import { folderWith } from '../../support/compile.js';
import { pagesOf, run } from './tools.js';

const CASES = path.join(import.meta.dirname, '../../../../shared/conformance/cases.json');

// Both programs read this for `\date`.
process.env.SOURCE_DATE_EPOCH = '1700000000';

/** Leaves out the spaces, which Halibut does not write, and the direction of quotes, which it may get wrong. */
const linesOf = (pdf) =>
  pagesOf(pdf).map((page) => page.normalize('NFKC').replaceAll(' ', '').replaceAll('\u2018', '\u2019').split('\n'));

for (const name of ['halibut-manual', 'puzzles']) {
  test(`every line and page of ${name} breaks where Halibut's does, in a smaller file`, async (t) => {
    const { dir, inputs } = JSON.parse(fs.readFileSync(CASES, 'utf8')).find((each) => each.name === name);
    const paths = inputs.map((input) => path.resolve(path.dirname(CASES), dir, input));
    const [expected, actual] = ['halibut.pdf', 'ours.pdf'].map((file) => path.join(folderWith(t), file));
    run('halibut', `--pdf=${expected}`, ...paths);
    fs.writeFileSync(actual, (await compile({ inputs: paths, formats: ['pdf'] })).files[0].contents);
    t.deepEqual(linesOf(actual), linesOf(expected));
    t.true(fs.statSync(actual).size < fs.statSync(expected).size);
  });
}
