import test from 'ava';
import { compileSource, placesOf, textOf } from '../../support/compile.js';

async function pagesOf(source, config = { 'html-theme': 'modern' }) {
  const result = await compileSource(source, { formats: ['html'], config });
  const names = result.files.map(({ path }) => path).filter((name) => name.endsWith('.html'));
  return { result, names: names.slice(1) };
}

test('a long heading gives a name that a disk takes, and links follow it', async (t) => {
  const title = '語'.repeat(100);
  const { result, names } = await pagesOf(`\\U ${title}\n\n\\U ${title}!2`);
  t.deepEqual(names, [`${'語'.repeat(66)}.html`, `${'語'.repeat(66)}-2.html`]);
  t.true(textOf(result, names[0]).includes(`href="${encodeURIComponent(names[1])}"`));
});

test('a name is shortened only if it would be too long, with its number', async (t) => {
  const title = 'a'.repeat(250);
  const { names } = await pagesOf(`\\U ${title}\n\n\\U ${title}`, { 'html-template-filename': '%N.html' });
  t.deepEqual(names, [`${title}.html`, `${'a'.repeat(200)}.html`]);
});

test('no page is named as a Windows device, or as another page with other accents', async (t) => {
  const { names } = await pagesOf('\\C{aux} A\n\n\\C{console} B\n\n\\U \xe9\n\n\\U e\u0301');
  t.deepEqual(names, ['aux_.html', 'console.html', '\xe9.html', 'e\u0301-2.html']);
});

test('a given name that is too long is an error at its setting', async (t) => {
  const result = await compileSource(`x\n\n\\cfg{info-filename}{${'a'.repeat(254)}}`, { formats: ['info'] });
  t.deepEqual(placesOf(result), ['3:1 bad-output-name']);
});
