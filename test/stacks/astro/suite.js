import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { checkPage, frameworkProject, OPTIONS } from '../support/framework.js';
import { freePort, serveFolder, start } from '../support/site.js';
import { installStack, run } from '../support/stack.js';

process.env.ASTRO_TELEMETRY_DISABLED = '1';
process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';

export function testAstro(source, node = process.execPath) {
  let stack, astro;
  test.before(async () => {
    stack = await installStack(source);
    astro = [node, fs.realpathSync(path.join(stack, 'node_modules/.bin/astro'))];
  });

  const projectWith = (t, config = '') =>
    frameworkProject(t, stack, {
      'astro.config.mjs': `import node from '@astrojs/node';
        import halibut from 'halibut-js/vite';
        export default { base: '/sub', ${config} vite: { plugins: [halibut(${OPTIONS})] } };`,
      'src/pages/index.astro': `---
import { href } from '../doc/manual.but';
import { url } from '../guide.but';
---
<html><head></head><body><a id="manual" href={href('pubkey')}>Manual</a><a id="guide" href={url}>Guide</a></body></html>`,
    });

  test.serial('a static site has the documents under its base', async (t) => {
    const project = projectWith(t);
    await run(project, ...astro, 'build');
    await checkPage(t, await serveFolder(t, path.join(project, 'dist'), '/sub/'));
  });

  test.serial('the Node server publishes them', async (t) => {
    const project = projectWith(t, "output: 'server', adapter: node({ mode: 'standalone' }),");
    await run(project, ...astro, 'build');
    const env = { HOST: '127.0.0.1', PORT: await freePort() };
    await start(t, project, [node, 'dist/server/entry.mjs'], env).shows(/listening/i);
    await checkPage(t, `http://127.0.0.1:${env.PORT}/sub/`);
  });

  test.serial('the dev server serves them under the base', async (t) => {
    const port = await freePort();
    // Without the lock file, Astro always stays in the foreground.
    const command = [...astro, 'dev', '--ignore-lock', '--host=127.0.0.1', `--port=${port}`];
    await start(t, projectWith(t), command).shows(/http:\/\/127/);
    await checkPage(t, `http://127.0.0.1:${port}/sub/`);
  });
}
