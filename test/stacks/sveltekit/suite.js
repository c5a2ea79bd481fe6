import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { checkPage, frameworkProject, OPTIONS } from '../support/framework.js';
import { freePort, serveFolder, start } from '../support/site.js';
import { installStack, run } from '../support/stack.js';

/** `configure` gives the config files for the text of an import and of SvelteKit's options. */
export function testSvelteKit(source, configure, node = process.execPath) {
  let stack, vite;
  test.before(async () => {
    stack = await installStack(source);
    vite = [node, path.join(stack, 'node_modules/vite/bin/vite.js')];
  });

  const projectWith = (t, adapter, layout) =>
    frameworkProject(t, stack, {
      ...configure(
        `import adapter from '@sveltejs/adapter-${adapter}';`,
        "{ adapter: adapter(), paths: { base: '/sub' } }",
        (kit) => `import { sveltekit } from '@sveltejs/kit/vite';
          import halibut from 'halibut-js/vite';
          export default { plugins: [sveltekit(${kit}), halibut(${OPTIONS})] };`,
      ),
      'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/routes/+layout.js': layout,
      'src/routes/+page.server.js': `import { href } from '../doc/manual.but';
        export const load = () => ({ help: href('pubkey') });`,
      'src/routes/+page.svelte': `<script>import { url } from '../guide.but'; let { data } = $props();</script>
        <a id="manual" href={data.help}>Manual</a><a id="guide" href={url}>Guide</a>`,
    });

  test.serial('a prerendered site has the documents under its base, even with no client build', async (t) => {
    const project = projectWith(t, 'static', 'export const prerender = true; export const csr = false;');
    await run(project, ...vite, 'build');
    await checkPage(t, await serveFolder(t, path.join(project, 'build'), '/sub/'));
  });

  test.serial("the Node server publishes them, and the client's manifest lists their files", async (t) => {
    const project = projectWith(t, 'node', '');
    await run(project, ...vite, 'build');
    const manifest = fs.readFileSync(path.join(project, '.svelte-kit/output/client/.vite/manifest.json'), 'utf8');
    t.regex(manifest, /"docs\/manual\/assets\/halibut\.css"/);
    const port = await freePort();
    await start(t, project, [node, 'build/index.js'], { HOST: '127.0.0.1', PORT: port }).shows(/Listening/);
    await checkPage(t, `http://127.0.0.1:${port}/sub/`);
  });

  test.serial('the dev server serves them under the base', async (t) => {
    const server = start(t, projectWith(t, 'node', ''), [...vite, '--host=127.0.0.1', `--port=${await freePort()}`]);
    await checkPage(t, `${(await server.shows(/http:\/\/127\.0\.0\.1:\d+/))[0]}/sub/`);
  });
}
