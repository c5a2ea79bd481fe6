// The example projects of 1.0.0, built with today's package by each tool's own command.
import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { createProject, readTree, REPOSITORY } from '../support/adapters/project.js';

const FIXTURES = readTree(path.join(REPOSITORY, 'test/package/released/fixtures'));

for (const [tool, ...args] of [['rollup', '--config'], ['webpack'], ['gulp']]) {
  test(`its ${tool} project builds`, async (t) => {
    const project = createProject(t, { ...FIXTURES, 'package.json': '{ "type": "module" }' });
    project.install(tool);
    const cwd = project.path(`projects/${tool}`);
    await promisify(execFile)(path.join(REPOSITORY, 'node_modules/.bin', tool), args, { cwd });
    const files = Object.entries(readTree(path.join(cwd, 'dist')));
    const textOf = (ending) => String(files.find(([name]) => name.endsWith(ending))?.[1]);
    t.regex(textOf('teas.html'), /Choosing a tea/);
    t.regex(textOf('.pdf'), /^%PDF/);
  });
}
