// Builds the example projects, each with its own tool's command, and says where to look.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const REPOSITORY = path.join(import.meta.dirname, '..');

const PROJECTS = [
  { name: 'Rollup', command: ['rollup/dist/bin/rollup', '--config'], page: 'index.html' },
  { name: 'webpack', command: ['webpack/bin/webpack.js'], page: 'index.html' },
  { name: 'Gulp', command: ['gulp/bin/gulp.js'], page: 'dist/index.html' },
];

const folderOf = (name) => path.join(REPOSITORY, 'fixtures/projects', name.toLowerCase());

function show(label, file) {
  fs.accessSync(file);
  console.log(`  ${label.padEnd(8)} ${pathToFileURL(file)}`);
}

/** The tool's own output is shown only if it fails. */
function build({ name, command: [script, ...args] }) {
  const cwd = folderOf(name);
  fs.rmSync(path.join(cwd, 'dist'), { recursive: true, force: true });
  const tool = path.join(REPOSITORY, 'node_modules', script);
  const { status, stdout, stderr } = spawnSync(process.execPath, [tool, ...args], { cwd, encoding: 'utf8' });
  if (status === 0) return;
  console.error(`${name} failed in ${cwd}:\n\n${stdout}${stderr}`);
  process.exit(1);
}

console.log('Building a small app whose Help link leads into its manual, with three tools:\n');
for (const project of PROJECTS) {
  build(project);
  show(project.name, path.join(folderOf(project.name), project.page));
}

const manual = path.join(folderOf('Rollup'), 'dist/docs/manual');
console.log('\nThe manual itself, with search (press /), dark mode, a screenshot and tables:\n');
show('HTML', path.join(manual, 'tour.html'));
show('PDF', path.join(manual, 'output.pdf'));

console.log('\nTo edit fixtures/manual with a live preview:\n');
console.log('  node dist/cli.js --serve -Chtml-theme:modern fixtures/manual/manual.but');
