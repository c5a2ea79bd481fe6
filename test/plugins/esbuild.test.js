import { createRequire } from 'node:module';
import vm from 'node:vm';
import test from 'ava';
import halibut from 'halibut-js/esbuild';
import { esbuild } from '../support/adapters/bundlers.js';
import { MANUAL, projectOf } from '../support/adapters/project.js';

const require = createRequire(import.meta.url);
const ENTRY = 'docs/manual/Contents.html';

test('write: false lists the files in the result and the metafile, and writes none', async (t) => {
  const project = projectOf(t);
  const { outputFiles, metafile } = await esbuild.build(
    project,
    { formats: ['text'] },
    { write: false, metafile: true },
  );
  const names = ['dist/app.mjs', 'dist/docs/manual/output.txt'];
  t.deepEqual(
    outputFiles.map((file) => file.path),
    names.map(project.path),
  );
  t.regex(outputFiles[1].text, /Use it/);
  t.deepEqual(Object.keys(metafile.outputs), names);
  t.is(metafile.outputs[names[1]].bytes, outputFiles[1].contents.length);
  t.deepEqual(metafile.outputs[names[0]].imports, []);
  t.false(project.has('dist'));
});

test('URLs are right from nested entries and chunks, whatever assetNames is', async (t) => {
  const project = projectOf(t, { 'app.js': "export const load = () => import('./manual.but');" });
  for (const assetNames of [undefined, 'js/assets/[name]', './[ext]/[dir]/[hash]', '[hash]/[name]']) {
    const config = { splitting: true, entryNames: 'js/[name]', chunkNames: 'js/lazy/[hash]', assetNames };
    await esbuild.build(project, { formats: ['text'] }, config);
    t.is((await (await project.import('dist/js/app.mjs')).load()).url, project.url('dist/docs/manual/output.txt'));
    t.deepEqual(
      project.list('dist').filter((name) => !name.endsWith('.mjs')),
      ['docs/manual/output.txt'],
    );
    project.remove('dist');
  }
});

test('URLs are right in cjs beside outfile, in iife, under publicPath and without bundling', async (t) => {
  const project = projectOf(t);
  await esbuild.build(project, {}, { format: undefined, platform: 'node', outdir: undefined, outfile: 'a #%/app.cjs' });
  t.is(require(project.path('a #%/app.cjs')).url, project.url(`a #%/${ENTRY}`));

  await esbuild.build(project, {}, { format: 'iife', globalName: 'app' });
  const window = { URL, document: { currentScript: { src: 'https://example.org/site/app.js' } } };
  vm.runInNewContext(project.read('dist/app.mjs'), window);
  t.is(window.app.url, `https://example.org/site/${ENTRY}`);

  await esbuild.build(project, {}, { publicPath: 'https://cdn.example' });
  t.is((await project.import('dist/app.mjs')).url, `https://cdn.example/${ENTRY}`);

  await esbuild.build(project, {}, { bundle: false, entryPoints: ['manual.but'] });
  t.is((await project.import('dist/manual.mjs')).url, project.url(`dist/${ENTRY}`));
});

test('unused exports are tree-shaken', async (t) => {
  const project = projectOf(t, { 'app.js': "export { url } from './manual.but';" });
  await esbuild.build(project);
  t.notRegex(project.read('dist/app.mjs'), /Getting started|intro/);
});

test('a message has the line, its column in bytes, and the help', async (t) => {
  const project = projectOf(t, { 'manual.but': '\\C{usage} Usage\n\nCafé \\k{usgae}.\n' });
  const context = await esbuild.context(project);
  t.teardown(() => context.dispose());
  const { errors } = await t.throwsAsync(context.rebuild());
  t.like(errors[0], {
    pluginName: 'halibut-js',
    location: { file: 'manual.but', line: 3, column: 6, lineText: 'Café \\k{usgae}.' },
  });
  t.regex(errors[0].notes[0].text, /did you mean `usage`/);
});

test('an excluded file is left to the configured loader', async (t) => {
  const project = projectOf(t, { 'app.js': "export { default } from './manual.but';" });
  await esbuild.build(project, { exclude: 'manual.but' }, { loader: { '.but': 'text' } });
  t.is((await project.import('dist/app.mjs')).default, MANUAL);
});

test('two instances each emit their own documents, with no entry point', async (t) => {
  const project = projectOf(t);
  const named = (name) => ({ formats: ['text'], documents: { [name]: { inputs: ['manual.but'] } } });
  await esbuild.build(project, named('one'), { entryPoints: [], plugins: [halibut(named('two'))] });
  t.deepEqual(project.list('dist'), ['docs/one/output.txt', 'docs/two/output.txt']);
});

test('files with nowhere to go are an error', async (t) => {
  const { errors } = await esbuild.build(projectOf(t), { publicPath: '/' }, { outdir: undefined, write: false });
  t.regex(errors, /needs `outdir` or `outfile`/);
});
