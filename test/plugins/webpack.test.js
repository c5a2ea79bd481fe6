import fs from 'node:fs';
import { createRequire } from 'node:module';
import test from 'ava';
import { createFsFromVolume, Volume } from 'memfs';
import { vite, WEBPACKS } from '../support/adapters/bundlers.js';
import { appImporting, createProject, MANUAL, until } from '../support/adapters/project.js';

const require = createRequire(import.meta.url);
const ENTRY = 'docs/manual/Contents.html';
const NAMED = { documents: { tool: { inputs: ['tool.but'], formats: ['man'] } } };

for (const tool of WEBPACKS) {
  const it = (title, body) =>
    test.serial(`${tool.name}: ${title}`, (t) =>
      body(
        t,
        createProject(t, { 'app.js': appImporting('./manual.but'), 'manual.but': MANUAL, 'tool.but': 'A tool.\n' }),
      ),
    );
  const diskCache = (project) => {
    const directory = project.path('node_modules/.cache/bundler');
    return tool.name === 'webpack'
      ? { cache: { type: 'filesystem', cacheDirectory: directory } }
      : { cache: { type: 'persistent', storage: { type: 'filesystem', directory } } };
  };

  it("publicPath may be 'auto', a CDN's address, or set at run time", async (t, project) => {
    await tool.build(project, {}, { output: { publicPath: 'auto', filename: 'js/app.mjs' } });
    t.is(new URL((await project.import('dist/js/app.mjs')).url).href, project.url(`dist/${ENTRY}`));

    await tool.build(project, {}, { output: { publicPath: 'https://cdn.example/' } });
    t.is((await project.import('dist/app.mjs')).url, `https://cdn.example/${ENTRY}`);

    project.write({
      'path.js': "__webpack_public_path__ = '/late/';",
      'app.js': `import './path.js';\n${appImporting('./manual.but')}`,
    });
    await tool.build(project);
    t.is((await project.import('dist/app.mjs')).href('usage'), '/late/docs/manual/Chapter2.html#C2');
  });

  it('its disk cache restores a deleted output folder, and sees an edit to an included file', async (t, project) => {
    project.write({ 'manual.but': `${MANUAL}\n\\include{more.but}\n`, 'more.but': 'Old.\n' });
    await tool.build(project, NAMED, diskCache(project));
    const first = project.tree('dist');
    project.remove('dist');
    // The loader would fail on this option, so the build shows that it did not run.
    const config = await tool.config(project, NAMED, diskCache(project));
    config.module.rules[0].options.formats = ['no-such-format'];
    t.is((await tool.run(await tool.create(config))).errors, '');
    t.deepEqual(project.tree('dist'), first);

    project.write({ 'more.but': 'Newer.\n' });
    await tool.build(project, NAMED, diskCache(project));
    t.regex(project.read('dist/docs/manual/Chapter2.html'), /Newer\./);
  });

  it('its disk cache keeps nothing that rests on an extension, a define or the clock', async (t, project) => {
    const textWith = async (options) => {
      t.is((await tool.build(project, { formats: ['text'], ...options }, diskCache(project))).errors, '');
      return project.read('dist/docs/manual/output.txt').trim();
    };
    const extension = (text, version) => ({
      name: 'acme',
      version,
      commands: { word: { args: 0, expand: () => text } },
    });
    project.write({ 'manual.but': '\\word\n' });
    t.is(await textWith({ extensions: [extension('one', '1')] }), 'one');
    t.is(await textWith({ extensions: [extension('two', '2')] }), 'two');
    t.is(await textWith({ extensions: [extension('three')] }), 'three');
    t.is(await textWith({ extensions: [extension('four')] }), 'four');
    t.is(await textWith({ define: { word: 'five' } }), 'five');
    t.is(await textWith({ define: { word: 'six' } }), 'six');
    project.write({ 'manual.but': '\\date{%s}\n' });
    const time = await textWith({});
    await until('the clock ticks', () => Date.now() / 1000 >= Number(time) + 1);
    t.not(await textWith({}), time);
  });

  it('a document that clashes with one from the disk cache is an error naming both', async (t, project) => {
    await tool.build(project, {}, diskCache(project));
    project.write({ 'b/manual.but': MANUAL, 'app.js': "import './manual.but'; import './b/manual.but';" });
    t.regex((await tool.build(project, {}, diskCache(project))).errors, /b.manual\.but and manual\.but both write/);
  });

  it('its disk cache sees a new match for a glob, even beside the output', async (t, project) => {
    for (const folder of ['chapters', '.']) {
      project.write({ 'manual.but': `\\include{${folder}/ch*.but}\n`, [`${folder}/ch1.but`]: '\\C{one} One\n' });
      await tool.build(project, {}, diskCache(project));
      project.write({ [`${folder}/ch2.but`]: '\\C{two} Two\n' });
      const { files } = await tool.build(project, {}, diskCache(project));
      t.true(files.includes('docs/manual/Chapter2.html'), folder);
    }
  });

  it('output.clean keeps our files and removes a lost page', async (t, project) => {
    await tool.build(project, NAMED, { output: { clean: true } });
    project.write({ 'manual.but': '\\C{only} Only\n' });
    await tool.build(project, NAMED, { output: { clean: true } });
    t.deepEqual(project.list('dist/docs'), ['manual/Chapter1.html', 'manual/Contents.html', 'tool/output.1']);
  });

  it('an in-memory output file system gets everything', async (t, project) => {
    const compiler = await tool.create(await tool.config(project, NAMED));
    const memory = (compiler.outputFileSystem = createFsFromVolume(new Volume()));
    await tool.run(compiler);
    t.regex(memory.readFileSync(project.path(`dist/${ENTRY}`), 'utf8'), /The Manual/);
    t.regex(memory.readFileSync(project.path('dist/docs/tool/output.1'), 'utf8'), /A tool/);
    t.false(project.has('dist'));
  });

  it('client and server compilers agree on URLs, and only the client emits', async (t, project) => {
    const options = { ...NAMED, outDir: 'docs/[hash]' };
    const output = { publicPath: '/static/' };
    const server = {
      ...output,
      path: project.path('server'),
      filename: 'app.cjs',
      module: false,
      library: { type: 'commonjs2' },
    };
    const configs = [
      await tool.config(project, options, { output }),
      await tool.config(project, { ...options, emit: false }, { target: 'node', experiments: {}, output: server }),
    ];
    t.is((await tool.run(await tool.create(configs))).errors, '');
    const { url } = require(project.path('server/app.cjs'));
    t.is((await project.import('dist/app.mjs')).url, url);
    t.true(project.has(url.replace('/static', 'dist')));
    t.deepEqual(project.list('server'), ['app.cjs']);
  });

  it('production mode drops unused exports and leaves our files alone', async (t, project) => {
    const options = { config: { 'html-theme': 'modern' } };
    project.write({ 'app.js': "export { url } from './manual.but';" });
    await tool.build(project, options);
    const plain = project.tree('dist/docs');
    await tool.build(project, options, { mode: 'production' });
    t.deepEqual(project.tree('dist/docs'), plain);
    t.notRegex(project.read('dist/app.mjs'), /Getting started|intro/);
  });

  it("compiles an earlier loader's result, and leaves ?raw to its rule", async (t, project) => {
    project.write({
      'shout.cjs': 'module.exports = (text) => text.replace("The Manual", "THE MANUAL");',
      'app.js': "export { title } from './manual.but'; export { default as raw } from './tool.but?raw';",
    });
    const rules = [
      { test: /\.but$/, use: ['halibut-js/loader', project.path('shout.cjs')] },
      { resourceQuery: /raw/, type: 'asset/source' },
    ];
    await tool.build(project, {}, { module: { rules } });
    t.like(await project.import('dist/app.mjs'), { title: 'THE MANUAL', raw: 'A tool.\n' });
  });

  it('the plugin works without the loader', async (t, project) => {
    project.write({ 'app.js': '' });
    await tool.build(project, { ...NAMED, outDir: 'man/[hash]' }, { module: {} });
    t.regex(project.list('dist').join(), /^app\.mjs,man\/[0-9a-f]{8}\/output\.1$/);
  });

  it('a misspelt format or option is an error without our stack', async (t, project) => {
    for (const options of [{ formats: ['htlm'] }, { outdir: 'x' }]) {
      const text = (await tool.build(project, options)).stats.toString({ errorDetails: true });
      t.regex(text, /did you mean/);
      t.notRegex(text, /\bat .*:\d+/);
    }
  });

  it('new URL() gives the source file, as for any other', async (t, project) => {
    project.write({
      'app.js': "export const source = new URL('./manual.but', import.meta.url); export { url } from './manual.but';",
    });
    await tool.build(project, {}, { output: { publicPath: 'auto' } });
    const { source, url } = await project.import('dist/app.mjs');
    t.is(fs.readFileSync(source, 'utf8'), MANUAL);
    t.regex(fs.readFileSync(new URL(url), 'utf8'), /The Manual/);
  });

  it("publicDir gets the files, loses a lost page, and keeps the user's own", async (t, project) => {
    const options = { publicDir: 'public', outDir: 'docs' };
    project.write({ 'public/docs/own.txt': 'Mine.' });
    t.deepEqual((await tool.build(project, options, diskCache(project))).files, ['app.mjs']);
    t.is((await project.import('dist/app.mjs')).href('usage'), '/docs/Chapter2.html#C2');
    project.remove('public/docs/Contents.html');
    await tool.build(project, options, diskCache(project));
    t.true(project.has('public/docs/Contents.html'));

    project.write({ 'manual.but': '\\C{only} Only\n', 'public/docs/Chapter2.html': 'Now mine.' });
    await tool.build(project, options, diskCache(project));
    t.deepEqual(project.list('public/docs'), ['Chapter1.html', 'Chapter2.html', 'Contents.html', 'own.txt']);
    project.write({ 'manual.but': '\\k{lost}\n' });
    t.regex((await tool.build(project, options)).errors, /lost/);
    t.regex(project.read('public/docs/Chapter1.html'), /Only/);
  });

  it('publicDir gets a new page before any that leads to it is replaced', async (t, project) => {
    const options = { publicDir: 'public', outDir: 'docs' };
    project.write({ 'manual.but': '\\C{a} A\n' });
    await tool.build(project, options);
    const arrivals = [];
    const { renameSync } = fs;
    fs.renameSync = (from, to) => (arrivals.push(...(to.match(/\w+\.html$/) ?? [])), renameSync(from, to));
    t.teardown(() => (fs.renameSync = renameSync));
    project.write({ 'manual.but': '\\C{a} A\n\n\\C{b} B\n' });
    await tool.build(project, options);
    t.deepEqual(arrivals, ['Chapter2.html', 'Contents.html', 'Chapter1.html']);
  });

  it('publicDir drops an old hash, and refuses two documents with one path', async (t, project) => {
    const options = { publicDir: 'public', outDir: '[hash]' };
    await tool.build(project, options);
    project.write({ 'manual.but': `${MANUAL}More.\n`, 'b/manual.but': MANUAL });
    await tool.build(project, options);
    t.is(fs.readdirSync(project.path('public')).length, 1);

    project.write({ 'app.js': "import './manual.but'; import './b/manual.but';" });
    t.regex((await tool.build(project, { publicDir: 'public' })).errors, /b.manual\.but and manual\.but both write/);
    project.write({ 'app.js': "import './b/manual.but';" });
    t.is((await tool.build(project, { ...NAMED, publicDir: 'public' })).errors, '');
    t.regex(project.read('public/docs/tool/output.1'), /A tool/);
  });

  it('watching follows links to files and folders, and a link that is pointed elsewhere', async (t, project) => {
    project.write({
      'manual.but': '\\include{file.but}\n\n\\include{current/*.but}\n\n\\include{fixed/a.but}\n',
      'store/file.but': 'File one.\n',
      'v1/a.but': 'First.\n',
      'v2/a.but': 'Second.\n',
      'v3/a.but': 'Third.\n',
    });
    const link = (name, target) => {
      fs.symlinkSync(target, project.path('new-link'));
      fs.renameSync(project.path('new-link'), project.path(name));
    };
    link('file.but', 'store/file.but');
    link('current', 'v1');
    link('fixed', 'middle');
    link('middle', 'v1');
    const options = { formats: ['text'], documents: { named: { inputs: ['manual.but'] } } };
    let texts = [];
    const read = (name) => project.read(`dist/docs/${name}/output.txt`);
    t.teardown(
      await tool.watch(project, options, ({ errors }) => (texts = errors ? [] : ['manual', 'named'].map(read))),
    );
    for (const [change, pattern] of [
      [() => {}, /File one/],
      [() => project.write({ 'store/file.but': 'File two.\n' }), /File two/],
      [() => project.write({ 'v1/b.but': 'Added.\n' }), /Added/],
      [() => link('current', 'v2'), /Second\.\s+First/],
      [() => link('middle', 'v3'), /Second\.\s+Third/],
      [() => project.write({ 'v3/a.but': 'Last.\n' }), /Last/],
    ]) {
      change();
      await until(`${pattern} shows`, () => texts.length > 0 && texts.every((text) => pattern.test(text)));
    }
    t.is(texts[0], texts[1]);
  });

  it('wrong options and a name that cannot be written are errors', async (t, project) => {
    t.regex((await tool.build(project, { outdir: 'x' })).errors, /unknown option `outdir`; did you mean `outDir`/);
    const config = { 'text-filename': 'c#.txt' };
    t.regex(
      (await tool.build(project, { formats: ['text'], config })).errors,
      /docs\/manual\/c#\.txt, but webpack cannot write/,
    );
    const documents = { tool: { inputs: ['manual.but'], formats: ['text'], config } };
    t.regex((await tool.build(project, { documents })).errors, /docs\/tool\/c#\.txt, but webpack cannot write/);
  });
}

test("a named document's error has webpack's own file and place", async (t) => {
  const project = createProject(t, { 'app.js': '', 'tool.but': 'Text.\n\nSee \\k{lost}.\n' });
  const { stats } = await WEBPACKS[0].build(project, NAMED);
  t.like(stats.toJson({ all: false, errors: true }).errors, [{ file: 'tool.but', loc: '3:4' }]);
});

test("a library's single files survive when an app bundles it, unless it sets its own public path", async (t) => {
  const project = createProject(t, { 'app.js': "export { urls, href } from './a b.but';", 'a b.but': MANUAL });
  const options = { formats: ['html', 'text'], config: { 'html-leaf-level': 0 } };
  const output = { path: project.path('lib'), filename: 'js/lib.mjs', publicPath: 'auto' };
  t.is((await WEBPACKS[0].build(project, options, { mode: 'production', devtool: 'source-map', output })).errors, '');
  const lib = await project.import('lib/js/lib.mjs');
  t.is(lib.urls.text, project.url('lib/docs/a b/output.txt'));

  project.write({ 'app.js': "export * from './lib/js/lib.mjs';" });
  for (const build of [
    () => WEBPACKS[0].build(project, {}, { output: { publicPath: 'auto' } }),
    () => vite.build(project, {}, { build: { assetsInlineLimit: 0 } }),
  ]) {
    t.is((await build()).errors, '');
    const { urls, href } = await project.import('dist/app.mjs');
    t.true(urls.text.startsWith(project.url('dist')));
    t.regex(fs.readFileSync(new URL(urls.text), 'utf8'), /Use it\./);
    t.is(href('usage'), `${urls.html}#C2`);
    t.regex(fs.readFileSync(new URL(urls.html), 'utf8'), /Use it\./);
    project.remove('dist');
  }

  project.write({
    'path.js': "__webpack_public_path__ = '/late/';",
    'app.js': "import './path.js'; export * from './a b.but';",
  });
  await WEBPACKS[0].build(project, options, { output });
  t.is((await project.import('lib/js/lib.mjs')).urls.text, '/late/docs/a%20b/output.txt');
});
