// Other plugins in the same bundle, and the apps that bundle a library of ours.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import test from 'ava';
import { readTree } from '../../support/adapters/project.js';
import { writeFiles } from '../../support/compile.js';
import { LONG_TITLE } from '../../support/corpus.js';
import { importVite, requireFrom } from '../support/load.js';
import { checkManual, serveFolder } from '../support/site.js';
import { addPuttyManual, installStack, projectIn } from '../support/stack.js';

let stack, vite;
test.before(async () => {
  stack = await installStack(import.meta.dirname);
  vite = await importVite(stack);
  // It has no entry for `require`.
  writeFiles(stack, { 'injected.js': "export { default } from 'vite-plugin-css-injected-by-js';" });
});
const load = (name) => requireFrom(stack, name);
const pluginOf = (name) => load(name).default ?? load(name);

const THEME = { config: { 'html-theme': 'modern' } };

function puttyProject(t, files) {
  const project = projectIn(t, stack, { 'package.json': '{ "type": "module" }', ...files });
  addPuttyManual(path.join(project, 'doc'));
  return project;
}

/** Checks that the manual is served, and is byte for byte what the engine made. Gives the names of its files. */
async function checkUntouched(t, project) {
  const { files } = await load('halibut-js').compile({ cwd: project, inputs: ['doc/manual.but'], ...THEME });
  const built = readTree(path.join(project, 'dist/docs/manual'));
  t.deepEqual(Object.keys(built).sort(), files.map((file) => file.path).sort());
  for (const file of files) t.true(built[file.path].equals(file.contents), file.path);
  await checkManual(t, `${await serveFolder(t, path.join(project, 'dist'))}docs/manual/index.html`);
  return files.map((file) => `docs/manual/${file.path}`);
}

const read = (project, name) => fs.readFileSync(path.join(project, name), 'utf8');
const buildWithVite = (root, config) => vite.build({ root, configFile: false, logLevel: 'error', ...config });

test.serial(
  "@rollup/plugin-html links none of the manual's files, and a manifest lists each, in any order",
  async (t) => {
    for (const order of ['slice', 'toReversed']) {
      const project = puttyProject(t, { 'app.js': "export { url } from './doc/manual.but';" });
      const plugins = [
        load('halibut-js/rollup')({ cwd: project, ...THEME }),
        pluginOf('rollup-plugin-output-manifest')({
          filter: () => true,
          generate: () => (chunks) => chunks.map(({ fileName }) => fileName),
        }),
        pluginOf('@rollup/plugin-html')(),
      ][order]();
      const bundle = await load('rollup').rollup({
        input: path.join(project, 'app.js'),
        plugins,
        onwarn: ({ message }) => t.fail(message),
      });
      await bundle.write({ dir: path.join(project, 'dist') });
      t.deepEqual(read(project, 'dist/index.html').match(/(src|href)=".*?"/g), ['src="app.js"']);
      const listed = JSON.parse(read(project, 'dist/manifest.json'));
      for (const file of await checkUntouched(t, project)) t.true(listed.includes(file), file);
    }
  },
);

const VITE_APP = {
  'index.html': '<html><head></head><body><script type="module" src="/app.js"></script></body></html>',
  'app.js': "import './app.css'; import { url } from './doc/manual.but'; console.log(url);",
  'app.css': '.own-rule { color: red }',
};

for (const [name, gatherer] of Object.entries({
  'vite-plugin-css-injected-by-js': async () =>
    (await import(pathToFileURL(path.join(stack, 'injected.js')))).default(),
  'vite-plugin-singlefile': () => load('vite-plugin-singlefile').viteSingleFile(),
})) {
  test.serial(`${name} takes the app's stylesheet and not the manual's`, async (t) => {
    const project = puttyProject(t, VITE_APP);
    await buildWithVite(project, { plugins: [load('halibut-js/vite')(THEME), gatherer()] });
    await checkUntouched(t, project);
    const own = Object.entries(readTree(path.join(project, 'dist'))).filter(([file]) => !file.startsWith('docs/'));
    const code = own.map(([, contents]) => contents).join();
    t.false(own.some(([file]) => file.endsWith('.css')));
    t.true(code.includes('.own-rule'));
    t.false(code.includes('prefers-color-scheme') || code.includes('@media'));
  });
}

test.serial("vite-plugin-pwa precaches each of the manual's files", async (t) => {
  const project = puttyProject(t, VITE_APP);
  const pwa = load('vite-plugin-pwa').VitePWA({
    workbox: { mode: 'development', navigateFallbackDenylist: [/^\/docs\//] },
  });
  await buildWithVite(project, { plugins: [load('halibut-js/vite')(THEME), pwa] });
  const worker = read(project, 'dist/sw.js');
  for (const file of await checkUntouched(t, project)) t.true(worker.includes(`"${file}"`), file);
});

const LIBRARY = 'node_modules/widgets';

const LIBRARY_BUILDS = {
  async Rollup(project, options) {
    const plugins = [load('halibut-js/rollup')({ cwd: project, ...options })];
    await (
      await load('rollup').rollup({ input: path.join(project, 'lib.js'), plugins })
    ).write({ dir: path.join(project, LIBRARY) });
  },
  Vite: (project, options) =>
    buildWithVite(project, {
      plugins: [load('halibut-js/vite')(options)],
      build: { outDir: LIBRARY, lib: { entry: 'lib.js', formats: ['es'], fileName: 'lib' } },
    }),
  esbuild: (project, options) =>
    load('esbuild').build({
      ...{ absWorkingDir: project, entryPoints: ['lib.js'], outdir: LIBRARY, bundle: true, format: 'esm' },
      plugins: [load('halibut-js/esbuild')(options)],
    }),
};

/** Each gives the build's warnings and errors. With `usesPlugin` the app compiles documents itself. */
const APP_BUILDS = {
  async Vite(project, usesPlugin) {
    const logs = [];
    const log = (text) => logs.push(text);
    await buildWithVite(project, {
      base: './',
      logLevel: 'warn',
      customLogger: { ...vite.createLogger('silent'), warn: log, warnOnce: log },
      plugins: usesPlugin ? [load('halibut-js/vite')()] : [],
      build: {
        rollupOptions: { input: 'app.js', preserveEntrySignatures: 'strict', output: { entryFileNames: 'app.js' } },
      },
    });
    return logs.join();
  },
  async webpack(project, usesPlugin) {
    const stats = await promisify(load('webpack'))({
      ...{ mode: 'production', context: project, entry: './app.js', performance: false },
      experiments: { outputModule: true },
      module: { rules: usesPlugin ? [{ test: /\.but$/, loader: 'halibut-js/loader' }] : [] },
      output: { path: path.join(project, 'dist'), filename: 'app.js', clean: true, library: { type: 'module' } },
    });
    return stats.hasErrors() || stats.hasWarnings() ? stats.toString('errors-warnings') : '';
  },
};

function libraryProject(t, code) {
  return puttyProject(t, { 'lib.js': code, 'app.js': "export * from 'widgets';" });
}
const publish = (project) =>
  writeFiles(project, { [`${LIBRARY}/package.json`]: '{ "name": "widgets", "type": "module", "main": "lib.js" }' });

/** The address at which a server of the app's output has what the app links to. */
async function linkOf(t, project, tool, get) {
  const dist = path.join(project, 'dist');
  const link = get(await import(`${pathToFileURL(path.join(dist, 'app.js'))}?${tool}`));
  return link.replace(`${pathToFileURL(dist)}/`, await serveFolder(t, dist));
}

for (const [name, buildLibrary] of Object.entries(LIBRARY_BUILDS)) {
  test.serial(`a library built by ${name} keeps its single files in an app`, async (t) => {
    const project = libraryProject(t, "export { urls, href } from './doc/manual.but';");
    const config = { 'html-leaf-level': 0, 'text-width': 120 };
    await buildLibrary(project, { formats: ['html', 'text'], config, outDir: 'the docs' });
    publish(project);
    for (const [tool, buildApp] of Object.entries(APP_BUILDS)) {
      t.is(await buildApp(project), '');
      const [page, anchor] = (await linkOf(t, project, tool, ({ href }) => href('pubkey'))).split('#');
      // webpack minifies the page, as it does any asset of this kind.
      t.true(new RegExp(`name="?${anchor}[">]`).test(await (await fetch(page)).text()), tool);
      t.regex(
        await (await fetch(await linkOf(t, project, tool, ({ urls }) => urls.text))).text(),
        new RegExp(LONG_TITLE),
      );
    }
  });
}

test.serial("a library's small file does not become a data: address", async (t) => {
  const project = libraryProject(t, "export { url } from './note.but?formats=pdf';");
  writeFiles(project, { 'note.but': 'A note.\n' });
  await LIBRARY_BUILDS.Rollup(project);
  publish(project);
  for (const [tool, buildApp] of Object.entries(APP_BUILDS)) {
    await buildApp(project);
    const link = await linkOf(t, project, tool, ({ url }) => url);
    t.regex(link, /^http:.*\.pdf$/);
    t.regex(await (await fetch(link)).text(), /^%PDF/);
  }
});

test.serial("Vite says that it cannot take a library's folder of pages", async (t) => {
  const project = libraryProject(t, "export { url } from './doc/manual.but';");
  await LIBRARY_BUILDS.Rollup(project);
  publish(project);
  t.regex(await APP_BUILDS.Vite(project), /docs\/manual\/.*doesn't exist at build time/);
});

test.serial('a library that ships its sources has its pages built by the app', async (t) => {
  const project = libraryProject(t, "export { href } from 'widgets/doc/manual.but';");
  const bundle = await load('rollup').rollup({ input: path.join(project, 'lib.js'), external: [/\.but$/] });
  await bundle.write({ dir: path.join(project, LIBRARY) });
  fs.renameSync(path.join(project, 'doc'), path.join(project, LIBRARY, 'doc'));
  publish(project);
  for (const [tool, buildApp] of Object.entries(APP_BUILDS)) {
    await buildApp(project, true);
    await checkManual(t, await linkOf(t, project, tool, ({ href }) => href('pubkey')));
  }
});
