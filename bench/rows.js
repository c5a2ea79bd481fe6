// Each row measures one case, and gives its lines of the table: `{ label, ours, against, unit }`. The figure is
// ours divided by the other, or with `isDifference`, ours less the other.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { compile, createCompiler } from 'halibut-js';
import { emptyFolder, inTurns, peakMemory, run, timeCall, timeProcess, WARM_UPS } from './measure.js';
import { longTable, modernPdf } from './print.js';
import { screenshotManual } from './screenshots.js';
import { editable, onePageDocuments, tenfold } from './sources.js';
import { editingMemory, keystroke, previewEdit, viteEdit } from './writing.js';

const ALL = ['text', 'html', 'winhelp', 'man', 'info', 'ps', 'pdf', 'chm'];
const COMMAND = [process.execPath, path.join(import.meta.dirname, '../dist/cli.js')];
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
function besideHalibut(label, formats, prepare, warmUps = WARM_UPS) {
  return async (context) => {
    const measure = await prepare(context);
    const oracle = wholeRun(['halibut'], formats, context.sources, context.scratch);
    await inTurns(warmUps, [measure]);
    const [ours, against] = await inTurns(context.turns, [measure, oracle]);
    return [{ label, ours, against, unit: 'ms' }];
  };
}

function warm(formats) {
  const prepare =
    ({ sources }) =>
    () =>
      timeCompile(() => compile({ inputs: sources, formats }));
  return besideHalibut(`Warm process, no cache: ${nameOf(formats)}`, formats, prepare);
}

function afterEdit() {
  return besideHalibut('Rebuild after adding a paragraph: html', ['html'], ({ sources, scratch }) => {
    const { inputs, edit } = editable(sources, path.join(scratch, 'edited'));
    const compiler = createCompiler({ cache: path.join(scratch, 'cache') });
    return () => {
      edit();
      return timeCompile(() => compiler.compile({ inputs, formats: ['html'] }));
    };
  });
}

function unchanged(formats) {
  return besideHalibut(`Rebuild, nothing changed: ${nameOf(formats)}`, formats, async ({ sources, scratch }) => {
    const compiler = createCompiler({ cache: path.join(scratch, 'cache') });
    const compileNow = () => compiler.compile({ inputs: sources, formats });
    await compileNow();
    return () => timeCompile(compileNow, formats);
  });
}

function cold(formats, { isCached = false } = {}) {
  const label = `New process, ${isCached ? 'disk cache hit' : 'no cache'}: ${nameOf(formats)}`;
  const prepare = ({ sources, scratch }) =>
    wholeRun(isCached ? [...COMMAND, `--cache=${path.join(scratch, 'cache')}`] : COMMAND, formats, sources, scratch);
  return besideHalibut(label, formats, prepare, 1);
}

async function memoryOf(label, sources, scratch, turns) {
  const measurements = [COMMAND, ['halibut']].map((command) => wholeRun(command, ALL, sources, scratch, peakMemory));
  const [ours, against] = await inTurns(turns, measurements);
  return { label, ours, against, unit: 'MB' };
}

async function large({ sources, scratch, turns }) {
  const larger = tenfold(sources, path.join(scratch, 'tenfold'));
  const [ours, against, single] = await inTurns(Math.ceil(turns / 3), [
    wholeRun(COMMAND, ALL, larger, scratch),
    wholeRun(['halibut'], ALL, larger, scratch),
    wholeRun(COMMAND, ALL, sources, scratch),
  ]);
  return [
    { label: 'New process, ten times the manual: all eight', ours, against, unit: 'ms' },
    { label: 'The same, against our own time for the manual', ours, against: single, unit: 'ms' },
    await memoryOf('The same, peak memory', larger, scratch, 1),
  ];
}

/** An edit should cost what it changes, however long the rest is. */
async function largeEdit({ sources, scratch, turns }) {
  const { inputs, edit } = editable(tenfold(sources, path.join(scratch, 'tenfold')), path.join(scratch, 'edited'));
  const compiler = createCompiler({ cache: path.join(scratch, 'cache') });
  const measurements = [
    () => (edit(), timeCompile(() => compiler.compile({ inputs }))),
    () => timeCompile(() => compile({ inputs })),
  ];
  await inTurns(WARM_UPS, measurements);
  const [ours, against] = await inTurns(turns, measurements);
  return [{ label: 'Ten times the manual: adding a paragraph, against a warm build', ours, against, unit: 'ms' }];
}

/** Another tool on our Markdown of the same text. That is made in another process, which leaves this one's heap alone. */
function otherTool(name, load) {
  return besideHalibut(`${name}, warm, on the same text`, ['html'], async ({ sources, scratch }) => {
    run([...COMMAND, '--extension=halibut-js/markdown', '--format=markdown', ...sources], scratch);
    const render = await load();
    return () => timeCall(() => render(fs.readFileSync(path.join(scratch, 'output.md'), 'utf8')));
  });
}

async function markdownIt() {
  const renderer = (await import('markdown-it')).default({ html: true });
  return (text) => renderer.render(text);
}

async function mdx() {
  const { compile: compileMdx } = await import('@mdx-js/mdx');
  return (text) => compileMdx(text, { format: 'md' });
}

function idlePlugin(tool) {
  return async ({ scratch, turns }) => {
    const build = (plugin) => () => Number(run([...script('idle.js'), tool, plugin], scratch).stdout);
    const [ours, against] = await inTurns(4 * turns + 1, [build('with'), build('without')]);
    const label = `No \`.but\` file: ${tool} with the plugin, against without`;
    return [{ label, ours, against, unit: 'ms', isDifference: true }];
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
    { label: `New process, ${PAGES} one-page documents through Gulp`, ours, against, unit: 'ms' },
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
    },
    { label: 'The same: pdf', ours: pdf, against, unit: 'ms' },
    { label: 'The same: pdf, if they have transparency', ours: decoded, against, unit: 'ms' },
  ];
}

export const ROWS = {
  'warm-html': warm(['html']),
  ...Object.fromEntries(ALL.filter((name) => name !== 'html').map((name) => [`warm-${name}`, warm([name])])),
  'warm-all': warm(ALL),
  edit: afterEdit(),
  'unchanged-html': unchanged(['html']),
  'unchanged-all': unchanged(ALL),
  'cold-cached': cold(ALL, { isCached: true }),
  'cold-all': cold(ALL),
  'cold-html': cold(['html']),
  memory: async ({ sources, scratch, turns }) => [
    await memoryOf('New process, all eight: peak memory', sources, scratch, turns),
  ],
  large,
  'large-edit': largeEdit,
  'other-markdown-it': otherTool('markdown-it', markdownIt),
  'other-mdx': otherTool('MDX', mdx),
  screenshots,
  table: longTable,
  'modern-pdf': modernPdf,
  ...Object.fromEntries(['rollup', 'webpack', 'vite', 'esbuild'].map((tool) => [`idle-${tool}`, idlePlugin(tool)])),
  gulp,
  'lsp-keystroke': keystroke,
  'lsp-memory': editingMemory,
  'dev-serve': previewEdit,
  'dev-vite': viteEdit,
};
