// Each row measures one case, and gives its lines of the table: `{ label, ours, against, unit, target }`. The figure is
// ours divided by the other, or with `isDifference`, ours less the other.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { compile, createCompiler } from 'halibut-js';
import { emptyFolder, inTurns, peakMemory, run, timeCall, timeProcess } from './measure.js';
import { screenshotManual } from './screenshots.js';
import { editable, onePageDocuments, tenfold } from './sources.js';
import { editingMemory, keystroke, previewEdit, viteEdit } from './writing.js';

const ALL = ['text', 'html', 'winhelp', 'man', 'info', 'ps', 'pdf', 'chm'];
const COMMAND = [process.execPath, path.join(import.meta.dirname, '../dist/cli.js')];
/** Node has finished optimising by about the twenty-fifth build. */
const WARM_UPS = 30;
const PAGES = 500;
const SCREENSHOTS = 300;

const nameOf = (formats) => (formats === ALL ? 'all eight' : formats[0]);
const script = (name) => [process.execPath, path.join(import.meta.dirname, 'builds', name)];

/** Measures a whole run of a command, in an empty folder. */
function wholeRun(command, formats, sources, scratch, measure = timeProcess) {
  const args = [...formats.map((format) => `--${format}`), ...sources];
  return () => measure([...command, ...args], emptyFolder(path.join(scratch, 'output')));
}

/** Times a compilation that must succeed, with just these formats from the cache. */
function timeCompile(compileNow, cached = []) {
  return timeCall(async () => {
    const result = await compileNow();
    if (!result.ok) throw new Error(`the sources do not compile: ${result.diagnostics[0].message}`);
    if (result.cached.length !== cached.length) throw new Error(`unexpectedly cached: [${result.cached}]`);
  });
}

/** A row that sets `prepare`'s measurement beside `halibut` writing the same formats. */
function besideHalibut(label, formats, target, prepare, warmUps = WARM_UPS) {
  return async (context) => {
    const measure = await prepare(context);
    const oracle = wholeRun(['halibut'], formats, context.sources, context.scratch);
    await inTurns(warmUps, [measure]);
    const [ours, against] = await inTurns(context.turns, [measure, oracle]);
    return [{ label, ours, against, unit: 'ms', target }];
  };
}

function warm(formats, target) {
  const prepare =
    ({ sources }) =>
    () =>
      timeCompile(() => compile({ inputs: sources, formats }));
  return besideHalibut(`Warm process, no cache: ${nameOf(formats)}`, formats, target, prepare);
}

function afterEdit(target) {
  return besideHalibut('Rebuild after editing one chapter: html', ['html'], target, ({ sources, scratch }) => {
    const { inputs, edit } = editable(sources, path.join(scratch, 'edited'));
    const compiler = createCompiler({ cache: path.join(scratch, 'cache') });
    return () => {
      edit();
      return timeCompile(() => compiler.compile({ inputs, formats: ['html'] }));
    };
  });
}

function unchanged(formats, target) {
  return besideHalibut(
    `Rebuild, nothing changed: ${nameOf(formats)}`,
    formats,
    target,
    async ({ sources, scratch }) => {
      const compiler = createCompiler({ cache: path.join(scratch, 'cache') });
      const compileNow = () => compiler.compile({ inputs: sources, formats });
      await compileNow();
      return () => timeCompile(compileNow, formats);
    },
  );
}

function cold(formats, target, { isCached = false } = {}) {
  const label = `New process, ${isCached ? 'disk cache hit' : 'no cache'}: ${nameOf(formats)}`;
  const prepare = ({ sources, scratch }) =>
    wholeRun(isCached ? [...COMMAND, `--cache=${path.join(scratch, 'cache')}`] : COMMAND, formats, sources, scratch);
  return besideHalibut(label, formats, target, prepare, 1);
}

async function memoryOf(label, sources, scratch, turns, target) {
  const measurements = [COMMAND, ['halibut']].map((command) => wholeRun(command, ALL, sources, scratch, peakMemory));
  const [ours, against] = await inTurns(turns, measurements);
  return { label, ours, against, unit: 'MB', target };
}

async function large({ sources, scratch, turns }) {
  const larger = tenfold(sources, path.join(scratch, 'tenfold'));
  const [ours, against, single] = await inTurns(Math.ceil(turns / 3), [
    wholeRun(COMMAND, ALL, larger, scratch),
    wholeRun(['halibut'], ALL, larger, scratch),
    wholeRun(COMMAND, ALL, sources, scratch),
  ]);
  return [
    { label: 'New process, ten times the manual: all eight', ours, against, unit: 'ms', target: 0.4 },
    { label: 'The same, against our own time for the manual', ours, against: single, unit: 'ms', target: 11 },
    await memoryOf('The same, peak memory', larger, scratch, 1, 1),
  ];
}

function idlePlugin(tool) {
  return async ({ scratch, turns }) => {
    const build = (plugin) => () => Number(run([...script('idle.js'), tool, plugin], scratch).stdout);
    const [ours, against] = await inTurns(4 * turns + 1, [build('with'), build('without')]);
    const label = `No \`.but\` file: ${tool} with the plugin, against without`;
    return [{ label, ours, against, unit: 'ms', target: 15, isDifference: true }];
  };
}

async function gulp({ scratch, turns }) {
  const folder = path.join(scratch, 'pages');
  const pages = onePageDocuments(PAGES, folder);
  const loop = ['bash', '-ec', 'for page; do halibut --html="${page##*/}.html" "$page"; done', 'bash', ...pages];
  const build = [...script('gulp.js'), folder, String(PAGES)];
  const commands = [build, loop, [...build, 'copy']];
  const measurements = commands.map((command) => () => timeProcess(command, emptyFolder(path.join(scratch, 'output'))));
  const [ours, against, copy] = await inTurns(Math.ceil(turns / 2), measurements);
  return [
    { label: `New process, ${PAGES} one-page documents through Gulp`, ours, against, unit: 'ms', target: 1 },
    { label: 'The same, with Gulp only copying them', ours: copy, against, unit: 'ms' },
  ];
}

/** A build that decodes or recompresses the screenshots cannot beat merely doing that. */
async function screenshots({ scratch, turns }) {
  const opaque = screenshotManual(SCREENSHOTS, path.join(scratch, 'opaque'));
  const clear = screenshotManual(SCREENSHOTS, path.join(scratch, 'clear'), { isTransparent: true });
  const build =
    ({ source }, format) =>
    () =>
      timeCompile(() => compile({ inputs: [source], formats: [format] }));
  const inflate = () =>
    timeCall(() => opaque.images.forEach((file) => zlib.inflateSync(fs.readFileSync(file).subarray(opaque.dataStart))));
  const [html, pdf, against] = await inTurns(turns, [build(opaque, 'html'), build(opaque, 'pdf'), inflate]);
  const [decoded] = await inTurns(1, [build(clear, 'pdf')]);
  return [
    {
      label: `${SCREENSHOTS} screenshots: html, against only inflating them`,
      ours: html,
      against,
      unit: 'ms',
      target: 1,
    },
    { label: 'The same: pdf', ours: pdf, against, unit: 'ms', target: 1 },
    { label: 'The same: pdf, if they have transparency', ours: decoded, against, unit: 'ms' },
  ];
}

export const ROWS = {
  'warm-html': warm(['html'], 0.25),
  ...Object.fromEntries(ALL.filter((name) => name !== 'html').map((name) => [`warm-${name}`, warm([name], 0.5)])),
  'warm-all': warm(ALL, 0.5),
  edit: afterEdit(0.1),
  'unchanged-html': unchanged(['html'], 0.05),
  'unchanged-all': unchanged(ALL, 0.02),
  'cold-cached': cold(ALL, 0.2, { isCached: true }),
  'cold-all': cold(ALL, 0.8),
  'cold-html': cold(['html'], 1),
  memory: async ({ sources, scratch, turns }) => [
    await memoryOf('New process, all eight: peak memory', sources, scratch, turns),
  ],
  large,
  screenshots,
  ...Object.fromEntries(['rollup', 'webpack', 'vite', 'esbuild'].map((tool) => [`idle-${tool}`, idlePlugin(tool)])),
  gulp,
  'lsp-keystroke': keystroke,
  'lsp-memory': editingMemory,
  'dev-serve': previewEdit,
  'dev-vite': viteEdit,
};
