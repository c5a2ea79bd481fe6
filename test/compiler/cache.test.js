import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { compile, createCompiler } from 'halibut-js';
import { folderWith, textOf, writeFiles } from '../support/compile.js';
import { importSource } from '../support/source.js';

const { build } = await importSource('src/compiler/build.ts');
const { Cache } = await importSource('src/compiler/cache/cache.ts');
const { STORED_SEGMENTS } = await importSource('src/compiler/cache/stored-segments.ts');

const FILES = {
  'main.but': '\\include{macros.but}\n\n\\include{ch/*.but}',
  'macros.but': '\\define{name} Sprat',
  'ch/1.but': '\\C{one} One\n\nSee \\k{two}.',
  'ch/2.but': '\\C{two} About \\name\n\n\\cfg{text-widht}{1}',
};
const OPTIONS = { inputs: ['main.but'], formats: ['text', 'html'] };

/** A compiler that has only the disk to go on, as a new process would. */
function compileAfresh(cwd, options) {
  return createCompiler({ cache: 'cache', cwd }).compile({ ...OPTIONS, cwd, ...options });
}

test('a hit gives the same result, warnings included, from memory and from disk', async (t) => {
  const cwd = folderWith(t, FILES);
  const compiler = createCompiler({ cache: 'cache', cwd });
  const first = await compiler.compile({ ...OPTIONS, cwd });
  t.like(first, { cached: [], diagnostics: [{ code: 'unknown-setting', file: 'ch/2.but', line: 3 }] });
  t.deepEqual(await compiler.compile({ ...OPTIONS, cwd }), { ...first, cached: ['text', 'html'] });
  t.deepEqual(await compileAfresh(cwd), { ...first, cached: ['text', 'html'] });
});

test('a moved checkout and a touched file hit; an edit of the same size and time misses', async (t) => {
  const cwd = folderWith(t, FILES);
  await compileAfresh(cwd);
  const moved = folderWith(t);
  fs.cpSync(cwd, moved, { recursive: true });
  const file = path.join(moved, 'macros.but');
  fs.utimesSync(file, 1000, 1000);
  t.deepEqual((await compileAfresh(moved)).cached, ['text', 'html']);
  fs.writeFileSync(file, '\\define{name} Trout');
  fs.utimesSync(file, 1000, 1000);
  const edited = await compileAfresh(moved);
  t.deepEqual(edited.cached, []);
  t.regex(textOf(edited), /About Trout/);
});

test('adding a format renders only that format', async (t) => {
  const cwd = folderWith(t, FILES);
  await compileAfresh(cwd);
  t.deepEqual((await compileAfresh(cwd, { formats: ['man', 'html', 'text'] })).cached, ['html', 'text']);
});

test('each option that changes the output is a miss', async (t) => {
  const cwd = folderWith(t, FILES);
  await compileAfresh(cwd);
  for (const options of [
    { config: { chapter: 'Part' } },
    { define: { a: 'b' } },
    { inputCharset: 'latin1' },
    { baseName: 'x' },
  ]) {
    t.deepEqual((await compileAfresh(cwd, options)).cached, []);
  }
});

test('only an edited file is parsed again, and those that use a macro that it changed', async (t) => {
  const cwd = folderWith(t, FILES);
  let parses = 0;
  class CountingCache extends Cache {
    set(key, entry, form) {
      if (form === STORED_SEGMENTS) parses++;
      super.set(key, entry, form);
    }
  }
  const padding = `\\# ${'long enough to be kept on disk '.repeat(40)}\n\n`;
  async function parsesAfter(files) {
    for (const [name, text] of Object.entries(files)) writeFiles(cwd, { [name]: padding + text });
    parses = 0;
    await build({ ...OPTIONS, formats: ['text'], cwd }, new CountingCache(path.join(cwd, 'cache'), 1e9, 1e9));
    return parses;
  }
  t.is(await parsesAfter(FILES), 4);
  t.is(await parsesAfter({ 'ch/1.but': `\\C{one} One ${'longer '.repeat(20_000)}` }), 1);
  t.is(await parsesAfter({ 'macros.but': '\\define{name} Sprat\n\n\\define{unused} x' }), 1);
  t.is(await parsesAfter({ 'macros.but': '\\define{name} Trout' }), 2);
});

test('a file that is edited again and again leaves one parse on the disk', async (t) => {
  const cwd = folderWith(t);
  const options = { cwd, inputs: ['a.but'], formats: ['text'] };
  const textOf = async (compiler) => (await compiler.compile(options)).files[0].contents.toString();
  const compiler = createCompiler({ cwd, cache: 'cache' });
  for (const word of ['one', 'two', 'three']) {
    writeFiles(cwd, { 'a.but': `\\# ${'long enough to be kept on disk '.repeat(40)}\n\n${word}` });
    t.is(await textOf(compiler), `${word}\n\n`);
  }
  const entries = fs.readdirSync(path.join(cwd, 'cache')).map((name) => fs.readFileSync(path.join(cwd, 'cache', name)));
  t.is(entries.filter((entry) => entry.includes('"kind":"paragraph"')).length, 1);
  t.is(await textOf(createCompiler({ cwd, cache: 'cache' })), 'three\n\n');
});

test('a date is never stale, and matters only as far as the document shows it', async (t) => {
  const cwd = folderWith(t, { ...FILES, 'dated.but': '\\date{%Y}' });
  const at = (year, month, inputs) => compileAfresh(cwd, { inputs, date: new Date(year, month, 15) });
  await at(2020, 1, ['main.but']);
  t.deepEqual((await at(2021, 1, ['main.but'])).cached, ['text', 'html']);
  await at(2020, 1, ['dated.but']);
  t.deepEqual((await at(2020, 6, ['dated.but'])).cached, ['text', 'html']);
  t.is(textOf(await at(2021, 1, ['dated.but'])), '2021\n\n');
  t.true((await compileAfresh(cwd, { inputs: ['dated.but'] })).usesClock);
});

test('a file that a format reads is part of its key alone', async (t) => {
  const cwd = folderWith(t, { 'main.but': '\\cfg{html-stylesheet}{a.css}', 'a.css': 'p {}' });
  await compileAfresh(cwd);
  const hit = await compileAfresh(cwd);
  t.deepEqual(hit.cached, ['text', 'html']);
  t.true(hit.dependencies.includes(path.join(cwd, 'a.css')));
  writeFiles(cwd, { 'a.css': 'a {}' });
  const edited = await compileAfresh(cwd);
  t.deepEqual(edited.cached, ['text']);
  t.is(textOf(edited, edited.files.find((file) => file.path.endsWith('.css')).path), 'a {}');
});

test('a file that a format reads, and that outgrows the limit, is a diagnostic', async (t) => {
  const cwd = folderWith(t, { 'main.but': '\\cfg{html-stylesheet}{a.css}', 'a.css': '' });
  await compileAfresh(cwd);
  fs.truncateSync(path.join(cwd, 'a.css'), 65 * 1024 * 1024);
  t.like(await compileAfresh(cwd), { ok: false, diagnostics: [{ code: 'limit-exceeded', line: 1 }] });
});

test('changing a result does not change the cache', async (t) => {
  const cwd = folderWith(t, FILES);
  const compiler = createCompiler({ cache: 'memory' });
  const first = await compiler.compile({ ...OPTIONS, cwd });
  const text = textOf(first);
  first.files[0].contents.fill(0);
  t.is(textOf(await compiler.compile({ ...OPTIONS, cwd })), text);
});

test('`true` is the project’s node_modules, and `memory` and `false` write nothing', async (t) => {
  const project = folderWith(t, { 'package.json': '{}', 'docs/main.but': 'a' });
  const cwd = path.join(project, 'docs');
  for (const [cache, cached] of [
    ['memory', ['text', 'html']],
    [false, []],
  ]) {
    const compiler = createCompiler({ cache, cwd });
    await compiler.compile({ ...OPTIONS, cwd });
    t.deepEqual((await compiler.compile({ ...OPTIONS, cwd })).cached, cached);
  }
  t.deepEqual(fs.readdirSync(project, { recursive: true }).sort(), ['docs', 'docs/main.but', 'package.json']);
  await createCompiler({ cwd }).compile({ ...OPTIONS, cwd });
  t.not(fs.readdirSync(path.join(project, 'node_modules/.cache/halibut-js')).length, 0);
});

const PARAGRAPHS = [
  'Plain text.',
  'With \\name and \\i{term}.',
  '\\define{name} Sprat',
  '\\define{name} \\e{Trout} \\k{a}',
  '\\define{e} shadowed',
  '\\C{a} First',
  '\\C{b} Second \\k{a}',
  '\\H{c} Deeper',
  '\\n Item',
  '\\IM{term} other',
  '\\cfg{chapter}{Part}',
  '\\cfg{html-leaf-level}{0}',
  '\\cfg{input-charset}{latin1}',
  '\\cfg{misspelt}{1}',
  '\\quote{\n\\include{extra.but}\n\n}',
  'Café',
  'Long enough to be kept on disk. '.repeat(40),
  '\\date{%Y}',
  `\\# ${'moves later positions '.repeat(3200)}`,
];
const NAMES = ['a.but', 'b.but', 'c.but'];

test('after any edits, a cached result equals a fresh one', async (t) => {
  const step = fc.record({
    name: fc.constantFrom(...NAMES, 'extra.but'),
    paragraphs: fc.option(fc.subarray(PARAGRAPHS, { maxLength: 3 }), { freq: 8 }),
    order: fc.oneof(fc.constant(['?.but']), fc.shuffledSubarray(NAMES, { minLength: 1 })),
    formats: fc.shuffledSubarray(['text', 'html', 'info'], { minLength: 1 }),
    year: fc.constantFrom(2020, 2021),
    isNewProcess: fc.boolean(),
  });
  const counts = { ok: 0, hits: 0 };
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), async (steps) => {
    const cwd = folderWith(t, {
      'a.but': '\\C{a} First',
      'b.but': '\\define{name} Sprat',
      'c.but': '\\name \\i{term}',
      'extra.but': 'Extra.',
    });
    let compiler;
    for (const { name, paragraphs, order, formats, year, isNewProcess } of steps) {
      const compare = async () => {
        const options = { inputs: order, formats, cwd, date: new Date(year, 5) };
        const [cached, fresh] = [await compiler.compile(options), await compile(options)];
        t.deepEqual({ ...cached, cached: [] }, fresh);
        counts.ok += Number(fresh.ok);
        counts.hits += cached.cached.length;
      };
      if (isNewProcess || !compiler) compiler = createCompiler({ cache: 'cache', cwd });
      await compare();
      if (paragraphs) writeFiles(cwd, { [name]: paragraphs.join('\n\n') });
      else fs.rmSync(path.join(cwd, name), { force: true });
      await compare();
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 40 });
  t.true(counts.ok > 200 && counts.hits > 100, JSON.stringify(counts));
});
