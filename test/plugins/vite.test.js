import test from 'ava';
import halibut from 'halibut-js/vite';
import { build, createLogger, createServer } from 'vite';
import { vite } from '../support/adapters/bundlers.js';
import { appImporting, createProject, MANUAL, projectOf, until } from '../support/adapters/project.js';
import { testDevServer } from '../support/adapters/vite-server.js';

testDevServer('Vite', () => ({ vite: { createServer }, halibut }));

const loggerInto = (logs) => ({
  ...createLogger('silent'),
  warn: (text) => logs.push(text),
  error: (text) => logs.push(text),
});

async function serve(t, project, options, serverOptions) {
  const logs = [];
  const config = {
    root: project.dir,
    base: '/app/',
    configFile: false,
    appType: 'mpa',
    customLogger: loggerInto(logs),
  };
  const server = await createServer({
    ...config,
    plugins: [halibut(options)],
    server: { host: '127.0.0.1', port: 0, ...serverOptions },
  });
  t.teardown(() => server.close());
  await server.listen();
  await until('the watcher is ready', () => server.watcher.getWatched()[project.dir]?.includes('manual.but'));
  const get = async (url) => {
    const response = await fetch(new URL(url, server.resolvedUrls.local[0]));
    return { status: response.status, type: response.headers.get('content-type'), text: await response.text() };
  };
  return {
    server,
    logs,
    get,
    shows: (url, pattern) => until(`${url} shows ${pattern}`, async () => pattern.test((await get(url)).text)),
  };
}

test('a build honours base, and a server build gives the same URLs and no files', async (t) => {
  const project = projectOf(t);
  for (const base of ['/', '/my app/', 'https://cdn.example/v1/']) {
    await vite.build(project, {}, { base });
    t.is((await project.import('dist/app.mjs')).url, `${encodeURI(base)}docs/manual/Contents.html`);
  }
  await vite.build(project, {}, { base: '/app/', build: { ssr: true } });
  t.is((await project.import('dist/app.mjs')).url, '/app/docs/manual/Contents.html');
  t.deepEqual(project.list('dist'), ['app.mjs']);
});

test("a build's log shows where a warning is", async (t) => {
  const project = projectOf(t, {
    'manual.but': 'Text.\n\n\\cfg{no-such-setting}{1}\n',
    'index.html': '<script type="module" src="/app.js"></script>',
  });
  const logs = [];
  await build({
    root: project.dir,
    configFile: false,
    logLevel: 'warn',
    customLogger: loggerInto(logs),
    plugins: [halibut()],
  });
  t.regex(logs.join(), /manual\.but:3:.*no-such-setting/);
});

test("?raw and ?url stay Vite's, in a build and in the dev server", async (t) => {
  const project = projectOf(t, {
    'app.js': "export { default as raw } from './manual.but?raw'; export { default as url } from './manual.but?url';",
  });
  await vite.build(project, {}, { base: '/', build: { assetsInlineLimit: 0 } });
  const built = await project.import('dist/app.mjs');
  t.is(built.raw, MANUAL);
  t.is(project.read(`dist${built.url}`), MANUAL);
  const { server } = await serve(t, project);
  t.like(await server.ssrLoadModule('/app.js'), { raw: MANUAL, url: '/app/manual.but' });
});

test('the dev server serves imported and named documents from memory', async (t) => {
  const project = projectOf(t, {
    'app.js': `${appImporting('./é 100%.but')}export { default as note } from './note.but?fragment';`,
    'é 100%.but': MANUAL,
    'note.but': 'A \\e{note}.\n\n\\cfg{no-such-setting}{1}\n',
  });
  const documents = {
    guide: { inputs: ['manual.but'], formats: ['html', 'text'], config: { 'html-contents-filename': 'index.html' } },
  };
  const { server, get, logs } = await serve(t, project, { documents });
  const { href, note } = await server.ssrLoadModule('/app.js');
  t.regex(note, /<em>note<\/em>/);
  t.regex(logs.join(), /note\.but:3:.*no-such-setting/);
  t.is(href('usage'), '/app/docs/%C3%A9%20100%25/Chapter2.html#C2');

  const page = await get(href('usage'));
  t.regex(page.type, /^text\/html/);
  t.regex(page.text, /<script type="module" src="\/app\/@vite\/client"><\/script><\/head>[^]*Use it/);
  t.regex((await get('docs/guide/?q=1')).text, /The Manual/);
  t.notRegex((await get('docs/guide/output.txt')).text, /script/);
  t.is((await get('docs/guide/Chapter9.html')).status, 404);
  t.false(project.has('docs') || project.has('dist'));
});

test('the dev server follows edits, new files, deletions, an error and its fix', async (t) => {
  const outside = createProject(t, { 'shared.but': '\\define{product} Plaice\n' });
  const project = projectOf(t, {
    'manual.but': '\\include{chapters/*.but}\n',
    'chapters/1.but': '\\C{one} One\n\n\\product.\n',
  });
  const { server, get, shows } = await serve(t, project, { before: [outside.path('shared.but')] });
  const keywords = async () => (await server.ssrLoadModule('/app.js')).toc.map(({ keyword }) => keyword);
  t.deepEqual(await keywords(), ['one']);

  await until('the outside file is watched', () => outside.dir in server.watcher.getWatched());
  outside.write({ 'shared.but': '\\define{product} Flounder\n' });
  await shows('docs/manual/Chapter1.html', /Flounder/);
  project.write({ 'chapters/2.but': '\\C{two} Two\n' });
  await shows('docs/manual/Chapter2.html', /Two/);
  t.deepEqual(await keywords(), ['one', 'two']);

  project.write({ 'chapters/2.but': '\\k{lost}\n' });
  await shows('docs/manual/Chapter1.html', /lost/);
  t.is((await get('docs/manual/Chapter1.html')).status, 500);
  t.like(await t.throwsAsync(keywords()), { loc: { file: project.path('chapters/2.but'), line: 1 } });
  project.remove('chapters/2.but');
  await shows('docs/manual/Chapter1.html', /Flounder/);
  t.is((await get('docs/manual/Chapter2.html')).status, 404);
  t.deepEqual(await keywords(), ['one']);
});

test('the dev server reports two documents with one path, until the app drops one', async (t) => {
  const project = projectOf(t, {
    'app.js': "import './manual.but'; import './b/manual.but';",
    'b/manual.but': '\\C{b} Other\n',
  });
  const { server, get, shows } = await serve(t, project);
  await server.ssrLoadModule('/app.js');
  t.regex((await get('docs/manual/Contents.html')).text, /manual\.but and manual\.but both write/);
  project.write({ 'app.js': "import './b/manual.but'; export const isEdited = true;" });
  await until('the edit is seen', async () => (await server.ssrLoadModule('/app.js')).isEdited);
  await shows('docs/manual/Contents.html', /Other/);
});

test('a build asks renderBuiltUrl, for a folder of pages as for a single file', async (t) => {
  const project = projectOf(t, { 'app.js': appImporting('./a 100%.but'), 'a 100%.but': MANUAL });
  const build = (renderBuiltUrl) =>
    vite.build(project, { formats: ['html', 'text'] }, { experimental: { renderBuiltUrl } });
  const folder = 'https://cdn.example/docs/a%20100%25/';

  await build((file) => `https://cdn.example/${file}?v=1/2`);
  t.deepEqual((await project.import('dist/app.mjs')).urls, {
    html: `${folder}Contents.html`,
    text: `${folder}output.txt?v=1/2`,
  });
  await build((file) => ({ runtime: `'https://cdn.example/' + encodeURI(${JSON.stringify(file)})` }));
  t.is((await project.import('dist/app.mjs')).href('usage'), `${folder}Chapter2.html#C2`);
  t.regex((await build(() => 'https://cdn.example/1234')).errors, /renames .*Contents\.html[^]*publicPath/);
});

test("a library's URLs start from its own address, in CommonJS too", async (t) => {
  const project = projectOf(t);
  const lib = { entry: 'app.js', formats: ['cjs'], fileName: () => 'lib.cjs' };
  await build({ root: project.dir, configFile: false, logLevel: 'silent', plugins: [halibut()], build: { lib } });
  t.is((await project.import('dist/lib.cjs')).url, project.url('dist/docs/manual/Contents.html'));
});

test('the dev server renders the formats beside HTML when they are requested', async (t) => {
  const source = `\\cfg{html-theme}{modern}\n\\cfg{chm-extra-file}{extra.css}\n\n\\C{one} One\n\nFirst words.\n`;
  const project = projectOf(t, { 'manual.but': source });
  const formats = ['html', 'text', 'chm', 'winhelp'];
  const { get, shows, logs } = await serve(t, project, { formats, outDir: 'docs/[format]' });
  t.regex((await get('manual.but?import')).text, /output\.chm/);
  t.regex((await get('docs/html/one.html')).text, /href="\.\.\/chm\/output\.chm"/);
  t.deepEqual(logs, []);
  t.regex((await get('docs/winhelp/output.cnt')).text, /One/);
  t.is((await get('docs/html/output.txt')).status, 404);

  const failed = await get('docs/chm/output.chm');
  t.is(failed.status, 500);
  t.regex(failed.text, /cannot read `extra\.css`/);
  project.write({ 'extra.css': 'p {}' });
  t.regex((await get('docs/chm/output.chm')).text, /^ITSF/);

  t.regex((await get('docs/text/output.txt')).text, /First words/);
  project.write({ 'manual.but': source.replace('First', 'Second') });
  t.regex((await get('docs/text/output.txt')).text, /Second words/);
  await shows('docs/html/one.html', /Second words/);
  project.write({ 'manual.but': '\\k{lost}\n' });
  t.is((await get('docs/text/output.txt')).status, 500);
});
