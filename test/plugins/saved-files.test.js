// Files as people save them, and the other deliberate differences from Halibut, through every adapter.
import { stripVTControlCharacters } from 'node:util';
import test from 'ava';
import { BUNDLERS } from '../support/adapters/bundlers.js';
import { GULPS } from '../support/adapters/gulps.js';
import { createProject } from '../support/adapters/project.js';

const SOURCE = 'Café one.\n\nTwo.\n';
const TEXT = 'Café one.\n\nTwo.\n\n';
const utf16 = () => Buffer.from(`\ufeff${SOURCE}`, 'utf16le');

/** By name: the source, its text, and the line that is warned of. */
const ACCEPTED = {
  plain: [SOURCE, TEXT],
  marked: [`\ufeff${SOURCE}`, TEXT],
  little: [utf16(), TEXT],
  big: [utf16().swap16(), TEXT],
  crlf: [SOURCE.replaceAll('\n', '\r\n'), TEXT],
  cr: [SOURCE.replaceAll('\n', '\r'), TEXT],
  untidy: ['Café one.  \n \nTwo.', TEXT],
  empty: ['', ''],
  undeclared: [Buffer.from(SOURCE, 'latin1'), TEXT, 1],
  invalid: [Buffer.from('\\cfg{input-charset}{ASCII}\n\nCafé.\n', 'latin1'), 'Caf\ufffd.\n\n', 3],
  misspelt: [`\\cfg{text-widht}{9}\n\n${SOURCE}`, TEXT, 1],
};

/** By name: the source, and the line of its error. */
const REFUSED = {
  endless: ['\\define{loop} \\loop\n\n\\loop\n', '[13]'],
  escaping: ['\\cfg{text-filename}{../../../out.txt}\n', 1],
  unresolved: ['Text.\n\n\\k{lost}\n', 3],
};

/** Builds all the project's documents into dist/docs/[name]. */
const ADAPTERS = [
  ...BUNDLERS.map((tool) => ({
    name: tool.name,
    build(project, names, options) {
      project.write({ 'app.js': names.map((name) => `import './${name}.but';\n`).join('') });
      return tool.build(project, options);
    },
  })),
  ...GULPS.map((gulp) => ({
    name: gulp.name,
    async build(project, names, options) {
      const report = { errors: '', warnings: '' };
      const { warn } = console;
      console.warn = (text) => (report.warnings += stripVTControlCharacters(text));
      const globs = names.map((name) => `${name}.but`);
      await gulp
        .run(project, globs, { ...options, outDir: 'docs/[name]', baseName: 'output' })
        .catch((error) => (report.errors = error.message));
      console.warn = warn;
      return report;
    },
  })),
];

const projectOf = (t, cases) =>
  createProject(t, Object.fromEntries(Object.entries(cases).map(([name, [source]]) => [`${name}.but`, source])));

for (const { name: adapter, build } of ADAPTERS) {
  test.serial(`${adapter} reads files as they were saved, and warns where it had to guess`, async (t) => {
    const project = projectOf(t, ACCEPTED);
    const options = { formats: ['text'], config: { 'text-charset': 'UTF-8', 'text-indent': 0 } };
    const { errors, warnings } = await build(project, Object.keys(ACCEPTED), options);
    t.is(errors, '');
    for (const [name, [, text, line]] of Object.entries(ACCEPTED)) {
      t.is(project.read(`dist/docs/${name}/output.txt`), text, name);
      t.is(warnings.includes(`${name}.but:${line ?? ''}`), line !== undefined, name);
    }
  });

  test.serial(`${adapter} warns of a dropped character, and escapes an address`, async (t) => {
    const project = projectOf(t, { odd: ['\\W{http://a/"b}{Café}\n'] });
    const { warnings } = await build(project, ['odd'], { formats: ['text', 'html'], config: { 'html-leaf-level': 0 } });
    t.regex(warnings, /odd\.but:1:[^]*text-charset/);
    t.regex(Object.values(project.tree('dist/docs')).join(), /href="http:\/\/a\/(&quot;|%22)b"/);
  });

  test.serial(`${adapter} refuses a bad document, and writes none of it`, async (t) => {
    const project = projectOf(t, REFUSED);
    for (const [name, [, line]] of Object.entries(REFUSED)) {
      t.regex((await build(project, [name], { formats: ['text'] })).errors, new RegExp(`${name}\\.but:${line}:`));
    }
    t.deepEqual(project.list('dist/docs'), []);
    t.false(project.has('out.txt'));
  });
}
