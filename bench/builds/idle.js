// Builds an app that has no document, `with` or `without` the plugin, and prints the milliseconds that it takes to load
// the plugin and build.
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

const MODULES = 20;
const [tool, mode] = process.argv.slice(2);
const entry = path.resolve('0.js');
for (let number = 0; number < MODULES; number++) {
  fs.writeFileSync(
    `${number}.js`,
    `${number + 1 < MODULES ? `import './${number + 1}.js';` : ''} console.log(${number});`,
  );
}

const BUILDS = {
  rollup: async ({ rollup }, plugins) => (await rollup({ input: entry, plugins })).generate({}),
  vite: ({ build }, plugins) =>
    build({ configFile: false, logLevel: 'silent', plugins, build: { write: false, rollupOptions: { input: entry } } }),
  esbuild: ({ build }, plugins) => build({ entryPoints: [entry], bundle: true, write: false, outdir: 'dist', plugins }),
  webpack: ({ default: webpack }, plugins) => promisify(webpack)({ mode: 'none', entry, plugins }),
};

async function createPlugin() {
  const adapter = await import(`halibut-js/${tool}`);
  return tool === 'webpack' ? new adapter.HalibutPlugin() : adapter.default();
}

const library = await import(tool);
const start = performance.now();
await BUILDS[tool](library, mode === 'with' ? [await createPlugin()] : []);
console.log(performance.now() - start);
