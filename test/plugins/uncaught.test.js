import { spawnSync } from 'node:child_process';
import test from 'ava';
import { REPOSITORY } from '../support/adapters/project.js';

for (const [tool, call] of Object.entries({
  webpack: "new (require('halibut-js/webpack').HalibutPlugin)({}).apply({})",
  Rollup: "require('halibut-js/rollup')().options.call({ meta: { rollupVersion: '1.0.0' } }, {})",
  esbuild: "require('halibut-js/esbuild')().setup({})",
})) {
  test(`Node prints the refusal of an old ${tool} when nothing catches it`, (t) => {
    const { stderr } = spawnSync(process.execPath, ['-e', call], { cwd: REPOSITORY, encoding: 'utf8' });
    t.regex(stderr, new RegExp(`Error: halibut-js needs ${tool} [\\d.]+ or later`));
  });
}
