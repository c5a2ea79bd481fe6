import test from 'ava';
import { compile } from 'halibut-js';
import { compileSource, placesOf } from '../support/compile.js';

test('an unknown command is reported once, with a count and its other places, and stops nothing', async (t) => {
  const inputs = [
    { path: 'a.but', contents: 'a \\oops{b}\n'.repeat(1200) },
    { path: 'b.but', contents: '\\other \\oops \\k{nowhere}' },
  ];
  const result = await compile({ inputs });
  t.deepEqual(placesOf(result), ['1:3 unknown-command', '1:1 unknown-command', '1:14 unknown-keyword']);
  const [{ message, otherPlaces }, single] = result.diagnostics;
  t.is(message, 'unknown command `\\oops` (used 1201 times)');
  t.is(otherPlaces.length, 1200);
  t.like(otherPlaces.at(-1), { file: 'b.but', line: 1, column: 8 });
  t.false('otherPlaces' in single);
});

for (const [source, extension] of [
  ['\\R{a}{b} \\R{c}{d}', 'nsis'],
  ['\\L{a}{b}', 'nsis'],
  ['\\cfg{html-head-end}{\\hackunixnow}', 'nsis'],
  ['\\i\\f{a} \\W{b}\\f{c}', 'xtrkcad'],
  ['\\dd \\G{a.png}', 'xtrkcad'],
  ['\\u000\n\n\\dd \\u000', 'xtrkcad'],
]) {
  test(`${JSON.stringify(source)} gets one error, which names the extension`, async (t) => {
    const { diagnostics } = await compileSource(source);
    t.is(diagnostics.length, 1);
    t.true(diagnostics[0].help.includes(`halibut-js/${extension}`));
  });
}
