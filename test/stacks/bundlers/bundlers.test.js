// The versions of Rollup, esbuild and Vite that `npm test` does not run.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { MANUAL, until } from '../../support/adapters/project.js';
import { testDevServer } from '../../support/adapters/vite-server.js';
import { writeFiles } from '../../support/compile.js';
import { importVite, requireFrom } from '../support/load.js';
import { checkManual, serveFolder } from '../support/site.js';
import { addPuttyManual, installStack, projectIn } from '../support/stack.js';

let stack;
test.before(async () => (stack = await installStack(import.meta.dirname)));
const load = (name) => requireFrom(stack, name);

const OPTIONS = { config: { 'html-theme': 'modern' }, documents: { named: { inputs: ['named.but'] } } };

function puttyProject(t) {
  const app = "export { href } from './doc/manual.but';";
  const project = projectIn(t, stack, { 'app.js': app, 'named.but': MANUAL });
  addPuttyManual(path.join(project, 'doc'));
  return project;
}

/** The app's link is a file address or a path under `/sub/`. */
async function checkBuild(t, project) {
  const dist = path.join(project, 'dist');
  const { href } = await import(pathToFileURL(path.join(dist, 'app.js')));
  const link = href('pubkey').replace(pathToFileURL(dist), '/sub');
  await checkManual(t, new URL(link, await serveFolder(t, dist, '/sub/')));
  t.true(fs.existsSync(path.join(dist, 'docs/named/usage.html')));
}

const rollupOptions = (project, options = OPTIONS) => ({
  input: path.join(project, 'app.js'),
  plugins: [load('halibut-js/rollup')({ cwd: project, ...options })],
});

const esbuildOptions = (project, options = OPTIONS) => ({
  ...{ absWorkingDir: project, entryPoints: ['app.js'], outdir: 'dist', bundle: true, format: 'esm' },
  logLevel: 'silent',
  plugins: [load('halibut-js/esbuild')(options)],
});

const viteOptions = (project) => ({
  ...{ root: project, base: '/sub/', configFile: false, logLevel: 'silent' },
  plugins: [load('halibut-js/vite')(OPTIONS)],
  server: { host: '127.0.0.1', port: 0 },
  build: {
    manifest: true,
    rollupOptions: {
      input: path.join(project, 'app.js'),
      preserveEntrySignatures: 'strict',
      output: { entryFileNames: 'app.js' },
    },
  },
});

test.serial('Rollup 2.80 builds the manual', async (t) => {
  const project = puttyProject(t);
  await (await load('rollup2').rollup(rollupOptions(project))).write({ dir: path.join(project, 'dist') });
  await checkBuild(t, project);
});

test.serial('esbuild 0.16 builds the manual, as one module and in chunks', async (t) => {
  for (const splitting of [false, true]) {
    const project = puttyProject(t);
    await load('esbuild16').build({ ...esbuildOptions(project), splitting });
    await checkBuild(t, project);
  }
});

const WATCHERS = {
  'Rollup 2.80': (project, options) => {
    const watcher = load('rollup2').watch({
      ...rollupOptions(project, options),
      output: { dir: path.join(project, 'dist') },
    });
    return () => watcher.close();
  },
  'esbuild 0.16': async (project, options) =>
    (await load('esbuild16').build({ ...esbuildOptions(project, options), watch: true })).stop,
};

for (const [name, watch] of Object.entries(WATCHERS)) {
  test.serial(`${name} watches the files of imported and named documents`, async (t) => {
    const sources = { 'manual.but': '\\include{part.but}\n', 'part.but': 'Old.\n', 'named.but': 'Old.\n' };
    const project = projectIn(t, stack, { 'app.js': "export { url } from './manual.but';", ...sources });
    t.teardown(await watch(project, { formats: ['text'], documents: OPTIONS.documents }));
    for (const [source, folder] of [
      ['part.but', 'manual'],
      ['named.but', 'named'],
    ]) {
      const output = path.join(project, `dist/docs/${folder}/output.txt`);
      await until('it is built', () => fs.existsSync(output));
      let written = 0;
      await until(`the edit to ${source} shows`, () => {
        // A watcher may start to listen some time after a build.
        if (written++ % 80 === 0) writeFiles(project, { [source]: `New ${written}.\n` });
        return fs.readFileSync(output, 'utf8').includes('New');
      });
    }
    t.pass();
  });
}

test.serial('older tools are told the version that they need', async (t) => {
  const project = projectIn(t, stack, { 'app.js': "export { url } from './named.but';", 'named.but': MANUAL });
  const fails = (build, message) => t.throwsAsync(build, { message });
  await fails(
    async () => load('rollup1').rollup(rollupOptions(project)),
    /needs Rollup 2\.80 or later, and this is 1\./,
  );
  await fails(
    () => load('esbuild15').build(esbuildOptions(project)),
    /needs esbuild 0\.16 or later, and this is 0\.15/,
  );
  const vite = await importVite(stack, 'vite4');
  for (const start of [vite.build, vite.createServer])
    await fails(() => start(viteOptions(project)), /needs Vite 5 or later/);
});

for (const version of [5, 6, 7]) {
  const setUp = async () => ({ vite: await importVite(stack, `vite${version}`), halibut: load('halibut-js/vite') });

  test.serial(`Vite ${version} builds the manual, and lists its files in the manifest`, async (t) => {
    const project = puttyProject(t);
    await (await setUp()).vite.build(viteOptions(project));
    await checkBuild(t, project);
    t.regex(
      fs.readFileSync(path.join(project, 'dist/.vite/manifest.json'), 'utf8'),
      /docs\/manual\/assets\/halibut\.css/,
    );
  });

  test.serial(`Vite ${version} gives a server build the same addresses, and no files`, async (t) => {
    const project = puttyProject(t);
    const options = viteOptions(project);
    await (await setUp()).vite.build({ ...options, build: { ...options.build, manifest: false, ssr: true } });
    t.deepEqual(fs.readdirSync(path.join(project, 'dist')), ['app.js']);
    t.regex((await import(pathToFileURL(path.join(project, 'dist/app.js')))).href('pubkey'), /^\/sub\/docs\/manual\//);
  });

  test.serial(`Vite ${version} serves the manual`, async (t) => {
    const server = await (await setUp()).vite.createServer(viteOptions(puttyProject(t)));
    t.teardown(() => server.close());
    await server.listen();
    const { href } = await server.ssrLoadModule('/app.js');
    await checkManual(t, new URL(href('pubkey'), server.resolvedUrls.local[0]));
  });

  testDevServer(`Vite ${version}`, setUp);
}
