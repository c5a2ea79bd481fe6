import fs from 'node:fs';
import { createRequire } from 'node:module';
import vm from 'node:vm';
import test from 'ava';
import halibut from 'halibut-js/rollup';
import { ROLLUPS } from '../support/adapters/bundlers.js';
import { appImporting, createProject, MANUAL } from '../support/adapters/project.js';

const require = createRequire(import.meta.url);
const PAGE = 'docs/a%20%231/Contents.html';

for (const { name, module } of ROLLUPS) {
  const bundleOf = async (project, options, input) =>
    (await import(module)).rollup({
      input: project.path('app.js'),
      plugins: [halibut({ cwd: project.dir, ...options })],
      ...input,
    });
  const filesOf = async (bundle) => (await bundle.generate({})).output.map(({ fileName }) => fileName).sort();

  test(`${name}: one build gives right URLs in es, cjs, iife and umd outputs, from a subfolder`, async (t) => {
    const project = createProject(t, { 'app.js': appImporting('./a #1.but'), 'a #1.but': MANUAL });
    const bundle = await bundleOf(project);
    for (const format of ['es', 'cjs', 'iife', 'umd']) {
      const entryFileNames = `js/deep/app.${format === 'es' ? 'mjs' : 'cjs'}`;
      await bundle.write({ dir: project.path(format), format, name: 'app', entryFileNames });
      t.true(fs.existsSync(new URL(project.url(`${format}/`) + PAGE)), format);
    }
    t.is((await project.import('es/js/deep/app.mjs')).url, project.url('es/') + PAGE);
    for (const format of ['cjs', 'umd']) {
      t.is(require(project.path(`${format}/js/deep/app.cjs`)).url, project.url(`${format}/`) + PAGE);
    }
    for (const format of ['iife', 'umd']) {
      const currentScript = { tagName: 'SCRIPT', src: 'https://example.org/site/js/deep/app.cjs' };
      const window = { URL, document: { currentScript, baseURI: 'https://example.org/elsewhere/' } };
      vm.runInNewContext(project.read(`${format}/js/deep/app.cjs`), window);
      window.document.currentScript = null;
      t.is(window.app.href('usage'), 'https://example.org/site/docs/a%20%231/Chapter2.html#C2');
    }
  });

  test(`${name}: URLs are right from a dynamic chunk, beside output.file and with preserveModules`, async (t) => {
    const project = createProject(t, {
      'app.js': "export const load = () => import('./a #1.but');",
      'a #1.but': MANUAL,
    });
    const bundle = await bundleOf(project);
    const outputs = {
      chunks: {
        dir: project.path('chunks'),
        entryFileNames: 'app.mjs',
        chunkFileNames: 'lazy/[hash].mjs',
        sourcemap: true,
      },
      file: { file: project.path('file/app.mjs'), inlineDynamicImports: true },
      modules: { dir: project.path('modules'), entryFileNames: '[name].mjs', preserveModules: true },
    };
    for (const [folder, output] of Object.entries(outputs)) {
      await bundle.write(output);
      const { url } = await (await project.import(`${folder}/app.mjs`)).load();
      t.is(url, project.url(`${folder}/`) + PAGE);
      t.true(fs.existsSync(new URL(url)));
    }
  });

  test(`${name}: a rebuild from Rollup's cache keeps the assets fresh, and drops those no longer imported`, async (t) => {
    const project = createProject(t, {
      'app.js': appImporting('./manual.but'),
      'manual.but': '\\include{one.but}\n',
      'one.but': 'Old.\n',
    });
    const plugins = [halibut({ cwd: project.dir, formats: ['text'] })];
    const { cache } = await bundleOf(project, {}, { plugins });
    project.write({ 'one.but': 'New.\n' });
    const { output } = await (await bundleOf(project, {}, { plugins, cache })).generate({});
    t.regex(Buffer.from(output[1].source).toString(), /New\./);
    project.write({ 'app.js': 'export const a = 1;' });
    t.deepEqual(await filesOf(await bundleOf(project, {}, { plugins, cache })), ['app.js']);
  });

  test(`${name}: unused exports are tree-shaken, and the files still emitted`, async (t) => {
    const project = createProject(t, { 'manual.but': MANUAL });
    const codeFor = async (binding) => {
      project.write({ 'app.js': `export { ${binding} } from './manual.but';` });
      const { output } = await (await bundleOf(project)).generate({});
      t.is(output.length, 5);
      return output[0].code;
    };
    t.is(await codeFor('title'), 'const title = "The Manual";\n\nexport { title };\n');
    t.notRegex(await codeFor('url'), /Chapter|intro|The Manual/);
    t.notRegex(await codeFor('href'), /Getting started/);
  });

  test(`${name}: logs carry the place, the frame and the code`, async (t) => {
    const project = createProject(t, {
      'app.js': appImporting('./manual.but'),
      'manual.but': 'Text.\n\nSee \\k{lost}.\n',
    });
    const file = project.path('manual.but');
    const error = await t.throwsAsync(bundleOf(project));
    t.like(error, { plugin: 'halibut-js', pluginCode: 'unknown-keyword', id: file, loc: { file, line: 3, column: 4 } });
    t.regex(error.frame, /See \\k\{lost\}/);
  });

  test(`${name}: include, exclude, ?raw and virtual modules leave a file to other plugins`, async (t) => {
    const ids = ['./a/in.but', './a/out.but', './b/out.but', './a/in.but?raw', '\0virtual.but'];
    const project = createProject(t, {
      'app.js': ids.map((id, index) => `export { default as d${index} } from ${JSON.stringify(id)};`).join('\n'),
      ...Object.fromEntries(ids.slice(0, 3).map((id) => [id, 'Text.\n'])),
    });
    const other = {
      name: 'other',
      resolveId: (id) => (/raw|virtual/.test(id) ? id : null),
      load: (id) => (id.includes('.but') ? 'export default 1' : null),
    };
    const plugins = [halibut({ cwd: project.dir, include: 'a/**', exclude: /out/ }), other];
    await (await bundleOf(project, {}, { plugins })).write({ dir: project.path('dist'), entryFileNames: 'app.mjs' });
    const values = Object.values(await project.import('dist/app.mjs'));
    t.deepEqual(
      values.map((value) => typeof value),
      ['object', 'number', 'number', 'number', 'number'],
    );
  });

  test(`${name}: a later plugin that changes an asset in place does not harm the cache`, async (t) => {
    const project = createProject(t, { 'app.js': appImporting('./manual.but'), 'manual.but': 'Text.\n' });
    const plugin = halibut({ cwd: project.dir, formats: ['text'] });
    const sourceOf = async () =>
      (await (await bundleOf(project, {}, { plugins: [plugin] })).generate({})).output[1].source;
    (await sourceOf()).fill(0);
    t.regex(Buffer.from(await sourceOf()).toString(), /Text\./);
  });

  test(`${name}: a folder may have ? in its name, and another module's query may end in .but`, async (t) => {
    const project = createProject(t, {
      'app.js':
        "export { url } from './why?/manual.but?formats=text'; export { url as html } from './why?/manual.but'; export { default } from '/other.js?from=a.but';",
      'why?/manual.but': MANUAL,
    });
    const other = {
      resolveId: (id) => (id.startsWith('/other') ? id : null),
      load: (id) => (id.startsWith('/other') ? 'export default 1' : null),
    };
    const plugins = [halibut({ cwd: project.dir, outDir: '[dir]' }), other];
    await (await bundleOf(project, {}, { plugins })).write({ dir: project.path('dist'), entryFileNames: 'app.mjs' });
    t.like(await project.import('dist/app.mjs'), {
      url: project.url('dist/why?/output.txt'),
      html: project.url('dist/why?/Contents.html'),
      default: 1,
    });
  });
}
