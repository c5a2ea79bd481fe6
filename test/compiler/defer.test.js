import test from 'ava';
import { compileSource } from '../support/compile.js';

const OTHERS = ['text', 'man', 'info', 'pdf', 'ps', 'chm', 'winhelp'];
const formats = ['html', ...OTHERS];
const SOURCE = '\\cfg{html-theme}{modern}\n\n\\title Tea\n\n\\C{brew} Brewing\n\nWarm the pot.\n';
const named = (name) => Object.fromEntries(OTHERS.map((format) => [`${format}-filename`, `./sub/${format}${name}`]));

for (const [title, options] of Object.entries({
  'usual names': {},
  'a base name and folders': { baseName: 'tea', formatFolders: { html: 'web', pdf: 'print' } },
  'names with no extension': { config: named('') },
  'names with a number': { config: named('.HLP-1') },
})) {
  test(`deferring changes nothing but the files that are left out: ${title}`, async (t) => {
    const whole = await compileSource(SOURCE, { formats, ...options });
    const { files, manifest, deferred } = await compileSource(SOURCE, { formats, defer: formats, ...options });
    t.deepEqual(
      files,
      whole.files.filter(({ format }) => format === 'html'),
    );
    t.deepEqual(manifest, whole.manifest);
    const ownersOf = ({ path }) => deferred.filter(({ mayHave }) => mayHave(path)).map(({ format }) => format);
    t.deepEqual(
      whole.files.map(ownersOf),
      whole.files.map(({ format }) => (format === 'html' ? [] : [format])),
    );
  });
}

test("a deferred format's settings and names are still checked", async (t) => {
  for (const [setting, code] of [
    ['{text-charset}{none}', 'unknown-charset'],
    ['{text-filename}{../out.txt}', 'outside-output'],
    ['{text-filename}{brew.html}', 'duplicate-output'],
  ]) {
    const result = await compileSource(`${SOURCE}\n\\cfg${setting}\n`, { formats: ['html', 'text'], defer: ['text'] });
    t.like(result, { ok: false, deferred: undefined, diagnostics: [{ code, line: 9 }] });
  }
  await t.throwsAsync(compileSource(SOURCE, { defer: ['pfd'] }), { message: /did you mean `pdf`/ });
});
