// One document, imported with two queries that have a format in common.
import test from 'ava';
import { BUNDLERS } from '../support/adapters/bundlers.js';
import { createProject, MANUAL } from '../support/adapters/project.js';

const appWith = (query) => `export { urls } from './manual.but'; export { url } from './manual.but${query}';`;

/** Makes each reading of the clock a second later than the last. */
function hurryClock(t) {
  const RealDate = Date;
  let time = Date.now();
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [(time += 1000)]),
  });
  t.teardown(() => (globalThis.Date = RealDate));
}

for (const tool of BUNDLERS) {
  test.serial(`${tool.name}: the clock may tick between two imports of a dated document`, async (t) => {
    const project = createProject(t, { 'app.js': appWith('?formats=text,man'), 'manual.but': 'Made \\date.\n' });
    hurryClock(t);
    t.is((await tool.build(project, { formats: ['text'] })).errors, '');
    t.deepEqual(project.list('dist/docs/manual'), ['output.1', 'output.txt']);
  });

  test.serial(`${tool.name}: two imports whose pages differ are an error, and its advice works`, async (t) => {
    const project = createProject(t, { 'app.js': appWith('?formats=html'), 'manual.but': MANUAL });
    const options = { formats: ['html', 'text'], config: { 'html-theme': 'modern' } };
    t.regex((await tool.build(project, options)).errors, /both write[^]*import it once.*or put \[hash\]/);
    t.is((await tool.build(project, { ...options, outDir: '[hash]' })).errors, '');
  });
}
