import path from 'node:path';
import test from 'ava';
import { folderWith, placesOf, textOf } from '../../support/compile.js';
import { between, brokenLinks, compileHtml, pathsOf } from '../../support/html.js';

const HTML5 = { version: 'html5' };

test('an HTML5 page is UTF-8, with a language and landmarks, and nothing else is emitted', async (t) => {
  const result = await compileHtml(['\\C{sea} Mer \u00e9'], { ...HTML5, lang: 'fr', 'output-charset': 'ASCII' });
  t.deepEqual(pathsOf(result), ['Contents.html', 'sea.html']);
  t.is(
    textOf(result, 'sea.html'),
    `<!DOCTYPE html>
<html lang="fr">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Mer \u00e9</title>
<link rel="prev" href="Contents.html">
</head>
<body>
<nav><a href="Contents.html">Previous</a> | <a href="Contents.html">Contents</a> | <a href="Contents.html">Up</a> | Next</nav>
<main>
<h1 id="sea">Chapter 1: Mer \u00e9</h1>
</main>
<footer><hr><address></address></footer></body>
</html>
`,
  );
});

test('tags nest, and addresses keep every character', async (t) => {
  const result = await compileHtml('\\W{\u00e9}\\e{x}\\e{y} \\W{a}{1 \\W{b}{2} 3}', HTML5);
  t.is(between(textOf(result), '<p>\n', '\n</p>'), '<a href="\u00e9"><em>x</em></a><em>y</em> <a href="a">1 2 3</a>');
});

test('names are keywords in any script, and differ by more than case', async (t) => {
  const source = ['\\C{\u0440\u044b\u0431\u0430} A', '\\n{2nd} item', '\\C{contents} B', '\\C{?} C'];
  const result = await compileHtml(source, HTML5);
  t.deepEqual(pathsOf(result), ['Contents.html', '\u0440\u044b\u0431\u0430.html', 'contents-2.html', 'anon.html']);
  t.is(result.manifest.anchors['2nd'], '%D1%80%D1%8B%D0%B1%D0%B0.html#2nd');
  t.deepEqual(brokenLinks(result.files, Object.values(result.manifest.anchors)), []);
});

test('a fragment is the text alone, with links that stay within it', async (t) => {
  const source = ['\\title T', '\\versionid v', 'See \\k{a}, \\i{caf\u00e9}.', '\\C{a} A', '\\H{b} B', 'End.'];
  const result = await compileHtml(source, { 'chapter-numeric': true }, { formats: ['html-fragment'] });
  t.deepEqual(pathsOf(result), ['output.fragment.html']);
  t.is(
    textOf(result),
    '<h1>T</h1>\n<p>\nSee <a href="#a">chapter 1</a>, caf\u00e9.\n</p>\n' +
      '<h2 id="a">1: A</h2>\n<h3 id="b">1.1 B</h3>\n<p>\nEnd.\n</p>\n',
  );
});

test("stylesheets are copied, tracked and linked, the user's last", async (t) => {
  const cwd = folderWith(t, { 'css/brand.css': 'a{}', 'brand.css': 'b{}' });
  const extensions = [{ name: 'notes', stylesheet: 'c{}' }];
  const source = ['\\cfg{html-stylesheet}{css/brand.css}', '\\cfg{html-stylesheet}{brand.css}', 'Text.'];
  const linksOf = (result) => [...textOf(result).matchAll(/"stylesheet".* href="(.*?)"/g)].map(([, url]) => url);
  const custom = ['assets/notes.css', 'assets/brand.css', 'assets/brand-2.css'];

  const classic = await compileHtml(source, {}, { cwd, extensions });
  t.deepEqual(linksOf(classic), custom);
  t.deepEqual(
    custom.map((name) => textOf(classic, name)),
    ['c{}', 'a{}', 'b{}'],
  );
  t.true(classic.dependencies.includes(path.join(cwd, 'css/brand.css')));

  const modern = await compileHtml(source, { theme: 'modern' }, { cwd, extensions });
  t.deepEqual(linksOf(modern), ['assets/halibut.css', ...custom]);
});

test('a missing stylesheet is an error at its directive', async (t) => {
  const result = await compileHtml(['Text.', '\\cfg{html-stylesheet}{none.css}'], {}, { cwd: folderWith(t) });
  t.false(result.ok);
  t.regex(placesOf(result).join(), /^3:\d+ [\w-]+$/);
});
