// Runs each set-up exactly as the documentation shows it. A code block is a file if its first line is `// name`.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { createProject, MANUAL, REPOSITORY } from '../support/adapters/project.js';

const PAGES = [
  'README.md',
  ...['adapters', 'rollup', 'vite', 'esbuild', 'webpack', 'gulp'].map((name) => `docs/${name}.md`),
];

const COMMANDS = [
  [/^rollup\.config\./, ['node_modules/rollup/dist/bin/rollup', '-c', '--failAfterWarnings']],
  [/^vite\.config\./, ['node_modules/vite/bin/vite.js', 'build']],
  [/^build\.mjs$/, ['build.mjs']],
  [/^webpack\.config\./, ['node_modules/webpack/bin/webpack.js', '--fail-on-warnings']],
  [/^gulpfile\./, ['node_modules/gulp/bin/gulp.js']],
];

/** The documents that the examples speak of. */
const SOURCES = {
  'app.js': "import { url } from './manual.but';\nconsole.log(url);\n",
  'index.html': '<script type="module" src="/app.js"></script>\n',
  'manual.but': MANUAL,
  'note.but': 'A note.\n',
  'doc/manual.but': MANUAL,
  'doc/blurb.but': '\\title A Guide\n',
  'doc/ch1.but': '\\C{one} One\n\nUse it.\n',
  'doc/mancfg.but': '\\cfg{man-mindepth}{1}\n',
  'doc/man-plink.but': 'Use it.\n',
};

function filesOf(page) {
  const blocks = fs
    .readFileSync(path.join(REPOSITORY, page), 'utf8')
    .matchAll(/^```js\n(\/\/ ([\w.]+\.[cm]?js)\b.*?)^```$/gms);
  return [...blocks].map(([, code, name]) => ({
    name,
    code,
    command: COMMANDS.find(([pattern]) => pattern.test(name))?.[1],
  }));
}

for (const page of PAGES) {
  const files = filesOf(page);
  const setUps = files.filter(({ command }) => command);
  const others = Object.fromEntries(files.filter(({ command }) => !command).map(({ name, code }) => [name, code]));

  test(`${page} shows a set-up`, (t) => t.not(setUps.length, 0));

  for (const [index, { name, code, command }] of setUps.entries()) {
    test.serial(`${page}: set-up ${index + 1}, ${name}, builds a document`, async (t) => {
      const manifest = name.endsWith('.js') && /^import /m.test(code) ? '{ "type": "module" }' : '{}';
      const project = createProject(t, { ...SOURCES, ...others, [name]: code, 'package.json': manifest });
      for (const tool of ['rollup', 'vite', 'esbuild', 'webpack', 'gulp']) project.install(tool);
      const run = (args) => promisify(execFile)(process.execPath, args, { cwd: project.dir });
      await run(command);
      const outputs = Object.entries(project.tree('dist'));
      t.true(outputs.some(([file, contents]) => /\.(html|1)$/.test(file) && contents.includes('Use it.')));

      if (project.has('dist/app.js')) {
        project.write({ 'dist/package.json': '{ "type": "module" }' });
        t.regex((await run(['dist/app.js'])).stdout, /\/dist\/docs\/manual/);
      }
    });
  }
}
