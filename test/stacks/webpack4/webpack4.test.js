// webpack 4 with the plugins and the dev server of its day, and the message that webpack 3 gets.
import test from 'ava';
import { MANUAL } from '../../support/adapters/project.js';
import { writeFiles } from '../../support/compile.js';
import { installStack, projectIn } from '../support/stack.js';
import { checkNeighbours, checkReloading, devFiles, node } from '../support/webpack-family.js';
import { puttyProject, read, runner, start } from '../support/webpack-family.js';

const stack = await installStack(import.meta.dirname);
const THEMED = { formats: ['html', 'text'], config: { 'html-theme': 'modern', 'text-width': 200 } };

const configWith = (rest) => `const { HalibutPlugin } = require('halibut-js/webpack');
  module.exports = { context: __dirname, entry: './app.js', ${rest} };`;

test.serial('neighbours list every file and touch none', async (t) => {
  const options = JSON.stringify(THEMED);
  const folder = puttyProject(t, stack, {
    'app.js': "import { url, href } from './doc/manual.but'; console.log(url, href('pscp'));",
    'config.cjs': configWith(`mode: 'production', performance: false, output: { publicPath: '/' },
      module: { rules: [{ test: /\\.but$/, loader: 'halibut-js/loader', options: ${options} }] },
      plugins: [
        new HalibutPlugin({ ...${options}, documents: { named: { inputs: ['doc/manual.but'] } } }),
        new (require('html-webpack-plugin'))(),
        new (require('optimize-css-assets-webpack-plugin'))(),
        new (require('purgecss-webpack-plugin'))({ paths: [__dirname + '/app.js'] }),
        new (require('webpack-manifest-plugin'))(),
        new (require('workbox-webpack-plugin').GenerateSW)({ mode: 'development', sourcemap: false }),
      ]`),
  });
  const { failed, output } = await node(folder, '-e', runner('webpack'));
  t.false(failed, output);
  await checkNeighbours(t, folder, THEMED, ['manifest.json', 'service-worker.js']);
  t.regex((await node(folder, 'dist/main.js')).output, /^\/docs\/manual\/\S+ \/docs\/manual\/\S+\n$/);
});

test.serial('the dev server reloads open pages', async (t) => {
  const folder = puttyProject(t, stack, devFiles());
  // This dev server tells its client the port before it listens, so the client is sent to the page's own.
  const server = `new Promise((resolve) => new (require('webpack-dev-server'))(compiler,
    { host: '127.0.0.1', public: '0.0.0.0:0', contentBase: 'public', quiet: true },
  ).listen(0, '127.0.0.1', function () { resolve(this); }))`;
  const { match } = await start(t, folder, ['-e', runner('webpack', server)], /port (\d+) ready/);
  await checkReloading(t, folder, `http://127.0.0.1:${match[1]}`);
});

test.serial('options may be a query, and faults are errors without our stack', async (t) => {
  const folder = projectIn(t, stack, {
    'package.json': '{}',
    'config.cjs': configWith("mode: 'none'"),
    'manual.but': MANUAL,
  });
  const outputWith = async (files) => {
    writeFiles(folder, files);
    return (await node(folder, '-e', runner('webpack'))).output;
  };
  const app = (query, file = 'manual.but') => `require('halibut-js/loader?${query}!./${file}');`;
  t.is((await outputWith({ 'app.js': app('outDir=help') + app('{"formats":["text"]}') })).trim(), '');
  t.regex(read(folder, 'dist/help/Chapter2.html') + read(folder, 'dist/docs/manual/output.txt'), /Use it[^]*Use it/);

  const output = await outputWith({
    'app.js': app('{"formats":["htlm"]}') + app('', 'bad.but'),
    'bad.but': '\\include{lost.but}\n',
    'config.cjs': configWith(
      "mode: 'none', plugins: [new HalibutPlugin({ documents: { a: { inputs: ['no.but'] } } })]",
    ),
  });
  for (const fault of [/did you mean `html`/, /bad\.but:1:.*lost\.but/, /cannot read `no\.but`/])
    t.regex(output, fault);
  t.notRegex(output, /^\s+at /m);
});

test.serial('webpack 3 is told which version it needs', async (t) => {
  const output = "output: { path: __dirname + '/dist', filename: 'app.js' }";
  for (const use of [
    "module: { rules: [{ test: /but$/, loader: 'halibut-js/loader' }] }",
    'plugins: [new HalibutPlugin()]',
  ]) {
    const files = {
      'package.json': '{}',
      'app.js': "require('./a.but');",
      'a.but': MANUAL,
      'config.cjs': configWith(`${output}, ${use}`),
    };
    const result = await node(projectIn(t, stack, files), '-e', runner('webpack3'));
    t.true(result.failed);
    t.regex(result.output, /halibut-js needs webpack 4 or later/);
  }
});
