// Installs the package as users do, into empty projects outside the checkout, and runs each of its entries there.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import test from 'ava';
import { folderWith, writeFiles } from '../support/compile.js';
import { nodeOf } from '../support/nodes.js';

const ROOT = path.join(import.meta.dirname, '../..');
const NODES = [process.execPath, nodeOf(26)];
const { devDependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd })).stdout;
const install = (cwd, ...packages) => run(cwd, 'npm', 'install', '--prefer-offline', ...packages);
const tool = (name) => `${name}@${devDependencies[name]}`;

async function pack(t) {
  const folder = folderWith(t);
  // Scripts would rebuild dist/ under the other tests.
  const [{ filename, files }] = JSON.parse(
    await run(ROOT, 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', folder),
  );
  return { tarball: path.join(folder, filename), names: files.map((file) => file.path) };
}

const PROJECT = {
  'package.json': '{ "private": true }',
  'manual.but': '\\title Sprat\n\n\\include{ch*.but}',
  'ch1.but': '\\cfg{input-charset}{koi8-r}\n\n\\C{one} One',
  'app.js': "import { title } from './manual.but';\nconsole.log(title);",
};

/** Each script is run as CommonJS and as an ES module, and must write a page under `out`. */
const BUILDS = {
  rollup: `const { rollup } = await load('rollup'), halibut = await loadDefault('halibut-js/rollup');
    await (await rollup({ input: 'app.js', plugins: [halibut()] })).write({ dir: 'out' });`,
  webpack: `const webpack = await loadDefault('webpack'), { HalibutPlugin } = await load('halibut-js/webpack');
    const module = { rules: [{ test: /\\.but$/, loader: 'halibut-js/loader' }] };
    const plugins = [new HalibutPlugin({ documents: { page: { inputs: ['ch1.but'], formats: ['man'] } } })];
    const config = { mode: 'none', entry: './app.js', output: { path: process.cwd() + '/out' }, module, plugins };
    await new Promise((resolve) => webpack(config, (error, stats) => { if (error || stats.hasErrors()) throw error ?? stats.toString(); resolve(); }));`,
  gulp: `const gulp = await loadDefault('gulp'), halibut = await loadDefault('halibut-js/gulp');
    await new Promise((resolve) => gulp.src('manual.but').pipe(halibut()).pipe(gulp.dest('out')).on('finish', resolve));`,
  vite: `const { build } = await load('vite'), halibut = await loadDefault('halibut-js/vite');
    await build({ logLevel: 'error', plugins: [halibut()], build: { outDir: 'out', rollupOptions: { input: 'app.js' } } });`,
  esbuild: `const { build } = await load('esbuild'), halibut = await loadDefault('halibut-js/esbuild');
    await build({ entryPoints: ['app.js'], bundle: true, format: 'esm', outdir: 'out', plugins: [halibut()] });`,
};

const API = `const { compile } = await load('halibut-js'), fs = await load('node:fs');
  const extensions = [await loadDefault('halibut-js/markdown'), await loadDefault('halibut-js/snippet')];
  const { files } = await compile({ inputs: ['manual.but'], formats: ['html', 'markdown'], extensions });
  fs.mkdirSync('out');
  for (const file of files) fs.writeFileSync('out/' + file.path, file.contents);`;

async function checkBuilds(t, cwd, script) {
  writeFiles(cwd, {
    'build.cjs': `const load = require, loadDefault = require;\n(async () => { ${script} })();`,
    'build.mjs': `const load = (name) => import(name), loadDefault = async (name) => (await import(name)).default;\n${script}`,
  });
  for (const node of NODES) {
    for (const file of ['build.cjs', 'build.mjs']) {
      await run(cwd, node, file);
      const page = fs
        .readdirSync(path.join(cwd, 'out'), { recursive: true })
        .find((name) => name.endsWith('Chapter1.html'));
      t.regex(fs.readFileSync(path.join(cwd, 'out', page), 'utf8'), /Chapter 1: One/);
      fs.rmSync(path.join(cwd, 'out'), { recursive: true });
    }
  }
}

async function checkInstallation(t, source) {
  const cwd = folderWith(t, PROJECT);
  await install(cwd, source);
  t.deepEqual(
    Object.keys(BUILDS).filter((name) => fs.existsSync(path.join(cwd, 'node_modules', name))),
    [],
  );
  for (const node of NODES) {
    await run(cwd, node, 'node_modules/.bin/halibut-js', '--out-dir=all', 'manual.but');
    t.true(
      ['output.pdf', 'output.chm', 'output.hlp', 'output.1'].every((name) =>
        fs.existsSync(path.join(cwd, 'all', name)),
      ),
    );
    fs.rmSync(path.join(cwd, 'all'), { recursive: true });
  }
  await checkBuilds(t, cwd, API);
  for (const [name, script] of Object.entries(BUILDS)) {
    // A copy, so that no tool but the one in use is there.
    const project = folderWith(t, PROJECT);
    fs.cpSync(path.join(cwd, 'node_modules'), path.join(project, 'node_modules'), {
      recursive: true,
      verbatimSymlinks: true,
    });
    for (const file of ['package.json', 'package-lock.json'])
      fs.copyFileSync(path.join(cwd, file), path.join(project, file));
    await install(project, tool(name));
    await checkBuilds(t, project, script);
  }
}

test.serial('the tarball installs, and runs the command, the API and each adapter', async (t) => {
  await checkInstallation(t, (await pack(t)).tarball);
});

test.serial('so does a git URL', async (t) => {
  await checkInstallation(t, `git+${pathToFileURL(ROOT)}`);
});

test.serial('the tarball has only what runs, and every dependency is used', async (t) => {
  const { names } = await pack(t);
  t.deepEqual(names.filter((name) => !name.startsWith('dist/')).sort(), [
    'LICENSE',
    'README.md',
    'loader/package.json',
    'package.json',
  ]);
  const code = names
    .filter((name) => name.endsWith('.js'))
    .map((name) => fs.readFileSync(path.join(ROOT, name), 'utf8'))
    .join();
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  t.deepEqual(
    Object.keys(dependencies).filter((name) => !new RegExp(`\\("${name}["/]`).test(code)),
    [],
  );
});

test.serial('publint and attw find nothing wrong', async (t) => {
  const { tarball } = await pack(t);
  t.regex(await run(ROOT, 'npx', 'publint', '--strict', tarball), /All good/);
  t.regex(await run(ROOT, 'npx', 'attw', tarball), /No problems found/);
});

for (const [label, file] of [
  ['a program', 'typed-program.ts'],
  ['a program written for 1.0.0', '../package/released/typed-program.ts'],
]) {
  test.serial(`the types check ${label}, as CommonJS and as an ES module`, async (t) => {
    const program = fs.readFileSync(path.join(import.meta.dirname, file));
    const cwd = folderWith(t, { ...PROJECT, 'program.cts': program, 'program.mts': program });
    await install(cwd, (await pack(t)).tarball, ...['typescript', '@types/node', 'rollup'].map(tool));
    const options = ['--strict', '--noEmit', '--module', 'nodenext', '--types', 'node,halibut-js/client'];
    t.is(await run(cwd, 'npx', 'tsc', ...options, 'program.cts', 'program.mts').catch((error) => error.stdout), '');
  });
}

test.serial('an install is under 20 MB with its dependencies, and maps a stack to the sources', async (t) => {
  const cwd = folderWith(t, PROJECT);
  await install(cwd, (await pack(t)).tarball);
  const modules = path.join(cwd, 'node_modules');
  const sizes = fs.readdirSync(modules, { recursive: true }).map((name) => fs.lstatSync(path.join(modules, name)).size);
  const megabytes = sizes.reduce((sum, size) => sum + size) / 1e6;
  t.log(`${megabytes.toFixed(1)} MB`);
  t.true(megabytes < 20, `${megabytes} MB`);

  const misuse = "require('halibut-js').createCompiler({ cash: true })";
  const { stderr } = await t.throwsAsync(run(cwd, process.execPath, '--enable-source-maps', '-e', misuse));
  t.regex(stderr, /at .*createCompiler \(.*src.compiler.compiler\.ts:\d+/);
});
