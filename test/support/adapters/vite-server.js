// What Vite's dev server must do in every version. `setUp` gives `{ vite, halibut }`.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import test from 'ava';
import { createProject, MANUAL, projectOf, until } from './project.js';

const PAGE = 'docs/manual/Chapter2.html';

export function testDevServer(name, setUp) {
  async function serve(t, project, { options, server: serverOptions, ...config } = {}) {
    const { vite, halibut } = await setUp();
    const server = await vite.createServer({
      ...{ root: project.dir, base: '/app/', configFile: false, logLevel: 'silent', ...config },
      plugins: [halibut(options)],
      server: { host: '127.0.0.1', port: 0, ...serverOptions },
    });
    t.teardown(() => server.close());
    if (server.httpServer) await server.listen();
    const text = async (url) => (await fetch(new URL(url, server.resolvedUrls.local[0]))).text();
    const shows = (url, pattern) => until(`${url} shows ${pattern}`, async () => pattern.test(await text(url)));
    const watches = (folder, file) =>
      until(`${file} is watched`, () => server.watcher.getWatched()[folder]?.includes(file));
    return { server, text, shows, watches };
  }
  const named = { documents: { manual: { inputs: ['manual.but'] } } };

  test.serial(`${name}: a warmed-up document's open page is told to reload, and shown errors`, async (t) => {
    const project = createProject(t, { 'manual.but': '\\include{part.but}\n', 'part.but': MANUAL });
    const { server, shows, watches } = await serve(t, project, {
      server: { warmup: { clientFiles: ['./manual.but'] } },
    });
    await shows(PAGE, /Use it/);
    await watches(project.dir, 'part.but');
    const sent = [];
    for (const channel of [server.ws, server.environments?.client.hot ?? server.hot])
      channel.send = (each) => sent.push(each);
    project.write({ 'part.but': `${MANUAL}\nMore.\n` });
    await until('a reload is sent', () => sent.some(({ type }) => type === 'full-reload'));
    await until('the error is sent', () => {
      // The watcher drops a change that follows another too closely.
      project.write({ 'part.but': '\\k{lost}\n' });
      return sent.some(({ err }) => err?.message.includes('lost'));
    });
    t.pass();
  });

  test.serial(`${name}: an open page outlives a restart, and a new server`, async (t) => {
    const project = projectOf(t, { 'package.json': '{}', 'index.html': 'The app' });
    const { server, text } = await serve(t, project);
    await text('manual.but?import');
    t.regex(await text(PAGE), /Use it/);
    await server.restart();
    t.regex(await text(PAGE), /Use it/);
    await server.close();
    project.write({ 'manual.but': '\\k{lost}\n' });
    t.regex(await (await serve(t, project)).text(PAGE), /lost/);
    project.remove('manual.but');
    t.regex(await (await serve(t, project)).text(PAGE), /The app/);
  });

  test.serial(`${name}: an installed package may import or require a document`, async (t) => {
    const installed = (name, type, code) => ({
      [`node_modules/${name}/package.json`]: JSON.stringify({ name, type, version: '1.0.0', main: 'index.js' }),
      [`node_modules/${name}/index.js`]: code,
      [`node_modules/${name}/${name}.but`]: MANUAL,
    });
    const project = createProject(t, {
      'package.json': '{}',
      'index.html': '<script type="module" src="/app.js"></script>',
      'app.js': "import 'modern'; import 'common';",
      ...installed(
        'modern',
        'module',
        "export { url } from './modern.but'; export { default } from './modern.but?fragment';",
      ),
      ...installed('common', 'commonjs', "exports.url = require('./common.but').url;"),
    });
    const { text } = await serve(t, project);
    const importsOf = async (url) =>
      [...(await text(url)).matchAll(/(?:from|import) "(\/.*?)"/g)].map((match) => match[1]);
    const addresses = (await Promise.all((await importsOf('app.js')).map(importsOf))).flat();
    const modules = (await Promise.all(addresses.filter((url) => url.includes('.but')).map(text))).join();
    t.regex(modules, /export default "<[^]*Use it/);
    for (const each of ['modern', 'common']) t.regex(await text(`docs/${each}/Chapter2.html`), /Use it/);
  });

  test.serial(`${name}: pages are refused to a Host that is refused the app`, async (t) => {
    const { server } = await serve(t, projectOf(t), { options: named });
    async function statusOf(url, host) {
      const request = http.get(new URL(url, server.resolvedUrls.local[0]), { headers: { host }, agent: false });
      return (await once(request, 'response'))[0].resume().statusCode;
    }
    t.is(await statusOf(PAGE, 'localhost'), 200);
    for (const url of ['app.js', PAGE]) t.is(await statusOf(url, 'other.test'), 403);
  });

  test.serial(`${name}: in middleware mode, pages are wherever public files are`, async (t) => {
    const project = projectOf(t, { 'public/control.txt': 'Control' });
    const { server } = await serve(t, project, {
      options: named,
      appType: 'custom',
      server: { middlewareMode: true, hmr: false, ws: false },
    });
    // Express takes off the path that a middleware is mounted at.
    for (const mount of ['', '/app']) {
      const host = http.createServer((request, response) => {
        request.url = request.url.slice(mount.length);
        server.middlewares(request, response, () => response.end('The host'));
      });
      t.teardown(() => host.close().closeAllConnections());
      await once(host.listen(0, '127.0.0.1'), 'listening');
      const text = async (url) => (await fetch(`http://127.0.0.1:${host.address().port}/app/${url}`)).text();
      t.is(await text('control.txt'), 'Control');
      t.regex(await text(PAGE), /Use it/);
      t.is(await text('docs/manual/Chapter9.html'), 'The host');
    }
  });

  test.serial(`${name}: a file outside server.fs.allow is compiled only if the app imports it`, async (t) => {
    const outside = createProject(t, { 'private.but': 'Private words.\n', 'shared.but': 'Shared words.\n' });
    const project = projectOf(t, { 'app.js': `import ${JSON.stringify(outside.path('shared.but?fragment'))};` });
    const { text } = await serve(t, project);
    t.notRegex(await text(`@fs${outside.path('private.but')}?import&fragment`), /Private words/);
    const [, address] = /import "(.*?)"/.exec(await text('app.js'));
    t.regex(await text(address), /<p>.*Shared words/);
  });

  test.serial(`${name}: edits are seen through links to a file and to a folder`, async (t) => {
    const outside = createProject(t, { 'one.but': '\\C{one} One\n' });
    const project = createProject(t, {
      'manual.but': '\\include{one.but}\n\n\\include{link/*.but}\n',
      'real/2.but': '\\C{two} Two\n',
    });
    fs.symlinkSync(outside.path('one.but'), project.path('one.but'));
    fs.symlinkSync(project.path('real'), project.path('link'));
    const { shows, watches } = await serve(t, project, { options: { ...named, root: '/' } });
    await watches(outside.dir, 'one.but');
    await watches(project.path('real'), '2.but');
    outside.write({ 'one.but': '\\C{one} Edited\n' });
    await shows('docs/manual/Chapter1.html', /Edited/);
    project.write({ 'real/3.but': '\\C{three} Three\n' });
    await shows('docs/manual/Chapter3.html', /Three/);
    t.pass();
  });
}
