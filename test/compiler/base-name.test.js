import test from 'ava';
import markdown from 'halibut-js/markdown';
import { compileSource } from '../support/compile.js';

const NAMES = [
  ['text', 'text-filename', 'output.txt'],
  ['man', 'man-filename', 'output.1'],
  ['info', 'info-filename', 'output.info'],
  ['pdf', 'pdf-filename', 'output.pdf'],
  ['ps', 'ps-filename', 'output.ps'],
  ['chm', 'chm-filename', 'output.chm'],
  ['winhelp', 'winhelp-filename', 'output.hlp'],
  ['html', 'html-single-filename', 'Manual.html'],
  ['markdown', 'markdown-filename', 'output.md'],
];

for (const [format, setting, usual] of NAMES) {
  test(`baseName replaces the default name of ${format}, but not the same name when it is set`, async (t) => {
    const nameOf = async (source, config) => {
      const options = { formats: [format], baseName: 'guide', extensions: [markdown] };
      const result = await compileSource(source, { ...options, config: { 'html-leaf-level': 0, ...config } });
      return result.manifest.entries[format];
    };
    t.is(await nameOf('Words.\n'), usual.replace(/^\w+/, 'guide'));
    t.is(await nameOf(`\\cfg{${setting}}{${usual}}\n\nWords.\n`), usual);
    t.is(await nameOf('Words.\n', { [setting]: usual }), usual);
  });
}
