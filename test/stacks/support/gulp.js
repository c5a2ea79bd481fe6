// What must hold under every version of Gulp, with the plugins of its day. Each test runs Gulp's own command.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import test from 'ava';
import { until } from '../../support/adapters/project.js';
import { writeFiles } from '../../support/compile.js';
import { checkManualIn } from './site.js';
import { addPuttyManual, installStack, projectIn } from './stack.js';

const gulpfile = (pipeline) => `
  const gulp = require('gulp'), halibut = require('halibut-js/gulp');
  const { src, dest } = gulp;
  const [changed, concat, newer, plumber, rename] = ['changed', 'concat', 'newer', 'plumber', 'rename']
    .map((name) => (...args) => { const plugin = require('gulp-' + name); return (plugin.default ?? plugin)(...args); });
  const text = (options) => halibut({ formats: ['text'], ...options });
  const docs = () => ${pipeline};
  gulp.task('default', docs);
  gulp.task('follow', () => {
    const watcher = gulp.series ? gulp.watch('doc', { usePolling: true }, docs) : gulp.watch('doc/**/*.but', ['default']);
    watcher.on('ready', () => console.log('Ready'));
  });`;

export function gulpProject(t, pipeline, files) {
  const { stack } = t.context;
  const folder = projectIn(t, stack, { ...files, 'package.json': '{}', 'gulpfile.js': gulpfile(pipeline) });
  const at = (name) => path.join(folder, name);

  function start(...args) {
    const child = spawn(process.execPath, [path.join(stack, 'node_modules/gulp/bin/gulp.js'), ...args], {
      cwd: folder,
    });
    const run = { output: '', closed: once(child, 'close') };
    t.teardown(() => child.kill() && run.closed);
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (run.output += data));
    return run;
  }

  async function build(expectedStatus = 0) {
    const run = start();
    t.is((await run.closed)[0], expectedStatus, run.output);
    return stripVTControlCharacters(run.output);
  }

  const words = (name) =>
    fs.existsSync(at(name)) ? fs.readFileSync(at(name), 'utf8').trim().split(/\s+/).join(' ') : '';
  return { folder, at, start, build, words, write: (entries) => writeFiles(folder, entries) };
}

export function testGulp(source) {
  test.before(async (t) => (t.context.stack = await installStack(source)));

  test.serial('the PuTTY manual builds from its renamed root, with every link alive', async (t) => {
    const options = "{ formats: ['html', 'pdf'], outDir: '[name]' }";
    const pipeline = `src('doc/manual.but').pipe(rename('x/putty.but')).pipe(halibut(${options})).pipe(dest('out'))`;
    const project = gulpProject(t, pipeline);
    addPuttyManual(project.at('doc'));
    await project.build();
    await checkManualIn(t, project.at('out/putty'));
    t.regex(fs.readFileSync(project.at('out/putty/putty.pdf'), 'latin1'), /^%PDF[^]*%%EOF\s*$/);
  });

  for (const filter of ['changed', 'newer']) {
    test.serial(`gulp-${filter} lets an output through when any input changes, and only then`, async (t) => {
      const seen = ".on('data', (file) => console.log('Wrote', file.relative))";
      const plugin = "text({ combine: 'all', order: ['*'], before: ['first.but'] })";
      const project = gulpProject(
        t,
        `src('doc/*.but').pipe(${plugin}).pipe(${filter}('out'))${seen}.pipe(dest('out'))`,
        {
          'first.but': 'first',
          'doc/a.but': 'a\n\n\\include{parts/*.but}',
          'doc/b.but': 'b',
          'doc/parts/1.but': 'one',
          'doc/parts/2.but': 'two',
        },
      );
      fs.chmodSync(project.at('doc/a.but'), 0o444);
      const changes = {
        'first a one two b': () => undefined,
        'first a ONE two b': () => project.write({ 'doc/parts/1.but': 'ONE' }),
        'FIRST a ONE two b': () => project.write({ 'first.but': 'FIRST' }),
        'FIRST a ONE two B': () => project.write({ 'doc/b.but': 'B' }),
        'FIRST a ONE B': () => fs.rmSync(project.at('doc/parts/2.but')),
        'FIRST a ONE': () => fs.rmSync(project.at('doc/b.but')),
      };
      for (const [expected, change] of Object.entries(changes)) {
        change();
        t.regex(await project.build(), /Wrote all\.txt/);
        t.is(project.words('out/all.txt'), expected);
      }
      t.notRegex(await project.build(), /Wrote/);
      t.is(fs.statSync(project.at('out/all.txt')).mode, fs.statSync(project.at('first.but')).mode);
    });
  }

  test.serial('after gulp-rename, includes and errors are where the file was saved', async (t) => {
    const project = gulpProject(
      t,
      "src('doc/fr/a.but', { base: 'doc' }).pipe(rename('b.but')).pipe(text()).pipe(dest('out'))",
      {
        'doc/fr/a.but': '\\include{word.but}',
        'doc/fr/word.but': 'oui',
        'doc/b.but': '\\include{word.but}',
        'doc/word.but': 'yes',
      },
    );
    await project.build();
    t.is(project.words('out/b.txt'), 'oui');
    project.write({ 'doc/fr/a.but': '\\k{lost}' });
    t.regex(await project.build(1), /doc\/fr\/a\.but:1:1/);
  });

  test.serial('after gulp-concat, includes may be beside the joined file', async (t) => {
    const project = gulpProject(t, "src('doc/*/*.but').pipe(concat('all.but')).pipe(text()).pipe(dest('out'))", {
      'doc/x/a.but': '\\include{word.but}\n',
      'doc/word.but': 'yes',
    });
    await project.build();
    t.is(project.words('out/all.txt'), 'yes');
  });

  for (const [title, earlier] of [
    ['a plain pipe', ''],
    ['gulp-plumber', '.pipe(plumber())'],
  ]) {
    test.serial(`every bad file is reported through ${title}`, async (t) => {
      // More than a stream's buffer holds.
      const names = Array.from({ length: 40 }, (_, index) => `bad${index}`);
      const files = Object.fromEntries(names.map((name) => [`${name}.but`, `\\k{lost}`]));
      const project = gulpProject(t, `src('*.but')${earlier}.pipe(text()).pipe(dest('out'))`, {
        ...files,
        'good.but': 'fine',
      });
      const output = await project.build(earlier ? 0 : 1);
      t.deepEqual(
        names.filter((name) => !output.includes(`${name}.but:1:1`)),
        [],
      );
    });
  }

  test.serial('the recipe for gulp.watch sees edits through links, and a link with another target', async (t) => {
    const project = gulpProject(t, "src('doc/a.but').pipe(text()).pipe(dest('out'))", {
      'doc/a.but': '\\include{file.but}\n\n\\include{folder/b.but}',
      'away/real.but': 'one',
      'shared/b.but': 'two',
      'other/b.but': 'three',
    });
    fs.symlinkSync('../away/real.but', project.at('doc/file.but'));
    fs.symlinkSync('../shared', project.at('doc/folder'));
    const run = project.start('follow');
    await until('the watcher is ready', () => run.output.includes('Ready'));

    async function shows(expected, change) {
      // A watcher takes its first look at a file some time after it says that it is ready, so a change is repeated.
      const timer = setInterval(change, 1000);
      change();
      await until(`it shows ${expected}`, () => project.words('out/a.txt') === expected).finally(() =>
        clearInterval(timer),
      );
    }
    const saving = (name, word) => () => {
      project.write({ new: word });
      fs.renameSync(project.at('new'), project.at(name));
    };
    await shows('ONE two', saving('away/real.but', 'ONE'));
    await shows('ONE TWO', saving('shared/b.but', 'TWO'));
    await shows('1 TWO', saving('away/real.but', '1'));
    await shows('1 three', () => {
      fs.symlinkSync('../other', project.at('new'));
      fs.renameSync(project.at('new'), project.at('doc/folder'));
    });
    await shows('1 THREE', saving('other/b.but', 'THREE'));
    t.pass();
  });
}
