// Errors and warnings reach every bundler as its own.
import test from 'ava';
import { BUNDLERS } from '../support/adapters/bundlers.js';
import { appImporting, createProject, MANUAL } from '../support/adapters/project.js';

const app = appImporting('./manual.but');

for (const tool of BUNDLERS) {
  test.serial(`${tool.name}: every error is reported, in the file that has it`, async (t) => {
    const project = createProject(t, {
      'app.js': app,
      'manual.but': '\\include{one.but}\n',
      'one.but': '\\C{usage} Usage\n\nSee \\k{usgae}.\n\nAnd \\k{nowhere}.\n',
    });
    const { errors } = await tool.build(project);
    t.regex(errors, /one\.but:3:.*usgae[^]*did you mean[^]*one\.but:5:.*nowhere/);
    t.deepEqual(project.list('dist/docs'), []);
  });

  test.serial(`${tool.name}: a warning is located, repeated from the cache, and fatal under strict`, async (t) => {
    const project = createProject(t, { 'app.js': app, 'manual.but': 'Text.\n\n\\cfg{html-leaf-levl}{0}\n' });
    for (const run of ['fresh', 'cached']) {
      const { errors, warnings } = await tool.build(project);
      t.is(errors, '', run);
      t.regex(warnings, /manual\.but:3:[^]*html-leaf-level/, run);
    }
    t.regex((await tool.build(project, { strict: true })).errors, /manual\.but:3:/);
  });

  test.serial(`${tool.name}: a named document's errors fail the build`, async (t) => {
    const project = createProject(t, { 'app.js': 'export const a = 1;', 'tool.but': 'Text.\n\n\\k{lost}\n' });
    const { errors } = await tool.build(project, { documents: { tool: { inputs: ['tool.but'] } } });
    t.regex(errors, /tool\.but:3:[^]*lost/);
  });

  test.serial(`${tool.name}: two documents that claim one path are an error naming both`, async (t) => {
    const project = createProject(t, {
      'app.js': "export { url as a } from './a/manual.but'; export { url as b } from './b/manual.but';",
      'a/manual.but': MANUAL,
      'b/manual.but': MANUAL,
    });
    t.regex(
      (await tool.build(project)).errors,
      /a.manual\.but and b.manual\.but both write docs\/manual\/Contents\.html/,
    );
    t.is((await tool.build(project, { outDir: '[dir]' })).errors, '');
    const documents = { a: { inputs: ['b/manual.but'], outDir: '[name]' } };
    t.regex((await tool.build(project, { outDir: '[dir]', documents })).errors, /a.manual\.but and documents\.a both/);
  });
}
