import test from 'ava';
import { placesOf, textOf } from '../../support/compile.js';
import { between, compileHtml, pathsOf } from '../../support/html.js';

const MANUAL = [
  '\\title Fish',
  '\\versionid v1',
  'About \\i{cod}.',
  '\\C{sea} At sea',
  'See \\k{nets}.',
  '\\H{nets} \\e{Nets}',
  'For \\i{cod}.',
];

async function bodyOf(paragraphs, settings) {
  const result = await compileHtml(paragraphs, { 'leaf-level': 0, ...settings });
  return between(textOf(result), '</h1>\n', '\n<hr');
}

const inlineOf = async (text, settings) => between(await bodyOf(text, settings), '<p>\n', '\n</p>');

test('a page has links, a heading, text, contents and an address', async (t) => {
  t.is(
    textOf(await compileHtml(MANUAL), 'Chapter1.html'),
    `<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01//EN"
"http://www.w3.org/TR/html4/strict.dtd">
<html>
<head>
<meta http-equiv="content-type" content="text/html; charset=US-ASCII">
<title>At sea</title>
<link rel="previous" href="Contents.html">
<link rel="ToC" href="Contents.html">
<link rel="up" href="Contents.html">
<link rel="index" href="IndexPage.html">
<link rel="next" href="Section1.1.html">
</head>
<body>
<p><a href="Contents.html">Previous</a> | <a href="Contents.html">Contents</a> | <a href="Contents.html">Up</a> | <a href="IndexPage.html">Index</a> | <a href="Section1.1.html">Next</a></p>
<h1><a name="C1"></a>Chapter 1: At sea</h1>
<p>
See <a href="Section1.1.html#S1.1">section 1.1</a>.
</p>

<ul>
<li><a href="Section1.1.html#S1.1">1.1 <em>Nets</em></a></li>
</ul>

<hr><address>
[v1]</address></body>
</html>
`,
  );
});

test('the index links to each mark, and names the preamble by the title', async (t) => {
  t.is(
    between(textOf(await compileHtml(MANUAL), 'IndexPage.html'), '</h1><p>\n', '</p>'),
    'cod: <a href="Contents.html#i0">Fish</a>, <a href="Section1.1.html#i0">Section 1.1</a>',
  );
});

test('blocks nest', async (t) => {
  const source = ['\\n{one} a', '\\lcont{', '\\c x < y\n\\e bb ii', '}', '\\quote{', '\\dt t', '\\dd d', '}'];
  t.is(
    await bodyOf(source),
    '<ol><li><a name="p0"></a>\na\n<pre><code><b>x </b>&lt;<em> y</em>\n</code></pre>\n\n</li>\n</ol>\n' +
      '<blockquote>\n<dl><dt>\nt\n</dt>\n<dd>\nd\n</dd>\n</dl>\n</blockquote>\n',
  );
});

test("each word of a bibliography entry's label has its own tags", async (t) => {
  t.is(
    await bodyOf(['\\B{b} Book', '\\BR{b} \\c{x y\\{}', '\\nocite{b}']),
    '<p><a name="p0"></a>\n<code>x</code><code> </code><code>y</code><code>{</code> Book\n</p>\n',
  );
});

test('text and addresses cannot become markup', async (t) => {
  t.is(await inlineOf('\\W{a"><b>&}{<i>"\\_&}'), '<a href="a&quot;&gt;&lt;b&gt;&amp;">&lt;i&gt;"&nbsp;&amp;</a>');
});

test('a character left out of an address is reported', async (t) => {
  const result = await compileHtml('\\W{caf\u00e9.html}{x}');
  t.regex(textOf(result), /href="caf\.html"/);
  t.deepEqual(placesOf(result), ['1:7 missing-character']);
});

test('the output charset decides on entities, and the restricting one on fallbacks', async (t) => {
  const text = '\\q{\\u00e9{e}\\u20ac{EUR}\\u2192} \u{1f41f}';
  t.is(await inlineOf(text), '&#8216;&#233;&#8364;&#8594;&#8217; &#128031;');
  t.is(await inlineOf(text, { 'output-charset': 'UTF-8' }), '\u2018\u00e9\u20ac\u2192\u2019 \u{1f41f}');
  t.is(await inlineOf(text, { 'restrict-charset': 'ISO-8859-1' }), '"&#233;EUR&#8594;" &#128031;');
  t.is(await inlineOf('a~b', { 'output-charset': 'Shift-JIS' }), 'a&#126;b');
});

test('in a charset with shift states, tags are encoded with the text', async (t) => {
  const shifted = await compileHtml('\\e{\u65e5}\u00e9', { 'output-charset': 'ISO-2022-JP' });
  t.true(textOf(shifted).includes('<em>\x1b$BF|\x1b(B</em>&#233;'));
  const wide = await compileHtml('\u65e5', { 'output-charset': 'UTF-16LE' });
  t.true(Buffer.from(wide.files[0].contents).toString('utf16le').includes('<p>\n\u65e5\n</p>'));
});

test('raw settings keep the bytes that they were saved as', async (t) => {
  const contents = Buffer.from('\\cfg{input-charset}{latin1}\n\n\\cfg{html-head-end}{<!--\xe9-->}\n\nx', 'latin1');
  const result = await compileHtml([], { 'output-charset': 'UTF-8' }, { inputs: [{ path: 'a.but', contents }] });
  t.true(Buffer.from(result.files[0].contents).includes('<!--\xe9--></head>', 'latin1'));
});

test('a local head goes to the page of its section, and to that of a bare heading before it', async (t) => {
  const result = await compileHtml(['Start.', '\\C{a} A', '\\C{b} B', '\\cfg{html-local-head}{<x>}', '\\C{c} C']);
  const withHead = pathsOf(result).filter((path) => textOf(result, path).includes('<x></head>'));
  t.deepEqual(withHead, ['Chapter1.html', 'Chapter2.html']);
});

test('XHTML has a declaration, closed tags and IDs', async (t) => {
  const html = textOf(await compileHtml(['\\C{a} A', '\\rule'], { version: 'xhtml1.0strict', 'leaf-level': 0 }));
  t.true(html.startsWith('<?xml version="1.0" encoding="US-ASCII"?>\n<!DOCTYPE html PUBLIC'));
  t.true(html.includes('<h2><a name="C1" id="C1"></a>Chapter 1: A</h2>\n<hr />\n'));
});

test('the address joins its parts, and hidden version IDs go in a comment', async (t) => {
  const footOf = async (settings) =>
    between(textOf(await compileHtml('\\versionid a-->', settings)), '\n\n', '</body>');
  t.is(await footOf({ 'address-start': 'S', 'address-end': 'E' }), '<hr><address>S\n<br>\n[a--&gt;]<br>E</address>');
  t.is(await footOf({ 'suppress-address': true, 'body-end': 'B' }), 'B<!-- version IDs:\na--&gt;\n-->\n');
});

test('a leaf page lists its contents when there are enough', async (t) => {
  const chapterOf = async (smallest) => {
    const settings = { 'leaf-level': 1, 'leaf-contains-contents': true, 'leaf-smallest-contents': smallest };
    return between(textOf(await compileHtml(MANUAL, settings), 'Chapter1.html'), '</p>\n', '<h1>');
  };
  t.is(
    await chapterOf(2),
    '\n<ul>\n<li><a href="#C1">Chapter 1: At sea</a>\n<ul>\n<li><a href="#S1.1">1.1 <em>Nets</em></a></li>\n</ul></li>\n</ul>\n',
  );
  t.is(await chapterOf(3), '');
});

test('the depth of contents can be set under either name', async (t) => {
  for (const settings of [{ 'contents-depth': [0, 1] }, { 'contents-depth-0': 1 }]) {
    const result = await compileHtml(MANUAL, settings);
    t.notRegex(textOf(result), /Nets/);
    t.regex(textOf(result), /At sea/);
  }
});

test('settings that make no sense are reported where they stand', async (t) => {
  const source = ['\\cfg{html-version}{html6}', '\\cfg{html-template-fragment}', '\\cfg{xhtml-local-head}{x}'];
  const result = await compileHtml(source);
  t.deepEqual(
    result.diagnostics.map(({ line, severity, code }) => `${line} ${severity} ${code}`),
    ['1 error bad-setting', '3 error bad-setting'],
  );
  // A format's warnings wait until its errors are fixed.
  t.like((await compileHtml(source[2])).diagnostics, [{ line: 1, severity: 'warning', code: 'bad-setting' }]);
});

test('a long title that the index repeats without end is an error', async (t) => {
  const result = await compileHtml([`\\title ${'x'.repeat(1_000_000)}`, '\\I{a}'.repeat(1000)]);
  t.deepEqual(
    result.diagnostics.map(({ code }) => code),
    ['limit-exceeded'],
  );
});
