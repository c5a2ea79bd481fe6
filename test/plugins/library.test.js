import test from 'ava';
import { createLogger } from 'vite';
import { esbuild, ROLLUPS, vite, WEBPACKS } from '../support/adapters/bundlers.js';
import { createProject } from '../support/adapters/project.js';

const [webpack] = WEBPACKS;

for (const [tool, config] of [
  [ROLLUPS.at(-1)],
  [vite, { build: { lib: { entry: 'app.js', formats: ['es'] } } }],
  [esbuild],
  [webpack, { output: { publicPath: 'auto' } }],
]) {
  test(`an app's bundler warns that it leaves behind the pages of a library built by ${tool.name}`, async (t) => {
    const project = createProject(t, {
      'app.js': "export { url } from './manual.but';",
      'manual.but': '\\C{one} One\n\nWords.\n',
      'outer.js': "export * from './dist/app.mjs';",
    });
    t.is((await tool.build(project, {}, config)).errors, '');
    t.is((await project.import('dist/app.mjs')).url, project.url('dist/docs/manual/Contents.html'));
    const app = await webpack.build(project, {}, { entry: './outer.js', output: { path: project.path('outer') } });
    t.is(app.errors, '');
    t.regex(app.warnings, /webpackCannotBundle: these halibut-js pages/);

    project.write({ 'app.js': project.read('outer.js') });
    const logs = [];
    const customLogger = { ...createLogger('silent'), warnOnce: (text) => logs.push(text) };
    await vite.build(project, {}, { customLogger, build: { outDir: 'outer' } });
    t.regex(logs.join(), /docs\/manual\/.*doesn't exist at build time/s);
  });
}
