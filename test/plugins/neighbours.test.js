// Other plugins in a Rollup or Vite build. test/stacks/neighbours has real ones.
import test from 'ava';
import { compile } from 'halibut-js';
import forRollup from 'halibut-js/rollup';
import forVite from 'halibut-js/vite';
import { ROLLUPS } from '../support/adapters/bundlers.js';
import { projectOf } from '../support/adapters/project.js';

const OPTIONS = { formats: ['html', 'text'], config: { 'html-theme': 'modern' } };

const REMOVED = 'docs/manual/output.txt';

const BUILDS = {
  ...Object.fromEntries(
    ROLLUPS.map(({ name, module }) => [
      name,
      async (project, others) => {
        const plugins = [forRollup({ cwd: project.dir, ...OPTIONS }), others];
        const bundle = await (await import(module)).rollup({ input: project.path('app.js'), plugins });
        await bundle.write({ dir: project.path('dist') });
      },
    ]),
  ),
  async Vite(project, others) {
    const config = { root: project.dir, configFile: false, logLevel: 'silent', plugins: [forVite(OPTIONS), others] };
    await (await import('vite')).build({ ...config, build: { rollupOptions: { input: project.path('app.js') } } });
  },
};

for (const [name, build] of Object.entries(BUILDS)) {
  test(`${name}: no plugin adopts, alters or removes a file, and a manifest sees each`, async (t) => {
    const project = projectOf(t);
    const seen = {};
    const ours = (bundle) => Object.keys(bundle).filter((file) => file.startsWith('docs/'));
    const manifest = { name: 'manifest', generateBundle: (_, bundle) => void (seen.manifest = ours(bundle)) };
    function handler(_, bundle) {
      seen.meddler = ours(bundle);
      for (const file of seen.meddler) if (file.endsWith('.html')) bundle[file].source = 'Altered';
    }
    const remover = { name: 'remover', generateBundle: (_, bundle) => void delete bundle[REMOVED] };
    await build(project, [manifest, remover, { name: 'meddler', generateBundle: { order: 'post', handler } }]);

    const { files } = await compile({ cwd: project.dir, inputs: ['manual.but'], ...OPTIONS });
    t.deepEqual(
      project.tree('dist/docs/manual'),
      Object.fromEntries(files.map((file) => [file.path, Buffer.from(file.contents)])),
    );
    t.true(seen.meddler.length > 0 && seen.meddler.every((file) => file.endsWith('.html')));
    const kept = files.map((file) => `docs/manual/${file.path}`).filter((file) => file !== REMOVED);
    t.deepEqual(seen.manifest.filter((file) => file !== REMOVED).sort(), kept.sort());
  });
}
