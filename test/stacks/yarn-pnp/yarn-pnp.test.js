// Under Plug'n'Play a package reaches only what it declares, and here Vite is a dependency of Vitest alone.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { checkManual, start } from '../support/site.js';
import { addPuttyManual, installStack, pack, projectIn, run } from '../support/stack.js';
import { VITEST_FILES } from '../vitest/suite.js';

const SERVER = `import { createViteServer } from 'vitest/node';
  const server = await (await createViteServer({ server: { host: '127.0.0.1', port: 0 } })).listen();
  await server.transformRequest('/doc/manual.but');
  server.printUrls();`;

test('Vitest and its dev server load the manual', async (t) => {
  const stack = await installStack(import.meta.dirname);
  const project = projectIn(t, stack, { ...VITEST_FILES, 'server.mjs': SERVER });
  fs.cpSync(path.join(import.meta.dirname, 'project'), project, { recursive: true });
  addPuttyManual(path.join(project, 'doc'));
  Object.assign(process.env, {
    YARN_ENABLE_TELEMETRY: '0',
    YARN_GLOBAL_FOLDER: path.join(stack, 'yarn'),
    YARN_NPM_REGISTRY_SERVER: (await run(stack, 'npm', 'config', 'get', 'registry')).stdout.trim(),
  });
  const yarn = [process.execPath, path.join(stack, 'node_modules/@yarnpkg/cli-dist/bin/yarn.js')];
  await run(project, ...yarn, 'add', `halibut-js@file:${await pack(project)}`);

  t.regex((await run(project, ...yarn, 'vitest', 'run', '--no-color')).stdout, /2 passed/);
  const server = start(t, project, [
    process.execPath,
    '-r',
    './.pnp.cjs',
    '--loader',
    './.pnp.loader.mjs',
    'server.mjs',
  ]);
  await checkManual(t, `${(await server.shows(/http:\S+/))[0]}docs/manual/index.html`);
});
