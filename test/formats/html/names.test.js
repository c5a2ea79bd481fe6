import test from 'ava';
import { textOf } from '../../support/compile.js';
import { brokenLinks, compileHtml, pathsOf } from '../../support/html.js';

const OUTLINE = ['\\C{a} A \\i{x}', '\\H{b} B', '\\S{c} C', '\\U The end!'];

test('the leaf level decides which sections have pages', async (t) => {
  const pagesAt = async (level) => pathsOf(await compileHtml(OUTLINE, { 'leaf-level': level })).join(' ');
  t.is(await pagesAt(0), 'Manual.html');
  t.is(await pagesAt(1), 'Contents.html Chapter1.html Theend.html IndexPage.html');
  t.is(
    await pagesAt('infinite'),
    'Contents.html Chapter1.html Section1.1.html Section1.1.1.html Theend.html IndexPage.html',
  );
});

test('templates fall back to the title', async (t) => {
  const result = await compileHtml(OUTLINE, { 'leaf-level': 1, 'template-filename': '%k_%b_%n_%N%%.htm' });
  t.deepEqual(pathsOf(result).slice(1, 3), ['a_C1_Chapter1_Ax.htm', 'Theend_Theend_Theend_Theend.htm']);
});

test('a name cannot lead out of the folder, and one that is taken gets a number', async (t) => {
  const source = ['\\C{../up} A', '\\C{Contents} B', '\\C{Contents-2} C', '\\C{Contents!} D'];
  t.deepEqual(pathsOf(await compileHtml(source, { 'template-filename': '%k.html' })), [
    'Contents.html',
    '..up.html',
    'Contents-2.html',
    'Contents-2-2.html',
    'Contents-3.html',
  ]);
});

test('anchors are made valid and distinct, and links use the first', async (t) => {
  const source = ['\\C{1a} X', '\\C{9} X', '\\C{__proto__} X', '\\C{i0} \\i{X}'];
  const result = await compileHtml(source, { 'leaf-level': 0, 'template-fragment': ['%k', '%N'] });
  t.is(
    [...textOf(result).matchAll(/<a name="(.*?)"/g)].map(([, name]) => name).join(' '),
    'a X anon X-2 proto__ X-3 i0 X-4 i0-2 Index',
  );
  t.is(result.manifest.anchors['9'], 'Manual.html#anon');
});

test('paragraphs are numbered in the order of their keywords, uncited entries included', async (t) => {
  const { manifest } = await compileHtml(['\\n{z} last', '\\n{m} middle', '\\B{a} uncited']);
  t.deepEqual({ ...manifest.anchors }, { z: 'Contents.html#p2', m: 'Contents.html#p1' });
});

test('the contents in the manifest lead to the headings', async (t) => {
  const { manifest } = await compileHtml(OUTLINE);
  t.is(manifest.toc[0].children[0].children[0].url, 'Section1.1.html#S1.1.1');
  t.is(manifest.toc[1].url, 'Theend.html#Theend');
});

test('a single page named after its document keeps that name, and its URL is escaped', async (t) => {
  const result = await compileHtml(OUTLINE, { 'leaf-level': 0 }, { baseName: 'my caf\u00e9' });
  t.deepEqual(pathsOf(result), ['my caf\u00e9.html']);
  t.is(result.manifest.anchors.a, 'my%20caf%C3%A9.html#C1');
});

test('a section that skips a level goes on the front page, except in HTML5', async (t) => {
  const source = ['\\C{a} A', '\\H{b} B', '\\U U', '\\S{skips} S'];
  t.is((await compileHtml(source)).manifest.anchors.skips, 'Contents.html#S1.1.1');
  t.is((await compileHtml(source, { version: 'html5' })).manifest.anchors.skips, 'U.html#skips');
});

test('twenty thousand sections with one name all get their own', async (t) => {
  const source = Array.from({ length: 20_000 }, (_, number) => `\\C{k${number}} Same`);
  const result = await compileHtml(source, { 'template-filename': '%N.html' });
  t.is(pathsOf(result).at(-1), 'Same-20000.html');
  t.deepEqual(brokenLinks(result.files), []);
});
