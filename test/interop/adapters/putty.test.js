// Each tool's output for the PuTTY manual equals the command's.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import test from 'ava';
import { BUNDLERS } from '../../support/adapters/bundlers.js';
import { GULPS } from '../../support/adapters/gulps.js';
import { appImporting, createProject, REPOSITORY } from '../../support/adapters/project.js';
import { writeFiles } from '../../support/compile.js';
import { longManual } from '../../support/corpus.js';

process.env.SOURCE_DATE_EPOCH = '1700000000';
// The Gulp plugin would print the manual's many warnings of wide code.
console.warn = () => {};

const sources = longManual();
const inputs = Object.keys(sources);
const formats = ['html', 'text', 'man', 'info', 'pdf', 'ps', 'chm', 'winhelp'];

function puttyProject(t) {
  const project = createProject(t, {
    'app.js': appImporting('./doc/manual.but'),
    'doc/manual.but': inputs.map((name) => `\\include{${name}}\n\n`).join(''),
  });
  writeFiles(project.path('doc'), sources);
  return project;
}

let expected;

test.serial('the command builds the manual', (t) => {
  const project = puttyProject(t);
  execFileSync(process.execPath, [path.join(REPOSITORY, 'dist/cli.js'), '--out-dir=../out', ...inputs], {
    cwd: project.path('doc'),
    stdio: 'pipe',
  });
  expected = project.tree('out');
  t.true(Object.keys(expected).length > 20);
});

function assertSame(t, actual) {
  t.deepEqual(Object.keys(actual), Object.keys(expected));
  t.deepEqual(
    Object.keys(actual).filter((name) => !actual[name].equals(expected[name])),
    [],
  );
}

for (const tool of BUNDLERS) {
  test.serial(`${tool.name} gives the command's files, and every URL names a place in them`, async (t) => {
    const project = puttyProject(t);
    t.is((await tool.build(project, { formats })).errors, '');
    assertSame(t, project.tree('dist/docs/manual'));

    const { urls, toc, href } = await project.import('dist/app.mjs');
    t.deepEqual(Object.keys(urls), formats);
    const urlsOf = ({ url, keyword, children }) => [
      url,
      ...(keyword ? [href(keyword)] : []),
      ...children.flatMap(urlsOf),
    ];
    const isBroken = (url) => {
      const [file, anchor] = url.replace(project.url('dist/docs/manual/'), '').split('#').map(decodeURIComponent);
      return !expected[file]?.includes(anchor ? `"${anchor}"` : '');
    };
    t.deepEqual([...Object.values(urls), ...toc.flatMap(urlsOf)].filter(isBroken), []);
  });
}

for (const gulp of GULPS) {
  test.serial(`${gulp.name} gives the command's files`, async (t) => {
    const project = puttyProject(t);
    await gulp.run(project, inputs.map((name) => `doc/${name}`).reverse(), {
      formats,
      combine: 'output',
      order: inputs,
    });
    assertSame(t, project.tree('dist'));
  });
}
