// The packed package on old versions of Node, beside the old tools that such repositories have.
import fs from 'node:fs';
import path from 'node:path';
import { inflateSync } from 'node:zlib';
import test from 'ava';
import { readTree } from '../../support/adapters/project.js';
import { folderWith } from '../../support/compile.js';
import { startServer } from '../../support/language-client.js';
import { nodeOf } from '../../support/nodes.js';
import { checkManualIn } from '../support/site.js';
import { addPuttyManual, installStack, pack, projectIn, run } from '../support/stack.js';

process.env.SOURCE_DATE_EPOCH = '1700000000';

const APP = { 'app.js': "import { url } from './doc/manual.but';\nconsole.log(url);\n", 'package.json': '{}' };
const FONT = 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf';

/** Twice, so that the second build reads the cache. Sources in other charsets take other paths on old versions. */
const ENGINE = `
  import assert from 'node:assert';
  import fs from 'node:fs';
  import path from 'node:path';
  import { createCompiler } from 'halibut-js';
  import markdown from 'halibut-js/markdown';
  import snippet from 'halibut-js/snippet';
  const [font, out] = process.argv.slice(2);
  const formats = ['html', 'html-fragment', 'text', 'man', 'info', 'pdf', 'ps', 'chm', 'winhelp', 'markdown'];
  const config = { 'pdf-filename': 'output.pdf', 'html-theme': 'modern', 'paper-base-fonts': 'DejaVuSans' };
  const options = { inputs: ['doc/manual.but', 'more/*.but', font], formats, config, extensions: [markdown, snippet] };
  for (const cached of [[], formats]) {
    const result = await createCompiler({ cache: out + '-cache' }).compile(options);
    assert.deepEqual([result.diagnostics.filter(({ severity }) => severity === 'error'), result.cached], [[], cached]);
    for (const file of result.files) {
      fs.mkdirSync(path.dirname(path.join(out, file.path)), { recursive: true });
      fs.writeFileSync(path.join(out, file.path), file.contents);
    }
  }`;
const MORE = {
  'more/code.js': 'const a = 1;\n\n',
  'more/a.but': '\\A{more} Caf\u00e9\n\n\\snippet{code.js}{}\n',
  'more/b.but': Buffer.from('Caf\xe9, undeclared.\n', 'latin1'),
  'more/c.but': Buffer.from('\\cfg{input-charset}{EUC-JP}\n\n\xc6\xfc\xcb\xdc\n', 'latin1'),
};

const webpackScript = (name) => `
  const module_ = { rules: [{ test: /\\.but$/, loader: 'halibut-js/loader' }] };
  const output = { path: process.cwd() + '/out', publicPath: '/' };
  require('${name}')({ mode: 'none', entry: './app.js', output, module: module_ }, (error, stats) => {
    if (error || stats.hasErrors()) throw error || new Error(stats.toString());
  });`;

/** Each writes the manual to out/docs/manual. */
const ADAPTERS = {
  'Gulp 4': `const { src, dest } = require('gulp');
    src('doc/manual.but').pipe(require('halibut-js/gulp')()).pipe(dest('out/docs/manual'));`,
  'Rollup 2': `require('rollup').rollup({ input: 'app.js', plugins: [require('halibut-js/rollup')()] })
    .then((bundle) => bundle.write({ dir: 'out' }));`,
  'webpack 4': webpackScript('webpack'),
  'webpack 5': webpackScript('webpack5'),
  'esbuild 0.17': `require('esbuild17')
    .build({ entryPoints: ['app.js'], bundle: true, format: 'esm', outdir: 'out', plugins: [require('halibut-js/esbuild')()] });`,
  'Vite 5': `import('vite').then(({ build }) =>
    build({ plugins: [require('halibut-js/vite')()], build: { outDir: 'out', rollupOptions: { input: 'app.js' } } }));`,
};

let stack;
// Neither Debian nor conda-forge has Node 21, so that one comes from npm.
const oldNode = (major) => (major === 21 ? path.join(stack, 'node_modules/node21/bin/node') : nodeOf(major));

function puttyProject(t, files) {
  const folder = projectIn(t, stack, files);
  addPuttyManual(path.join(folder, 'doc'));
  return folder;
}

/** All that a PDF says. Versions of zlib compress differently, which also changes the last stream: the offsets. */
function streamsOf(pdf) {
  const streams = [...pdf.toString('latin1').matchAll(/>>\nstream\n([^]*?)\nendstream/g)].slice(0, -1);
  return streams.map(([, bytes]) => inflateSync(Buffer.from(bytes, 'latin1')).toString('latin1')).join();
}

function assertSameFiles(t, folder, expectedFolder) {
  const [actual, expected] = [folder, expectedFolder].map(readTree);
  t.deepEqual(Object.keys(actual), Object.keys(expected));
  const differs = (name) =>
    name.endsWith('.pdf')
      ? streamsOf(actual[name]) !== streamsOf(expected[name])
      : !actual[name].equals(expected[name]);
  t.deepEqual(Object.keys(actual).filter(differs), []);
}

test.before(async () => (stack = await installStack(import.meta.dirname)));

test.serial('npm installs the package beside webpack 4, Rollup 2, Vite 5 and esbuild 0.16', async (t) => {
  const { stdout } = await run(stack, 'npm', 'ls', '--depth=0', '--parseable', '--long');
  for (const installed of ['halibut-js@', 'webpack@4.', 'rollup@2.', 'vite@5.', 'esbuild@0.16.']) {
    t.true(stdout.includes(`:${installed}`), installed);
  }
});

test.serial('the language server runs on Node 16.20', async (t) => {
  const command = [nodeOf(16), path.join(stack, 'node_modules/halibut-js/dist/cli.js')];
  const server = await startServer(projectIn(t, stack), { command });
  t.teardown(() => server.stop());
  t.like(await server.type('a.but', '\\k{lost}\n'), [{ code: 'unknown-keyword' }]);
});

test.serial('Yarn 1 on Node 16.20 installs the package, and it embeds a font', async (t) => {
  const folder = folderWith(t, { 'package.json': '{ "private": true }', 'a.but': 'Words.\n' });
  const registry = (await run(folder, 'npm', 'config', 'get', 'registry')).stdout.trim();
  const yarn = [path.join(stack, 'node_modules/yarn/bin/yarn.js'), '--registry', registry, '--cache-folder=cache'];
  await run(folder, nodeOf(16), ...yarn, 'add', `file:${await pack(folder)}`);
  const args = ['--pdf', '-Cpaper-base-fonts:DejaVuSans', 'a.but', path.join(stack, FONT)];
  await run(folder, nodeOf(16), 'node_modules/.bin/halibut-js', ...args);
  t.true(streamsOf(fs.readFileSync(path.join(folder, 'output.pdf'))).includes('+DejaVuSans'));
});

for (const major of [16, 18, 21]) {
  test.serial(`Node ${major}: the engine gives the same files, in every format and with a given font`, async (t) => {
    t.true((await run(stack, oldNode(major), '--version')).stdout.startsWith(`v${major}.`));
    const folder = puttyProject(t, { ...MORE, 'build.mjs': ENGINE });
    const build = (node, out) => run(folder, node, 'build.mjs', path.join(stack, FONT), out);
    const [{ stderr }] = await Promise.all([build(oldNode(major), 'out'), build(process.execPath, 'expected')]);
    t.is(stderr, '');
    assertSameFiles(t, path.join(folder, 'out'), path.join(folder, 'expected'));
    t.true(streamsOf(fs.readFileSync(path.join(folder, 'out/output.pdf'))).includes('+DejaVuSans'));
    await checkManualIn(t, path.join(folder, 'out'));
  });

  test.serial(`Node ${major}: the command gives the same files and messages`, async (t) => {
    const folder = puttyProject(t);
    const command = path.join(stack, 'node_modules/.bin/halibut-js');
    const build = (node, out) => run(folder, node, command, `--out-dir=${out}`, 'doc/manual.but');
    t.deepEqual(...(await Promise.all([build(oldNode(major), 'out'), build(process.execPath, 'expected')])));
    assertSameFiles(t, path.join(folder, 'out'), path.join(folder, 'expected'));
    await checkManualIn(t, path.join(folder, 'out'));
  });

  for (const [tool, script] of Object.entries(ADAPTERS)) {
    // Vite 5 itself needs Node 18.
    if (major === 16 && tool === 'Vite 5') continue;
    // Before Node 18, webpack 4 asks OpenSSL for MD4. The official Node 16 has it; conda-forge's must be told to load it.
    const flags = major === 16 && tool === 'webpack 4' ? ['--openssl-legacy-provider'] : [];
    test.serial(`Node ${major}: ${tool} builds the PuTTY manual, with every link alive`, async (t) => {
      const folder = puttyProject(t, { ...APP, 'build.cjs': script });
      await run(folder, oldNode(major), ...flags, 'build.cjs');
      await checkManualIn(t, path.join(folder, 'out/docs/manual'));
    });
  }
}
