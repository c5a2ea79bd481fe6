import test from 'ava';
import { createCompiler } from 'halibut-js';
import nsis from 'halibut-js/nsis';
import { compileSource, placesOf, textOf } from '../support/compile.js';
import { between, pathsOf } from '../support/html.js';

const { raw } = String;
const FORMATS = ['text', 'html', 'man', 'pdf'];
const compileNsis = (source, options) => compileSource(source, { extensions: [nsis], formats: ['html'], ...options });
/** Writes tags as the dialect has them. */
const escaped = (source) => source.replace(/[<>&"]/g, '\\\\$&');
const contentsOf = ({ files }) => files.map(({ contents }) => Buffer.from(contents).toString('latin1'));

const SAME = {
  'bold and underlined text': ['a <b>b</b> <u>c</u> <b><u>d</u></b>', raw`a \s{b} \e{c} \s{d}`],
  'a tag around other markup': [raw`<b>a \c{b} \W{http://c}{d}</b>`, raw`\s{a }\c{b}\s{ }\W{http://c}{\s{d}}`],
  'line breaks': ['<br>a <br>\nb<br><br> <b>c </b><br/>d <br>', raw`a\br b\br\br \s{c}\br d`],
  'tags in code': ['\\c a|<b>on</b>|<i>x</i>', '\\c a|on|x\n\\e   bb i'],
  'characters and entities': ['1 < 2 &amp; "3" &#65;&#x42;', '1 < 2 & "3" AB'],
  'a nested list': ['\\b a\n\n<ul>\n\n\\b b\n\n</ul>\n\n\\b c', '\\b a\n\n\\lcont{\\b b}\n\n\\b c'],
  'a box': ['<div class="wb">\n\\s{Warning:} Hot.\n</div>', raw`\warning Hot.`],
  'a long box with a title': [
    '<div class="wb">\\s{Size:} a\n\n\\c b\n\n</div>\n\nc',
    '\\note{Size} a\n\n\\lcont{\n\\c b\n}\n\nc',
  ],
  'tags in items, quotes and headings': [
    '\\C{a} <i>A</i>\n\n\\b <b>a</b>\n\n\\lcont{\\quote{b<br>c}}',
    '\\C{a} \\e{A}\n\n\\b \\s{a}\n\n\\lcont{\\quote{b\\br c}}',
  ],
};

for (const [name, [dialect, plain]] of Object.entries(SAME)) {
  test(`${name}: the same as our own markup`, async (t) => {
    const given = await compileNsis(escaped(dialect), { formats: FORMATS });
    t.deepEqual(given.diagnostics, []);
    t.deepEqual(contentsOf(given), contentsOf(await compileNsis(plain, { formats: FORMATS })));
  });
}

test('backslashes that escape no tag stay', async (t) => {
  const result = await compileNsis(raw`C:\\dir $\\\\"` + '\n\n' + raw`\c "C:\" \\host C:\>`, { formats: ['text'] });
  t.is(textOf(result), raw`C:\dir $\"` + '\n\n  ' + raw`"C:\" \\host C:\>` + '\n\n');
});

test('an unknown or unmatched tag is a warning, and never HTML', async (t) => {
  const result = await compileNsis(escaped('a <script>b</script>\n\n<b>c\n\nd</i> &what;\n\n<ul>\n\n\\C{e} E'));
  t.deepEqual(placesOf(result), [
    '1:1 unknown-tag',
    '1:1 unknown-tag',
    '3:1 unmatched-tag',
    '5:1 unmatched-tag',
    '5:1 unknown-tag',
    '7:1 unmatched-tag',
  ]);
  t.regex(textOf(result), /<p>\na b\n<\/p>\n<p>\n<strong>c<\/strong>\n<\/p>\n<p>\nd &amp;what;/);
});

test('no markup shows or goes without a warning', async (t) => {
  for (const [source, shown] of [
    ['a <!-- b -->c', 'a c'],
    ['a <b-x>c', 'a c'],
    [raw`<a href=\e{x}>c`, '<a href=_x_>c'],
    ['&#xD800;', '&#xD800;'],
    ['&#127;', '&#127;'],
  ]) {
    const result = await compileNsis(escaped(source), { formats: ['text'] });
    t.deepEqual([placesOf(result), textOf(result).trim()], [['1:1 unknown-tag'], shown], source);
  }
});

test('\\R is a checked reference, and anchors are as in the fork', async (t) => {
  const source = '\\R{b}{See \\e{it}}\n\n\\A{a} A\n\n\\H{b} B\n\n\\H{} C';
  for (const theme of ['classic', 'modern']) {
    const result = await compileNsis(source, { config: { 'html-theme': theme, 'html-leaf-level': 1 } });
    t.true(textOf(result).includes('<a href="AppendixA.html#b">See <em>it</em></a>'));
    t.regex(textOf(result, 'AppendixA.html'), /(?:name|id)="A\.2"/);
  }
  const anchorWith = async (setting) => (await compileNsis(`${setting}\n\n${source}`)).manifest.anchors.b;
  t.is(await anchorWith(raw`\cfg{xhtml-keywordfragments}{false}`), 'SectionA.1.html#SA.1');
  t.is(await anchorWith(raw`\cfg{html-template-fragment}{x%k}`), 'SectionA.1.html#xb');
  t.deepEqual(placesOf(await compileNsis(raw`a \R{nowhere}{b}`)), ['1:3 unknown-keyword']);
});

test('\\L takes a prefix and a suffix, unless they are HTML', async (t) => {
  const source = raw`\L{../A b/c.txt}{c} \W{d}{d}` + '\n\n' + raw`\cfg{xhtml-rlink-suffix}{?raw}`;
  const withPrefix = (prefix) => compileNsis(source, { config: { 'xhtml-rlink-prefix': prefix } });
  t.true(textOf(await withPrefix('/x/')).includes('<a href="/x/../A%20b/c.txt?raw">c</a> <a href="d">d</a>'));
  const refused = await withPrefix('#" onclick="go(');
  t.like(refused.diagnostics, [{ severity: 'warning', code: 'bad-setting' }]);
  t.true(textOf(refused).includes('<a href="../A%20b/c.txt">c</a>'));
});

test('html-append-meta adds to the head, but no second viewport', async (t) => {
  const source = raw`\cfg{html-append-meta}{name="viewport" content="a"}
\cfg{xhtml-head-end}{<!--end-->}
\cfg{html-append-meta}{name="b" content="c"}`;
  const headOf = async (config) => between(textOf(await compileNsis(source, { config })), '<head>', '</head>');
  t.true((await headOf()).endsWith('<meta name="viewport" content="a">\n<meta name="b" content="c">\n<!--end-->'));
  t.true((await headOf({ 'html-version': 'xhtml1.0strict' })).endsWith('content="c" />\n<!--end-->'));
  t.is((await headOf({ 'html-theme': 'modern' })).match(/viewport/g).length, 1);
});

test('the files of HTML Help take the names that are given', async (t) => {
  const source = '\\cfg{chm-toc-file}{t.hhc}\n\\cfg{chm-ind-file}{i.hhk}\n\n\\C{a} \\i{A}';
  const config = { 'html-mshtmlhelp-project': 'p.hhp', 'html-mshtmlhelp-chm': 'p.chm' };
  const result = await compileNsis(source, { formats: ['chm', 'html'], config });
  for (const name of ['t.hhc', 'i.hhk']) t.true(pathsOf(result).includes(name) && textOf(result).includes(`/${name}`));
});

test('\\hackunixnow follows the date, even through a cache', async (t) => {
  const compiler = createCompiler({ cache: 'memory' });
  const inputs = [{ path: 'doc.but', contents: raw`\cfg{xhtml-head-end}{<!--\hackunixnow-->}` }];
  for (const seconds of [1000, 2000, 1000]) {
    const result = await compiler.compile({ inputs, extensions: [nsis], date: new Date(seconds * 1000) });
    t.true(textOf(result).includes(`<!--${seconds}-->`));
    t.false(result.usesClock);
  }
});

test('tags work in a table and in a footnote', async (t) => {
  const source = `\\tr ${escaped('<b>cell</b>')} \\| b\\footnote{${escaped('<b>note</b>')}}`;
  t.regex(contentsOf(await compileNsis(source)).join(''), /<(b|strong)>cell<\/\1>[^]*<\1>note<\/\1>/);
});
