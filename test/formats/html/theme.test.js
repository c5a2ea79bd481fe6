import vm from 'node:vm';
import zlib from 'node:zlib';
import test from 'ava';
import { textOf } from '../../support/compile.js';
import { between, brokenLinks, compileHtml, pathsOf } from '../../support/html.js';

const MANUAL = [
  '\\title Fish',
  'About \\i{cod}, \\i{\u00e9els} and \\i{42}.',
  '\\C{sea} At sea',
  '\\H{nets} Nets',
  'For \\i{cod} and more \\i{cod}.',
  '\\S{mesh} Mesh',
  '\\C{land} On land',
];

const compileModern = (source, settings, options) => compileHtml(source, { theme: 'modern', ...settings }, options);

/** Runs the scripts that need no DOM. */
function scriptsOf(result) {
  const halibutTheme = { showContents: (entries) => (halibutTheme.contents = JSON.parse(JSON.stringify(entries))) };
  for (const name of ['contents', 'search']) vm.runInNewContext(textOf(result, `assets/${name}.js`), { halibutTheme });
  return halibutTheme;
}

for (const level of [0, 1, 2, 'infinite']) {
  test(`every link resolves at leaf level ${level}`, async (t) => {
    const { files, manifest } = await compileModern(MANUAL, { 'leaf-level': level });
    t.deepEqual(brokenLinks(files, Object.values(manifest.anchors)), []);
  });
}

test('links survive renumbering', async (t) => {
  const before = await compileModern(MANUAL);
  const after = await compileModern(MANUAL.toSpliced(2, 0, '\\C{new} New'));
  t.is(before.manifest.anchors.mesh, 'nets.html#mesh');
  t.like(after.manifest.anchors, { ...before.manifest.anchors });
});

test("a page's sidebar has the way to it and its own sections, and a script has the rest", async (t) => {
  const result = await compileModern(MANUAL);
  t.deepEqual(between(textOf(result, 'nets.html'), 'popover>', '</nav>').match(/(?<=<a href=)[^>]*/g), [
    '"Contents.html"',
    '"sea.html"',
    '"nets.html" aria-current="page"',
    '"#mesh"',
    '"IndexPage.html"',
  ]);
  t.deepEqual(scriptsOf(result).contents, [
    ['Contents.html', '', 'Contents'],
    ['sea.html', '1', 'At sea', [['nets.html', '1.1', 'Nets']]],
    ['land.html', '2', 'On land'],
    ['IndexPage.html', '', 'Index'],
  ]);
});

test('the index is grouped by letter, with one link for each section', async (t) => {
  const html = textOf(await compileModern(MANUAL), 'IndexPage.html');
  t.deepEqual(html.match(/(?<=<h2 id="index~.">)./g), ['#', 'C', 'E']);
  t.true(html.includes('<li>cod: <a href="Contents.html#i0">Fish</a>, <a href="nets.html#i0">Section 1.1</a></li>'));
});

test('the other formats of the build are linked', async (t) => {
  const formatFolders = { html: 'web', text: 'plain' };
  const result = await compileModern(MANUAL, {}, { formats: ['html', 'text', 'html-fragment'], formatFolders });
  t.is(between(textOf(result), 'Other formats</span> ', '</p>'), '<a href="../plain/output.txt">Text</a>');
});

test('the settings for the head, the body and the phrases apply', async (t) => {
  const result = await compileModern(MANUAL, {
    'head-end': '<meta name="x">',
    'body-tag': '<body class="b">',
    'body-start': '<aside>S</aside>',
    'body-end': '<p>E</p>',
    'address-start': 'A',
    'navigation-attributes': 'class="n"',
    'nav-next-text': 'Weiter',
    'title-separator': ' / ',
    'theme-text': [['search', 'Suchen']],
  });
  const html = textOf(result, 'sea.html');
  for (const expected of [
    '<title>At sea / Fish</title>',
    '<meta name="x"></head>\n<body class="b">\n<aside>S</aside><header',
    '<nav class="n"',
    '<small>Weiter</small> Nets',
    '<p>E</p><address>A\n</address></footer>',
    'aria-label="Suchen"',
  ]) {
    t.true(html.includes(expected), expected);
  }
});

test('titles and keywords stay text in pages and scripts', async (t) => {
  const hostile = '</script><img src=x>"\'&';
  const result = await compileModern([`\\title ${hostile}`, `\\C{${hostile}} ${hostile}`, `\\i{${hostile}}`]);
  for (const path of pathsOf(result).filter((name) => name.endsWith('.html'))) t.notRegex(textOf(result, path), /<img/);
  const { contents, entries } = scriptsOf(result);
  t.is(contents[1][2], hostile);
  t.is(entries[1][5], hostile);
});

test('a single page keeps its assets under its own name', async (t) => {
  t.deepEqual(pathsOf(await compileModern(MANUAL, { 'leaf-level': 0 }, { baseName: 'fish' })), [
    'fish.html',
    'fish-assets/halibut.css',
    'fish-assets/halibut.js',
    'fish-assets/search.js',
  ]);
});

test('the styles and scripts are under 20 kB gzipped, search aside', async (t) => {
  const { files } = await compileModern(MANUAL);
  const assets = files.filter(({ path }) => /^assets\/(?!search)/.test(path));
  t.is(assets.length, 3);
  t.true(assets.reduce((total, { contents }) => total + zlib.gzipSync(contents).length, 0) < 20_000);
});

test('the output grows linearly with the number of pages', async (t) => {
  async function sizeWith(count) {
    const { files } = await compileModern(Array.from({ length: count }, (_, at) => `\\C{k${at}} Title`));
    return files.reduce((total, { contents }) => total + contents.length, 0);
  }
  t.true((await sizeWith(1000)) < 10.5 * (await sizeWith(100)));
});
