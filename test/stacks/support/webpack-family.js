// What the stacks of webpack, webpack 4 and Next.js have in common: servers, builds, and the checks on a dev server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { compile } from 'halibut-js';
import { launchChromium } from '../../interop/browser.js';
import { readTree, until } from '../../support/adapters/project.js';
import { writeFiles } from '../../support/compile.js';
import { crawl } from './links.js';
import { serveFolder } from './site.js';
import { addPuttyManual, projectIn, run } from './stack.js';

/** A project with the PuTTY manual in `doc`. */
export function puttyProject(t, stack, files) {
  const folder = projectIn(t, stack, { 'package.json': '{}', ...files });
  addPuttyManual(path.join(folder, 'doc'));
  return folder;
}

export const read = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8');

/** Adds a paragraph to the PuTTY manual's first chapter, just under its heading. */
export function editIntroduction(folder, text) {
  writeFiles(folder, { 'doc/intro.but': read(folder, 'doc/intro.but').replace(/^\\C\{intro\}.*\n/m, `$&\n${text}\n`) });
}

/** Runs a program in Node, and gives what it printed and whether it failed. */
export function node(folder, ...args) {
  const outcome = (failed) => (result) => ({ failed, output: result.stdout + result.stderr });
  return run(folder, process.execPath, ...args).then(outcome(false), outcome(true));
}

/** Starts a program in Node, and gives the first match of `ready` in its output. `stop` also runs after the test. */
export async function start(t, folder, args, ready) {
  const child = spawn(process.execPath, args, { cwd: folder, detached: true });
  const closed = once(child, 'close');
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const stop = () => (isRunning() && process.kill(-child.pid, 'SIGKILL'), closed);
  t.teardown(stop);
  let output = '';
  const match = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => ready.test((output += text)) && resolve(ready.exec(output)));
    }
    closed.then(() => reject(new Error(output)));
  });
  return { match, stop, output: () => output };
}

/** Fetches the manual from its links, which may be relative to `origin`. */
export async function checkLinks(t, origin, links) {
  const { pages, dead } = await crawl(links.map((link) => new URL(link, origin).href));
  t.deepEqual(dead, []);
  t.true(pages.size > 15, `only ${pages.size} pages`);
}

/**
 * A program that runs `config.cjs` in the tool `name`, and fails as that tool's command would. Given `serve`, an
 * expression for a promise of a listening server, it prints the server's port after the first build.
 */
export const runner = (name, serve) => `
  const compiler = require('${name}')(require('./config.cjs'));
  const report = (stats) => console.log(stats.toString({ all: false, errors: true, warnings: true }));
  if (${Boolean(serve)}) {
    const built = new Promise((resolve) => compiler.hooks.done.tap('test', (stats) => resolve(report(stats))));
    Promise.all([${serve}, built]).then(([server]) => console.log('port', server.address().port, 'ready'));
  } else compiler.run((error, stats) => {
    if (error) throw error;
    report(stats);
    process.exitCode = Number(stats.hasErrors() || stats.hasWarnings());
    compiler.close?.(() => {});
  });`;

const DEV_APP = `import { href } from './doc/manual.but';
document.body.innerHTML = '<iframe width="600" height="300" src="' + href('intro') + '"></iframe>';
window.link = href('intro');
`;

/** An imported manual has the clock's date and a hashed folder, and `documents` has one that stays where it is. */
export const devFiles = ({ withPlugin = true, extra = '' } = {}) => ({
  'app.js': DEV_APP,
  'dated.but': 'Made at \\date{%s}.\n',
  'public/blank.html': '<!doctype html>',
  'public/index.html': '<!doctype html><body><script src="/main.js"></script></body>',
  'config.cjs': `const { HalibutPlugin } = require('halibut-js/webpack');
    const options = { outDir: 'docs/[name]-[hash]', after: ['dated.but'] };
    module.exports = {
      mode: 'development', context: __dirname, entry: './app.js', output: { publicPath: '/' }, ${extra}
      module: { rules: [{ test: /\\.but$/, loader: 'halibut-js/loader', options }] },
      plugins: ${withPlugin} ? [new HalibutPlugin({ documents: { named: { inputs: ['doc/manual.but'] } } })] : [],
    };`,
});

/** Opens the manual of `devFiles` in a frame and in tabs, and edits it. */
export async function checkReloading(t, folder, origin, { withPlugin = true } = {}) {
  const browser = await launchChromium();
  t.teardown(() => browser.close());
  const open = async (address) => {
    const page = await browser.newPage();
    await page.goto(origin + address);
    return page;
  };
  /** Undefined while the page is being replaced. */
  const ask = (page, expression) => page.evaluate(expression).catch(() => undefined);
  const shows = (page, text, body = 'document.body') =>
    until(`${text} shows`, async () => (await ask(page, `${body}.textContent`))?.includes(text));

  const app = await open('/index.html');
  const link = await app.evaluate('link');
  await checkLinks(t, origin, [link]);
  const second = Math.floor(Date.now() / 1000);
  await until('the clock ticks', () => Date.now() / 1000 >= second + 1);
  writeFiles(folder, { 'app.js': `${DEV_APP}window.isEdited = true;` });
  await until('the app is reloaded', () => ask(app, 'window.isEdited'));
  t.is(await app.evaluate('link'), link, 'an edit to the app moves neither the date nor the folder');

  const tabs = [await open(link)];
  if (withPlugin) tabs.push(await open('/docs/named/Chapter1.html'));
  // A page that nothing else reloads.
  const framed = await open('/blank.html');
  await framed.setContent(`<iframe src="${link}"></iframe>`);
  for (const tab of tabs) await tab.evaluate('scrollTo(0, 150)');

  editIntroduction(folder, 'First edit.');
  for (const page of [app, framed]) await shows(page, 'First edit.', 'frames[0].document.body');
  for (const tab of tabs) {
    await shows(tab, 'First edit.');
    // Scroll anchoring may add the height of the new paragraph.
    await until('the place is kept', async () => Math.abs((await ask(tab, 'scrollY')) - 170) <= 20);
  }
  t.not(new URL(tabs[0].url()).pathname, link.split('#')[0]);

  const good = read(folder, 'doc/intro.but');
  editIntroduction(folder, '\\k{nowhere}');
  for (const tab of tabs) await shows(tab, 'intro.but:');
  writeFiles(folder, { 'doc/intro.but': good.replace('First edit.', 'Second edit.') });
  for (const tab of tabs) await shows(tab, 'Second edit.');
}

/** What the engine writes for the PuTTY manual, by path from `prefix`. */
export async function expectedFiles(folder, options, prefix) {
  const { files } = await compile({ cwd: folder, inputs: ['doc/manual.but'], ...options });
  return Object.fromEntries(files.map((file) => [prefix + file.path, Buffer.from(file.contents)]));
}

/** Checks that the neighbours left each file as it was, kept it out of the app's page, and listed it. */
export async function checkNeighbours(t, folder, options, lists) {
  const dist = readTree(path.join(folder, 'dist'));
  const imported = await expectedFiles(folder, options, 'docs/manual/');
  const named = Object.entries(imported).map(([name, contents]) => [name.replace('/manual/', '/named/'), contents]);
  const expected = [...Object.entries(imported), ...named];
  t.true(['.css', '.js', '.html', '.txt'].every((type) => expected.some(([name]) => name.endsWith(type))));
  const namesWhere = (test) => expected.filter(test).map(([name]) => name);
  t.deepEqual(
    namesWhere(([name, contents]) => !dist[name]?.equals(contents)),
    [],
    'altered or removed',
  );
  for (const list of lists)
    t.deepEqual(
      namesWhere(([name]) => !dist[list].includes(`/${name}"`)),
      [],
      list,
    );
  t.notRegex(dist['index.html'].toString(), /docs\/|halibut/);
  t.deepEqual(
    Object.keys(dist).filter((name) => name.includes('reload')),
    [],
  );
  const origin = await serveFolder(t, path.join(folder, 'dist'));
  for (const name of ['manual', 'named'])
    await checkLinks(t, origin, [`/docs/${name}/${Object.keys(imported)[0].split('/').pop()}`]);
}
