// Follows docs/tutorial.md: saves its files, runs its commands, and makes its mistake.
import { exec } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { createProject, REPOSITORY } from '../support/adapters/project.js';

const PAGE = fs.readFileSync(path.join(REPOSITORY, 'docs/tutorial.md'), 'utf8');
const matchesOf = (pattern) => [...PAGE.matchAll(pattern)].map((match) => match.slice(1));

const FILES = Object.fromEntries(matchesOf(/ave\sthis\sas\s`([\w.]+)`:\n\n```\w+\n(.*?)^```$/gms));
const [[SCREENSHOT]] = matchesOf(/\]\((\S+\.png)\)/g);
const [[PACKAGES]] = matchesOf(/^npm install --save-dev halibut-js (.*)$/gm);
const [[BUILD, CHECK]] = matchesOf(/in that order:\n\n```sh\nnpx (.*)\nnpx (.*)\n```/g);
const [[BUILD_ERROR], [CHECK_ERROR]] = matchesOf(/^```text\n(.*)\n```$/gm);

test('the tutorial gives an app whose Help link leads into its manual, and is checked', async (t) => {
  const project = createProject(t, {
    ...FILES,
    'package.json': '{ "type": "module" }',
    'window.png': fs.readFileSync(path.join(REPOSITORY, 'docs', SCREENSHOT)),
  });
  for (const name of PACKAGES.split(' ')) project.install(name);
  const PATH = [path.join(REPOSITORY, 'node_modules/.bin'), process.env.PATH].join(path.delimiter);
  const run = (command) => promisify(exec)(command, { cwd: project.dir, env: { ...process.env, PATH, NO_COLOR: '1' } });
  const edit = (from, to) => project.write({ 'manual.but': project.read('manual.but').replace(from, to) });

  t.notRegex((await run(BUILD)).stderr, /manual\.but/);
  await run(CHECK);
  t.regex(Object.values(project.tree('dist/assets')).join(), /heat\.html/);
  t.regex(project.read('dist/docs/manual/heat.html'), /<table[^]*Sencha/);
  const [, image] = /<img src="([^"]+)"/.exec(project.read('dist/docs/manual/start.html'));
  t.true(project.has(`dist/docs/manual/${image}`));
  t.regex(project.read('dist/docs/manual/output.pdf'), /^%PDF/);

  edit('\\C{heat}', '\\C{heating}');
  const failedBuild = await t.throwsAsync(run(BUILD));
  t.true(failedBuild.stderr.includes(BUILD_ERROR), failedBuild.stderr);

  edit('\\K{heat}', '\\K{heating}');
  await run(BUILD);
  const failedCheck = await t.throwsAsync(run(CHECK));
  t.true(failedCheck.stdout.includes(CHECK_ERROR), failedCheck.stdout);
});
