import test from 'ava';
import xtrkcad from 'halibut-js/xtrkcad';
import { compileSource, folderWith, placesOf } from '../support/compile.js';
import { png } from '../support/images.js';

const { raw } = String;
const FORMATS = ['text', 'html', 'man', 'info', 'pdf', 'ps', 'chm', 'winhelp'];

const SAME = {
  '\\f': [
    raw`\f{a} \i\f{b} \W{http://c}\f{d} \W{http://e}\i\f{f}`,
    raw`\s{a} \i\s{b} \W{http://c}\s{d} \W{http://e}\i\s{f}`,
  ],
  '\\G': [
    'a \\G{png.d/a.png}\n\n\\G{png.d/a.png}\n\n\\dd \\G{png.d/a.png}',
    'a \\image{png.d/a.png}{}\n\n\\image{png.d/a.png}{}\n\n\\dd \\image{png.d/a.png}{}',
  ],
  spacers: [
    '\\u000 a \\u0000 b\n\n\\u000\n\n\\n c\n\n\\u0000\n\n\\n d\n\n\\lcont{\\u000\n\ne\n\n\\u000}',
    'a b\n\n\\n c\n\n\\n d\n\n\\lcont{e}',
  ],
};

for (const [name, [dialect, plain]] of Object.entries(SAME)) {
  test(`${name}: the same as our own markup, in every format`, async (t) => {
    const options = { cwd: folderWith(t, { 'png.d/a.png': png() }), formats: FORMATS };
    const given = await compileSource(`\\C{a} A\n\n${dialect}`, { ...options, extensions: [xtrkcad] });
    t.deepEqual(given.diagnostics, []);
    t.deepEqual(given.files, (await compileSource(`\\C{a} A\n\n${plain}`, options)).files);
  });
}

test('an item of only a spacer is still an item, with its continuation', async (t) => {
  const source = '\\dt a\n\n\\dd \\u000\n\n\\lcont{b}\n\n\\b one\n\n\\lcont{\\u000}';
  const { diagnostics, files } = await compileSource(source, { extensions: [xtrkcad], formats: FORMATS });
  t.deepEqual(diagnostics, []);
  t.regex(String(files.find(({ format }) => format === 'html').contents), /<dd>\s*<p>\s*b/);
});

test('a missing image is an error at its \\G', async (t) => {
  const result = await compileSource(raw`a \G{none.png}`, { cwd: folderWith(t), extensions: [xtrkcad] });
  t.regex(placesOf(result).join(), /^1:\d+ missing-file$/);
});
