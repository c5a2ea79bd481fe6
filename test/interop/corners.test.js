// Small documents at the edges of the grammar, valid and not. In corners.txt each is one line, with ¶ for a line end.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import test from 'ava';
import { compileSource, textOf } from '../support/compile.js';

process.env.TZ = 'UTC';
process.env.SOURCE_DATE_EPOCH = '1700000000';

const documents = fs
  .readFileSync(new URL('corners.txt', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n');
const config = { 'html-leaf-level': 0, 'html-restrict-charset': 'ASCII' };

for (const line of documents) {
  test(`agrees with Halibut on ${line}`, async (t) => {
    const source = `${line.replaceAll('¶', '\n')}\n`;
    for (const format of ['man', 'html']) {
      const expected = spawnSync('halibut', [`--${format}=-`, '-Chtml-restrict-charset:ASCII', '-'], {
        input: source,
        encoding: 'utf8',
        timeout: 10_000,
      });
      const result = await compileSource(source, { formats: [format], config });
      t.is(result.ok ? 0 : 1, expected.status, expected.stderr);
      if (result.ok) {
        t.is(textOf(result), expected.stdout.replaceAll('Halibut, version 1.3', 'halibut-js (Node.js)'));
      } else {
        const reported = result.diagnostics
          .flatMap((diagnostic) => [diagnostic, ...(diagnostic.notes ?? []), ...(diagnostic.otherPlaces ?? [])])
          .map(({ line }) => line);
        const missed = [...expected.stderr.matchAll(/^[^:]+:(\d+)/gm)].filter(
          ([, number]) => !reported.includes(Number(number)),
        );
        t.deepEqual(missed, []);
      }
    }
  });
}
