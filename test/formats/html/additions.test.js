import { execFileSync } from 'node:child_process';
import test from 'ava';
import { AWKWARD, compileWithImages, IMAGES } from '../../support/additions.js';
import { compileSource, placesOf, textOf } from '../../support/compile.js';
import { between, brokenLinks, pathsOf } from '../../support/html.js';
import { imageFixture, png, SVG } from '../../support/images.js';
import { readHelpFile } from '../chm/read-help-file.js';

const HTML5 = { 'html-version': 'html5', 'html-leaf-level': 1 };
const build = (t, source, config = HTML5, formats = ['html']) => compileWithImages(t, source, { formats, config });
const withoutHashes = (html) => html.replace(/images\/[\da-f]{16}/g, 'images/*');
const imagesIn = (html) => withoutHashes(html).match(/<img [^>]*>/g);

for (const [name, config, format = 'html'] of [
  ['classic pages', { 'html-leaf-level': 2 }],
  ['one classic page', { 'html-leaf-level': 0 }],
  ['the modern theme', { 'html-theme': 'modern' }],
  ['a fragment', {}, 'html-fragment'],
]) {
  test(`every link and image resolves in ${name}, and each file is there once`, async (t) => {
    const result = await build(t, AWKWARD, config, [format]);
    t.deepEqual(result.diagnostics, []);
    t.deepEqual(brokenLinks(result.files, Object.values(result.manifest.anchors)), []);
    t.regex(result.manifest.anchors.sizes, /\.html#sizes$/);
    t.deepEqual(
      result.files.filter(({ path }) => path.startsWith('images/')).map(({ contents }) => contents),
      [Buffer.from(IMAGES['shape.svg']), IMAGES['same.png'], IMAGES['wide.png']],
    );
  });
}

test('an image has its size, or that of the width given, as each version allows', async (t) => {
  const source = String.raw`\image{same.png}{"a" & b} \image{same.png}{}{24} \image{same.png}{}{12.5%}
\image{https://example.org/a b"é%20.png}{far}{10}`;
  const shown = async (version) => imagesIn(textOf(await build(t, source, { 'html-version': version })));
  t.deepEqual(await shown('html5'), [
    '<img src="images/*.png" alt="&#34;a&#34; &amp; b" class="halibut-picture" width="48" height="32" loading="lazy">',
    '<img src="images/*.png" alt="" class="halibut-picture" width="24" height="16" loading="lazy">',
    '<img src="images/*.png" alt="" class="halibut-picture halibut-width-12_5" width="48" height="32" loading="lazy">',
    '<img src="https://example.org/a%20b%22%C3%A9%20.png" alt="far" class="halibut-picture" width="10" loading="lazy">',
  ]);
  t.is((await shown('html3.2'))[2], '<img src="images/*.png" alt="" width="90" height="60">');
  t.is((await shown('iso-html'))[1], '<img src="images/*.png" alt="" class="halibut-picture halibut-width-24px">');
});

test('a table has groups, scopes and spans, and no row without a cell', async (t) => {
  const html = textOf(await build(t, AWKWARD), 'one.html');
  const table = between(html, '<table>', '</table>').replace(
    / class="[^"]*"|(?<=<t[hd]\b[^>]*>)[^]*?<\/t[hd]>|\n/g,
    '',
  );
  t.is(
    table,
    '<thead><tr><td><th scope="col" colspan="2"></tr><tr><th scope="col"><th scope="col"><th scope="col"></tr></thead>' +
      '<tbody><tr><td rowspan="2"><td colspan="2"></tr><tr><td><td></tr></tbody>' +
      '<tbody><tr><th scope="rowgroup" colspan="3"></tr><tr><td><td><td></tr></tbody>',
  );
});

test('code stays text, and its marks lie within its colours', async (t) => {
  const code = between(textOf(await build(t, AWKWARD), 'one.html'), '<pre><code class="language-html">', '</code>');
  t.true(code.includes('<span class="halibut-keyword"><b>let</b></span><b> a</b> = '));
  t.is(code.replace(/<[^>]*>/g, ''), '&lt;script&gt;let a = "&lt;/pre&gt;" &amp;&amp; 1; // note&lt;/script&gt;\n');
});

test('footnotes are at the foot of their page, or of their chapter on a single page', async (t) => {
  const order = (html) => html.match(/(?<=<h[12] id=")\w+|(?<=value=")\d/g).join(' ');
  t.is(order(textOf(await build(t, AWKWARD), 'one.html')), 'one fn1 1 2 3');
  t.is(order(textOf(await build(t, AWKWARD, {}, ['html-fragment']))), '1 one 1 2 3 two 1');
});

test('a copy of a heading has only its words', async (t) => {
  const result = await build(t, AWKWARD);
  t.is(between(textOf(result), '<title>', '</title>'), 'Two lines');
  t.is(between(textOf(result), '<h1>', '</h1>'), 'Two<br>lines');
  t.is(between(textOf(result), 'one.html#one">', '</a>'), 'Chapter 1: One shape');
});

test('every word has a setting', async (t) => {
  const words = { warning: 'W"', table: 'T<', 'html-label-suffix': ' / ' };
  const config = { ...HTML5, ...words, 'html-footnotes-text': 'F', 'html-footnote-back-text': 'B' };
  const html = textOf(await build(t, AWKWARD, config), 'one.html');
  t.deepEqual(
    new Set(html.match(/(?<=aria-label=")[^"]*/g)),
    new Set(['T&lt; 1.1', 'W&quot;', 'T&lt;', 'Tip', 'F', 'B']),
  );
  t.true(html.includes('<strong>W" / Mind '));
});

test('a document with no addition, or only plain code, gets no stylesheet and loads nothing for them', async (t) => {
  t.deepEqual(pathsOf(await build(t, '\\code{text}\n\\c x', {})), ['Contents.html']);
  const loadedBy = (source) => {
    const script = `require('halibut-js')
      .compile({ inputs: [{ path: 'a.but', contents: ${JSON.stringify(source)} }], formats: ['html', 'chm'] })
      .then(() => console.log(Object.keys(require.cache).join('\\n')))`;
    const files = execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], { encoding: 'utf8' });
    return files.match(/(?<=[/\\])additions|(?<=hljs[/\\])[\w/\\]+/g)?.map((name) => name.split(/\W/).at(-1));
  };
  t.is(loadedBy('\\c x'), undefined);
  t.deepEqual(loadedBy('\\code{json}\n\\c 1'), ['additions', 'core', 'json']);
});

test("an image that Microsoft's viewer cannot show is its alt text in a CHM file, with one warning", async (t) => {
  const [b, c, d, e] = ['lossy.webp', 'plain.avif', 'plain.gif', 'baseline.jpg'].map(imageFixture);
  const source = [...'xbcdefx'].map((name) => `\\image{${name}}{<${name}>}`).join('\n');
  const result = await compileSource(source, { formats: ['chm'], overlay: { x: SVG, b, c, d, e, f: png() } });
  t.deepEqual(placesOf(result), ['1:8 chm-image-type', '2:8 chm-image-type', '3:8 chm-image-type']);
  const files = [...readHelpFile(result.files[0].contents).files];
  t.deepEqual(files.flatMap(([name]) => /images\/\w+\.(\w+)/.exec(name)?.[1] ?? []).sort(), ['gif', 'jpg', 'png']);
  const [, page] = files.find(([name]) => name.endsWith('.html'));
  t.regex(Buffer.from(page).toString(), /&lt;x&gt; &lt;b&gt; &lt;c&gt; (<img [^>]*> ){3}&lt;x&gt;/);
});

test('two fragments in one page keep their footnotes apart', async (t) => {
  const fragmentOf = async (word) => textOf(await build(t, `Tea\\footnote{${word}}`, {}, ['html-fragment']));
  const ids = ((await fragmentOf('green')) + (await fragmentOf('black'))).match(/ id="[^"]*"/g);
  t.is(new Set(ids).size, 4);
});
