import fs from 'node:fs';
import test from 'ava';
import { compile } from 'halibut-js';
import halibut from 'halibut-js/rollup';
import { rollup } from 'rollup';
import { workspace } from '../support/command.js';
import { compileSource } from '../support/compile.js';
import { importSource } from '../support/source.js';

const { checkingOptions } = await importSource('src/cli/build.ts');
const { pageFiles } = await importSource('src/formats/html/page-files.ts');

const NAME = 'a\x1b[2J\x9b\u202e\r\nb';
const SHOWN = 'a\u241b[2J\ufffd\ufffd\u240d\u240ab';

const MISTAKES = {
  'a file with an error': [`${NAME}.but`],
  'a missing file': [NAME],
  'an output': [`--text=${NAME}/out.txt`, 'good.but'],
  'an option': [`--${NAME}`],
  'a format': [`--format=${NAME}`, 'good.but'],
  'an extension': [`--extension=${NAME}`, 'good.but'],
};
for (const [what, args] of Object.entries(MISTAKES)) {
  test(`control characters in the name of ${what} are shown, not sent`, async (t) => {
    const { stderr } = await workspace(t, { [`${NAME}.but`]: '\\k{x}\n', 'good.but': 'Words.\n' }).run(args);
    t.true(stderr.includes(SHOWN), stderr);
    t.notRegex(stderr, /[\x1b\x9b\u202e\r]/);
  });
}

test('carets stand under their subject after emoji, wide characters and accents', async (t) => {
  const columns = {
    '\u{1f600}': 2,
    '\u2705': 2,
    '\u2764\ufe0f': 2,
    '\u{1f44d}\u{1f3fd}': 2,
    '\u{1f468}\u200d\u{1f469}\u200d\u{1f467}': 2,
    '\u{1f1ec}\u{1f1e7}': 2,
    '1\ufe0f\u20e3': 2,
    '\u65e5\u672c': 4,
    '\u{1b001}': 2,
    'e\u0301\u1dc4': 1,
    '\u00a91': 2,
  };
  for (const [text, width] of Object.entries(columns)) {
    const { diagnostics } = await compileSource(`${text} \\k{${text}}\n`, { formats: ['html'] });
    t.is(diagnostics[0].frame.split('\n')[1], `   | ${' '.repeat(width + 1)}${'^'.repeat(width + 4)}`, text);
  }
});

test('a long line is cut between characters', async (t) => {
  const faces = '\u{1f600}'.repeat(50);
  t.true((await compileSource(`${faces} \\k{x}${faces}\n`)).diagnostics[0].frame.isWellFormed());
});

test('the refusal of too much input names the file', async (t) => {
  const { at, run } = workspace(t, { 'huge.but': '', 'a.but': '\\include{huge.but}\n' });
  fs.truncateSync(at('huge.but'), 65 * 2 ** 20);
  for (const input of ['huge.but', 'a.but']) t.regex((await run([input])).stderr, /`huge.but` takes .* past 64 MiB/);
});

test('a wrong option is a TypeError, but not every TypeError is a wrong option', async (t) => {
  await t.throwsAsync(compile({ inputs: 1 }), { instanceOf: TypeError, name: 'TypeError' });
  const fault = new TypeError('x is not a function');
  await t.throwsAsync(
    checkingOptions(() => Promise.reject(fault)),
    { is: fault },
  );
});

test('only a string that is too long is taken for HTML that is too large', (t) => {
  const reuse = (_key, _sections, make) => make();
  const site = { pages: [{ sections: [] }], settings: {}, dialect: {}, encoding: {}, reuse };
  const failing = (write) => () => pageFiles(site, write);
  t.throws(
    failing(() => 'x'.repeat(2 ** 30)),
    { message: /the HTML has more than/ },
  );
  t.throws(
    failing(() => 'x'.repeat(-1)),
    { instanceOf: RangeError },
  );
});

test("an adapter's own error shows the control characters in a name", async (t) => {
  const document = { inputs: [{ path: 'a.but', contents: 'A.' }], formats: ['text'], baseName: 'x\x1b[2J', outDir: '' };
  const documents = { one: document, two: { ...document, inputs: [{ path: 'b.but', contents: 'B.' }] } };
  const { at } = workspace(t, { 'app.js': 'console.log(1);' });
  const build = async () =>
    (await rollup({ input: at('app.js'), plugins: [halibut({ documents, cache: false })] })).generate({});
  await t.throwsAsync(build, { message: /both write x\u241b\[2J\.txt/ });
});
