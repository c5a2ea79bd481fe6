import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { Transform } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import test from 'ava';
import { compile } from 'halibut-js';
import halibut from 'halibut-js/gulp';
import Vinyl from 'vinyl';
import { GULPS } from '../support/adapters/gulps.js';
import { createProject, MANUAL, until } from '../support/adapters/project.js';

const TEXT = { formats: ['text'], config: { 'text-indent': 0, 'text-charset': 'UTF-8' } };
const LATIN_1 = Buffer.from('\\cfg{input-charset}{ISO-8859-1}\n\nCafé NAME.\n', 'latin1');

/** An earlier plugin. */
const changing = (change) =>
  new Transform({ objectMode: true, transform: (file, _, done) => done(null, (change(file), file)) });
const replacing = (from, to) =>
  changing((file) => (file.contents = Buffer.from(file.contents.toString('latin1').replace(from, to), 'latin1')));

for (const gulp of GULPS) {
  const it = (title, files, body) => test(`${gulp.name}: ${title}`, (t) => body(t, createProject(t, files)));

  /** Runs Gulp's own command. */
  function start(t, project, ...args) {
    project.install('gulp', fs.realpathSync(new URL(`../../node_modules/${gulp.module}`, import.meta.url)));
    const child = spawn(process.execPath, ['node_modules/gulp/bin/gulp.js', ...args], { cwd: project.dir });
    t.teardown(() => child.kill());
    const run = { output: '', closed: once(child, 'close') };
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => (run.output += stripVTControlCharacters(String(data))));
    return run;
  }

  it(
    'each file is a document, named after it and put in its relative folder',
    { 'doc/plink.but': 'Links.\n', 'doc/sub/a #é.BUT': 'Deep.\n', 'cfg.but': '\\cfg{man-identity}{x}{1}\n' },
    async (t, project) => {
      const earlier = [changing((file) => (file.data = 'kept'))];
      const files = await gulp.run(
        project,
        'doc/**/*.{but,BUT}',
        { formats: ['man'], before: ['cfg.but'] },
        { earlier },
      );
      t.deepEqual(project.list('dist'), ['plink.1', 'sub/a #é.1']);
      t.regex(project.read('dist/plink.1'), /\.TH "x" "1"[^]*Links/);
      t.like(files[0], { base: project.path('doc'), isStream: false, data: 'kept' });
    },
  );

  it(
    'streams give streams; directories, unread files and other kinds of file pass through',
    { 'd/a.but': 'A.\n', 'd/sub/b.css': 'b {}' },
    async (t, project) => {
      const files = await gulp.run(project, 'd/**/*', TEXT, { buffer: false });
      t.deepEqual(files.map((file) => [file.relative, file.isStream]).sort(), [
        ['a.txt', true],
        ['sub', false],
        ['sub/b.css', true],
      ]);
      t.deepEqual([project.read('dist/a.txt'), project.read('dist/sub/b.css')], ['A.\n\n', 'b {}']);
      t.like(await gulp.run(project, 'd/*.but', {}, { read: false }), [{ relative: 'a.but' }]);
    },
  );

  it(
    'include and exclude choose the sources, and combine takes fonts too',
    { 'd/a.but': 'A.\n', 'd/b.but': 'B.\n', 'd/c.in': 'C.\n', 'd/e.afm': 'E.\n' },
    async (t, project) => {
      const namesWith = async (options) =>
        (await gulp.run(project, 'd/*', { ...TEXT, ...options })).map((file) => file.relative).sort();
      t.deepEqual(await namesWith({ exclude: '**/b.but' }), ['a.txt', 'b.but', 'c.in', 'e.afm']);
      t.deepEqual(await namesWith({ include: 'd/*.in' }), ['a.but', 'b.but', 'c.txt', 'e.afm']);
      t.deepEqual(await namesWith({ combine: 'all' }), ['all.txt', 'c.in']);
    },
  );

  it('compiles what an earlier plugin made of a file', { 'a.but': 'Hello NAME \ufffd.\n' }, async (t, project) => {
    await gulp.run(project, 'a.but', TEXT, { earlier: [replacing('NAME', 'world')] });
    t.is(project.read('dist/a.txt'), 'Hello world \ufffd.\n\n');
  });

  it(
    'after a dest, includes are beside the copy',
    { 'a.but': '\\include{b.but}', 'b.but': 'Old.', 'copy/b.but': 'New.' },
    async (t, project) => {
      const { dest } = createRequire(import.meta.url)(gulp.module);
      await gulp.run(project, 'a.but', TEXT, { earlier: [dest(project.path('copy'))] });
      t.is(project.read('dist/a.txt'), 'New.\n\n');
    },
  );

  it('an output is as new as its newest input', { 'a.but': '\\include{b.but}', 'b.but': 'B.' }, async (t, project) => {
    fs.utimesSync(project.path('a.but'), 1000, 1000);
    fs.utimesSync(project.path('b.but'), 2000, 2000);
    await gulp.run(project, 'a.but', TEXT);
    t.is(fs.statSync(project.path('dist/a.txt')).mtimeMs, 2_000_000);
  });

  it(
    'one error tells of every bad file',
    { 'a.but': '\\k{x}', 'b.but': 'Fine.', 'c.but': '\\k{y}' },
    async (t, project) => {
      const { message, diagnostics } = await t.throwsAsync(gulp.run(project, '*.but', TEXT), { any: true });
      t.deepEqual(diagnostics.map(({ file }) => file).sort(), [project.path('a.but'), project.path('c.but')]);
      for (const name of ['a.but:1', 'c.but:1']) t.true(message.includes(name));
    },
  );

  it('binary formats pass through dest intact', { 'manual.but': MANUAL }, async (t, project) => {
    const options = { formats: ['pdf', 'chm', 'winhelp'], date: new Date(0) };
    const { files } = await compile({ ...options, inputs: ['manual.but'], cwd: project.dir, baseName: 'manual' });
    for (const buffer of [true, false]) {
      await gulp.run(project, 'manual.but', options, { buffer });
      t.deepEqual(
        project.tree('dist'),
        Object.fromEntries(files.map((file) => [file.path, Buffer.from(file.contents)])),
      );
    }
  });

  it('combine follows order: names first, then globs in natural order, then the rest', {}, async (t, project) => {
    const names = ['z', 'ch2', 'ch10', 'a', 'index', 'sub/extra'];
    project.write(Object.fromEntries(names.map((name) => [`d/${name}.but`, `${name}\n`])));
    const order = ['./z.but', 'ch*.but', '*.but', 'd/index.but'];
    await gulp.run(project, 'd/**/*.but', { ...TEXT, combine: 'guide', order });
    t.deepEqual(project.list('dist'), ['guide.txt']);
    t.deepEqual(project.read('dist/guide.txt').trim().split('\n\n'), names);
    await t.throwsAsync(gulp.run(project, 'd/*.but', { combine: 'guide', order: ['intro.but'] }), {
      any: true,
      message: /names intro\.but, but no such file/,
    });
    t.deepEqual(await gulp.run(project, 'd/*.none', { combine: 'guide', order }), []);
  });

  it('recovers the bytes that src decoded, from buffers and streams', { 'a.but': LATIN_1 }, async (t, project) => {
    for (const buffer of [true, false]) {
      await gulp.run(project, 'a.but', TEXT, { buffer });
      t.is(project.read('dist/a.txt'), 'Café NAME.\n\n');
    }
    await gulp.run(project, 'a.but', TEXT, { encoding: false, earlier: [replacing('NAME', 'noir')] });
    t.is(project.read('dist/a.txt'), 'Café noir.\n\n');
  });

  it(
    'two documents that claim one path are an error naming both',
    { 'a.but': MANUAL, 'b.but': MANUAL },
    async (t, project) => {
      await t.throwsAsync(gulp.run(project, '*.but'), {
        any: true,
        message: /a\.but and b\.but both write Contents\.html/,
      });
      await gulp.run(project, '*.but', { outDir: '[name]/[format]' });
      t.true(project.has('dist/b/html/Contents.html'));
    },
  );

  it('an error is a located PluginError', { 'a.but': 'Text.\n\nSee \\k{lost}.\n' }, async (t, project) => {
    const error = await t.throwsAsync(gulp.run(project, 'a.but'), { any: true });
    t.is(error.constructor.name, 'PluginError');
    t.like(error, { plugin: 'halibut-js', fileName: project.path('a.but'), lineNumber: 3, code: 'unknown-keyword' });
  });

  for (const options of ['{}', "{ combine: 'all' }"]) {
    const gulpfile = `import gulp from 'gulp'; import halibut from 'halibut-js/gulp';
      export default () => gulp.src('*.but').pipe(halibut(${options})).pipe(gulp.dest('dist'));`;
    it(
      `the command fails cleanly with options ${options}`,
      { 'a.but': 'See \\k{lost}.\n', 'gulpfile.mjs': gulpfile },
      async (t, project) => {
        const run = start(t, project);
        t.deepEqual(await run.closed, [1, null]);
        t.regex(run.output, /'default' errored[^]*in plugin "halibut-js"[^]*a\.but:1:.*lost/);
        t.notRegex(run.output, /unhandled|did not complete|\n\s+at /i);
      },
    );
  }

  it(
    'gulp.watch shows warnings, and goes on after an error',
    {
      'doc/a.but': '\\include{parts/*.but}\n',
      'doc/parts/1.but': 'One.\n\n\\cfg{text-widht}{60}\n',
      'gulpfile.js': `const { src, dest, watch } = require('gulp'); const halibut = require('halibut-js/gulp');
        const docs = () => src('doc/a.but').pipe(halibut({ formats: ['text'] })).pipe(dest('dist'));
        exports.default = () => void watch('doc/**/*.but', { ignoreInitial: false }, docs);`,
    },
    async (t, project) => {
      const run = start(t, project);
      await until('the first build ends', () => run.output.includes("Finished 'docs'"));
      // The warning comes by another pipe, so it may arrive later.
      await until('the warning shows', () => run.output.includes('text-width'));
      t.regex(run.output, /1\.but:3:[^]*text-width/);
      project.write({ 'doc/parts/2.but': '\\k{lost}\n' });
      await until('the error shows', () => run.output.includes('lost'));
      project.write({ 'doc/parts/2.but': 'Two.\n' });
      await until('the fix shows', () => project.read('dist/a.txt').includes('Two.'));
    },
  );
}

test('Gulp 5: bytes that were decoded and then changed are an error that names the cure', async (t) => {
  const run = GULPS[1].run(createProject(t, { 'a.but': LATIN_1 }), 'a.but', {}, { earlier: [replacing('NAME', 'x')] });
  await t.throwsAsync(run, { any: true, message: /a\.but is not UTF-8[^]*\{ encoding: false \}/ });
});

test("a file that is on no disk compiles, and loses only its source's mode and source map", async (t) => {
  const started = new Date();
  const { dir, path } = createProject(t);
  const source = new Vinyl({
    base: dir,
    path: path('made.but'),
    contents: Buffer.from('Made.\n'),
    stat: { mode: 0o444 },
    sourceMap: {},
  });
  const [file] = await halibut({ ...TEXT, cwd: dir })
    .end(source)
    .toArray();
  t.like(file, { sourceMap: undefined, history: [path('made.but'), path('made.txt')] });
  t.is(file.contents.toString(), 'Made.\n\n');
  t.deepEqual([file.stat.isFile(), file.stat.mode & 0o200, file.stat.size], [true, 0o200, 7]);
  t.true(file.stat.mtime >= started);
});

test('the stream goes on after an error that is handled, as gulp-plumber needs', async (t) => {
  const { dir, path } = createProject(t);
  const seen = [];
  const stream = halibut({ ...TEXT, cwd: dir })
    .on('error', (error) => seen.push(error.code))
    .on('data', (file) => seen.push(file.relative));
  for (const [name, text] of Object.entries({ 'a.but': '\\k{lost}', 'b.but': 'Fine.' })) {
    stream.write(new Vinyl({ base: dir, path: path(name), contents: Buffer.from(text) }));
  }
  await new Promise((resolve) => stream.end().on('end', resolve));
  t.deepEqual(seen, ['unknown-keyword', 'b.txt']);
});

test('a fault in code shows its stack, and a wrong option does not', async (t) => {
  const { dir, path } = createProject(t);
  const errorFor = async (options, changes) => {
    const file = Object.assign(new Vinyl({ base: dir, path: path('a.but'), contents: Buffer.from('A.') }), changes);
    return String((await once(halibut({ ...options, cwd: dir }).end(file), 'error'))[0]);
  };
  t.regex(await errorFor(TEXT, { clone: undefined }), /is not a function[^]*\n +at /);
  t.notRegex(await errorFor({ formats: ['txet'] }), /\n +at /);
});
