import test from 'ava';
import markdown from 'halibut-js/markdown';
import { compileSource, placesOf } from '../support/compile.js';

const { raw } = String;
const formats = ['text', 'html', 'man', 'info', 'pdf', 'ps', 'chm', 'winhelp', 'markdown'];
const REST = '\n\n\\C{a} A\n\n\\C{b} B\n\n\\B{c} C\n\n\\BR{c} \\W{http://c}{[C]}\n\n\\nocite{c}';
const build = (text) => compileSource(text + REST, { formats, extensions: [markdown] });

for (const [nested, flat] of [
  [raw`\link{a}{x \K{b} y}`, raw`\link{a}{x Chapter 2 y}`],
  [raw`\link{a}{x \k{c}}`, raw`\link{a}{x [C]}`],
  [raw`\link{a}{x \e{\W{http://w}{y}}}`, raw`\link{a}{x \e{y}}`],
  [raw`\link{a}{x \link{b}{y}}`, raw`\link{a}{x y}`],
  [raw`\W{http://w}{x \link{b}{y \K{a}}}`, raw`\W{http://w}{x y Chapter 1}`],
  [raw`\W{http://w}{x \link{b}{}}`, raw`\W{http://w}{x chapter 2}`],
]) {
  test(`${nested} is one link in every format`, async (t) => {
    const [given, expected] = [await build(nested), await build(flat)];
    t.deepEqual(given.diagnostics, []);
    const differing = given.files.filter(({ contents }, at) => !contents.equals(expected.files[at].contents));
    t.deepEqual(
      differing.map(({ path }) => path),
      [],
    );
  });
}

test('the inner keyword is still checked', async (t) => {
  t.deepEqual(placesOf(await build(raw`\W{w}{\link{no}{x}} \link{a}{\k{none}}`)), [
    '1:7 unknown-keyword',
    '1:30 unknown-keyword',
  ]);
});
