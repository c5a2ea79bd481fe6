// Builds the example projects, each with its own tool's command, and says where to look.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const REPOSITORY = path.join(import.meta.dirname, '..');

const PROJECTS = [
  { name: 'rollup', command: ['rollup/dist/bin/rollup', '--config'], page: 'index.html' },
  { name: 'webpack', command: ['webpack/bin/webpack.js'], page: 'index.html' },
  { name: 'gulp', command: ['gulp/bin/gulp.js'], page: 'dist/index.html' },
];

const addresses = PROJECTS.map(({ name, command: [script, ...args], page }) => {
  const cwd = path.join(REPOSITORY, 'fixtures/projects', name);
  console.log(`\nBuilding ${path.relative(REPOSITORY, cwd)}`);
  fs.rmSync(path.join(cwd, 'dist'), { recursive: true, force: true });
  const tool = path.join(REPOSITORY, 'node_modules', script);
  const { status } = spawnSync(process.execPath, [tool, ...args], { cwd, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  return `  ${name.padEnd(8)} ${pathToFileURL(path.join(cwd, page))}`;
});

console.log(`\nEach is a small app that links to fixtures/manual. Open one in a browser:\n\n${addresses.join('\n')}\n`);
