import test from 'ava';
import markdown from 'halibut-js/markdown';
import MarkdownIt from 'markdown-it';
import { AWKWARD, compileWithImages, IMAGES } from '../support/additions.js';
import { placesOf, textOf } from '../support/compile.js';
import { brokenLinks } from '../support/html.js';

const build = (t, source, config) =>
  compileWithImages(t, source, { formats: ['markdown'], extensions: [markdown], config });
const written = async (t, source, config) => textOf(await build(t, source, config)).trim();
const read = (text) => new MarkdownIt({ html: true }).render(text);
const rendered = async (t, source) => read(await written(t, source)).replaceAll('\n', '');

test('links and images resolve, with each file once and beside the page', async (t) => {
  const result = await build(t, AWKWARD, { 'markdown-filename': 'docs/a.md' });
  const [, ...images] = result.files;
  t.deepEqual(
    images.map(({ contents }) => contents),
    [Buffer.from(IMAGES['shape.svg']), IMAGES['same.png'], IMAGES['wide.png']],
  );
  // Without a plug-in, markdown-it takes a footnote for the definition of a link.
  const page = { path: 'a.html', contents: read(textOf(result).replaceAll('[^', '^')) };
  const beside = images.map((file) => ({ ...file, path: file.path.replace(/^docs\//, '') }));
  t.true(images.every(({ path }) => path.startsWith('docs/images/')));
  t.deepEqual(brokenLinks([page, ...beside]), []);
  t.is(result.manifest.anchors.sizes, 'docs/a.md#sizes');
});

test('bars and backslashes stay in their cells', async (t) => {
  const source = String.raw`\table{lr}
\tr a|b\\| \| \c{c|d\\|}
\th \W{u|v}{|} \| \image{https://e.org/|}{|}\br \image{https://e.org/a}{"|}{5}`;
  t.is(
    (await rendered(t, source)).replaceAll(' style="text-align:right"', ' right'),
    '<table><thead><tr><th></th><th right></th></tr></thead><tbody>' +
      '<tr><td>a|b\\|</td><td right><code>c|d\\|</code></td></tr>' +
      '<tr><td><a href="u%7Cv"><strong>|</strong></a></td><td right><img src="https://e.org/%7C" alt="|"><br>' +
      '<img src="https://e.org/a" alt="&#34;&#124;" width="5"></td></tr></tbody></table>',
  );
});

test('a table with spans is HTML, in which markup still works and text stays text', async (t) => {
  t.is(
    await rendered(t, '\\th - a \\| \\<\n\\tr # \\e{b} \\| <c> *d*'),
    '<table><tr><th colspan="2">- a</th></tr><tr><td><p># <em>b</em></p></td><td><p>&lt;c&gt; *d*</p></td></tr></table>',
  );
});

test('a note is an alert, and has its own label where GitHub would give none or another', async (t) => {
  t.is(await written(t, '\\warning{Hot} a'), '> [!WARNING]\n> **Hot**\n>\n> a');
  t.is(await written(t, '\\tip{Heiss} a', { tip: 'Tipp' }), '> [!TIP]\n> **Tipp: Heiss**\n>\n> a');
  t.is(await written(t, '\\quote{\n\\note a\n}'), '> > **Note**\n> >\n> > a');
});

test('no text makes a footnote into a link, or a link into a footnote', async (t) => {
  t.is(
    await written(t, '\\footnote{- a}: b!\\footnote{}(c) \\W{u}{^1}'),
    '[^1]\\: b\\![^2]\\(c) [\\^1](u)\n\n[^1]: \\- a\n\n[^2]: &nbsp;',
  );
});

test('a fence names its language, if that can be written', async (t) => {
  t.is(await written(t, '\\code{c++}\n\\c a\n\n\\code{`x}\n\\c b'), '```c++\na\n```\n\n```\nb\n```');
});

test("a table with no rows is the document's error alone", async (t) => {
  t.deepEqual(placesOf(await build(t, '\\table{l}')), ['1:1 bad-table']);
});
