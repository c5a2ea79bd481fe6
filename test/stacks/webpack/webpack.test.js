// webpack 5 and Rspack beside their dev servers, thread-loader and the plugins that real projects use.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { REPOSITORY, until } from '../../support/adapters/project.js';
import { writeFiles } from '../../support/compile.js';
import { png } from '../../support/images.js';
import { LONG_TITLE } from '../../support/corpus.js';
import { serveFolder } from '../support/site.js';
import { installStack } from '../support/stack.js';
import { checkLinks, checkNeighbours, checkReloading, devFiles, node } from '../support/webpack-family.js';
import { puttyProject, read, runner, start } from '../support/webpack-family.js';

const stack = await installStack(import.meta.dirname);
const THEMED = { formats: ['html', 'text'], config: { 'html-theme': 'modern', 'text-width': 200 } };
const WEBPACK = path.join(stack, 'node_modules/webpack/bin/webpack.js');
const LISTEN = "{ host: '127.0.0.1', port: 0 }";

const configWith = (rest, options = {}, loaders = []) => `
  const { HalibutPlugin } = require('halibut-js/webpack');
  const options = ${JSON.stringify(options)};
  const rule = { test: /\\.but$/, use: [...${JSON.stringify(loaders)}, { loader: 'halibut-js/loader', options }] };
  const named = () => new HalibutPlugin({ ...options, documents: { named: { inputs: ['doc/manual.but'] } } });
  module.exports = { mode: 'production', context: __dirname, entry: './app.js', performance: false,
    output: { publicPath: '/' }, module: { rules: [rule] }, ${rest} };`;

async function build(t, folder, tool = 'webpack') {
  const { failed, output } = await node(folder, '-e', runner(tool));
  t.false(failed, output);
}

test.serial('webpack: neighbours list every file and touch none, from a warm cache too', async (t) => {
  const folder = puttyProject(t, stack, {
    'app.js': "import './app.css'; import { url } from './doc/manual.but'; document.body.className = 'used ' + url;",
    'app.css': '.used { color: red }\n.unused { color: blue }\n',
    'config.cjs': configWith(
      `cache: { type: 'filesystem', cacheDirectory: __dirname + '/cache' },
      module: { rules: [rule, { test: /\\.css$/, use: [require('mini-css-extract-plugin').loader, 'css-loader'] }] },
      optimization: {
        minimizer: ['...', new (require('css-minimizer-webpack-plugin'))(), new (require('html-minimizer-webpack-plugin'))()],
      },
      plugins: [
        new (require('html-webpack-plugin'))(),
        new (require('mini-css-extract-plugin'))(),
        new (require('html-inline-css-webpack-plugin').default)(),
        new (require('purgecss-webpack-plugin').PurgeCSSPlugin)({ paths: [__dirname + '/app.js'] }),
        new (require('webpack-manifest-plugin').WebpackManifestPlugin)({}),
        new (require('workbox-webpack-plugin').GenerateSW)({ mode: 'development', sourcemap: false }),
        require('fs').existsSync('alone') ? false : named(),
      ],`,
      THEMED,
    ),
  });
  await build(t, folder);
  await checkNeighbours(t, folder, THEMED, ['manifest.json', 'service-worker.js']);
  t.regex(read(folder, 'dist/index.html'), /<style[^>]*>\.used\{color:red\}<\/style>/);

  // The loader is now alone, and its module is in the cache.
  writeFiles(folder, { alone: '' });
  fs.rmSync(path.join(folder, 'dist/docs/manual'), { recursive: true });
  await build(t, folder);
  await checkNeighbours(t, folder, THEMED, []);
});

test.serial('Rspack: neighbours list every file and touch none', async (t) => {
  const folder = puttyProject(t, stack, {
    'app.js': "import { url } from './doc/manual.but'; document.title = url;",
    'config.cjs': configWith(
      `plugins: [named(), new (require('@rspack/core').HtmlRspackPlugin)(),
        new (require('rspack-manifest-plugin').RspackManifestPlugin)({})],`,
      THEMED,
    ),
  });
  await build(t, folder, '@rspack/core');
  await checkNeighbours(t, folder, THEMED, ['manifest.json']);
});

const SERVERS = {
  webpack: "require('webpack-dev-server')",
  '@rspack/core': "require('@rspack/dev-server').RspackDevServer",
};

async function serve(t, folder, tool, options = LISTEN) {
  const server = `((server) => server.start().then(() => server.server))(new (${SERVERS[tool]})(${options}, compiler))`;
  const { match, stop } = await start(t, folder, ['-e', runner(tool, server)], /port (\d+) ready/);
  return { origin: `http://127.0.0.1:${match[1]}`, stop };
}

for (const tool of Object.keys(SERVERS)) {
  test.serial(`${tool}: the dev server reloads open pages`, async (t) => {
    const folder = puttyProject(t, stack, devFiles());
    await checkReloading(t, folder, (await serve(t, folder, tool)).origin);
  });

  test.serial(`${tool}: the dev server serves a fragment's image, and follows it`, async (t) => {
    const folder = puttyProject(t, stack, {
      'app.js': "import html from './note.but?fragment'; console.log(html);",
      'note.but': 'See \\image{a.png}{A}.\n',
      'a.png': png(),
      'config.cjs': configWith("mode: 'development'"),
    });
    const { origin } = await serve(t, folder, tool);
    async function shown() {
      const [name] = /docs\/note\/images\/\w+\.png/.exec(await (await fetch(`${origin}/main.js`)).text());
      return Buffer.from(await (await fetch(`${origin}/${name}`)).arrayBuffer());
    }
    t.deepEqual(await shown(), png());
    writeFiles(folder, { 'a.png': png({ width: 8 }) });
    await until('the new image is served', async () => png({ width: 8 }).equals(await shown()));
  });
}

test.serial("webpack: the reload script passes through neither a cache nor the dev server's files", async (t) => {
  const folder = puttyProject(t, stack, {
    'app.js': "import './doc/manual.but';",
    'config.cjs': configWith(`mode: 'none', cache: { type: 'filesystem', cacheDirectory: __dirname + '/cache' }`, {
      outDir: 'docs/[hash]',
    }),
  });
  await build(t, folder);
  const page = `dist/docs/${fs.readdirSync(path.join(folder, 'dist/docs'))[0]}/Chapter1.html`;
  const plain = read(folder, page);
  const { origin, stop } = await serve(t, folder, 'webpack', `{ ...${LISTEN}, devMiddleware: { writeToDisk: true } }`);
  t.regex(await (await fetch(origin + page.slice(4))).text(), /halibut-js-reload/);
  t.not(read(folder, page), plain);
  await stop();
  await build(t, folder);
  t.is(read(folder, page), plain);
});

test.serial('thread-loader: publicDir gets the files, and without it the build says why not', async (t) => {
  const config = (options) => ({ 'webpack.config.js': configWith("target: 'node'", options, ['thread-loader']) });
  const folder = puttyProject(t, stack, {
    'app.js': "import { url, href } from './doc/manual.but'; console.log(url, href('pscp'));",
    ...config({}),
  });
  const refused = await node(folder, WEBPACK);
  t.true(refused.failed);
  t.regex(refused.output, /no way to emit files[^]*set `publicDir`/);

  writeFiles(folder, config({ publicDir: 'public', extensions: [{ name: 'acme' }] }));
  t.regex((await node(folder, WEBPACK)).output, /thread-loader cannot pass an extension/);

  const options = { formats: ['html', 'markdown'], extensions: ['halibut-js/markdown'], date: '2020-01-01' };
  writeFiles(folder, config({ ...options, publicDir: 'public' }));
  const { failed, output } = await node(folder, WEBPACK);
  t.false(failed, output);
  const links = (await node(folder, 'dist/main.js')).output.trim().split(' ');
  await checkLinks(t, await serveFolder(t, path.join(folder, 'public')), links);
  t.regex(read(folder, 'public/docs/manual/output.md'), new RegExp(`^# ${LONG_TITLE}`, 'm'));
});

test.serial("a library's many pages reach an app by the documented recipe", async (t) => {
  const [copy] = /^new CopyPlugin[^]*?^\}\)/m.exec(read(REPOSITORY, 'docs/webpack.md'));
  const library = `entry: './lib.js', experiments: { outputModule: true },
    output: { path: __dirname + '/node_modules/widgets/dist', module: true, library: { type: 'module' } }`;
  const folder = puttyProject(t, stack, {
    'lib.js': "export { url, href } from './doc/manual.but';",
    'app.js': "import { url, href } from 'widgets/dist/main.mjs'; console.log(url, href('pscp'));",
    'config.cjs': configWith(library, { publicPath: '/widgets/' }),
  });
  await build(t, folder);
  writeFiles(folder, {
    'config.cjs': `const CopyPlugin = require('copy-webpack-plugin'); ${configWith(`plugins: [${copy}]`)}`,
  });
  await build(t, folder);
  const links = (await node(folder, 'dist/main.js')).output.trim().split(' ');
  await checkLinks(t, await serveFolder(t, path.join(folder, 'dist')), links);
});
