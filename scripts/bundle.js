// Bundles the sources into dist/. The code is CommonJS, which starts faster and loads everywhere; each entry also has
// a small ES module in front of it, so `import` and `require` share one engine.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { rolldown } from 'rolldown';
import { browserAssets } from './browser-assets.js';
import { bundledLibraries, isExternal } from './bundled-libraries.js';
import { ENTRIES } from './entries.js';

process.chdir(path.join(import.meta.dirname, '..'));
const require = createRequire(path.resolve('package.json'));
const manifest = require('./package.json');

/** Changes with any of the sources, so that a cache written by other code is never trusted. */
function hashOfSources() {
  const hash = createHash('sha256').update(fs.readFileSync('package-lock.json'));
  for (const folder of ['src', 'plugins']) {
    for (const name of fs.readdirSync(folder, { recursive: true }).sort()) {
      const file = path.join(folder, name);
      if (fs.statSync(file).isFile()) hash.update(fs.readFileSync(file));
    }
  }
  return hash.digest('hex').slice(0, 16);
}

/** Their installed versions are part of every cache key. A peer that has an adapter is a host, which shapes nothing. */
const libraries = Object.keys({
  ...manifest.dependencies,
  ...manifest.optionalDependencies,
  ...manifest.peerDependencies,
}).filter((name) => !(name in ENTRIES));

function moduleWrapper({ name, exports }) {
  const named = exports.filter((exported) => exported !== 'default');
  return [
    "import { createRequire } from 'node:module';",
    // An `import` of CommonJS would first load Node's lexer for it, which takes longer than the entry itself.
    `const entry = createRequire(import.meta.url)('./${name}.js');`,
    ...(named.length > 0 ? [`export const { ${named.join(', ')} } = entry;`] : []),
    ...(exports.includes('default') ? ['export default entry;'] : []),
    '',
  ].join('\n');
}

/** Makes `require()` give the default export itself, with the named exports as its properties. */
function callableExports({ isEntry, exports }) {
  if (!isEntry || !exports.includes('default')) return '';
  return "module.exports = Object.defineProperty(Object.assign(exports.default, exports), 'default', { enumerable: false });";
}

/** Rolldown copies each of Node's modules, property by property, for every file that imports it: 3 ms of a start. */
function plainBuiltIns() {
  const COPY = /^(node_\w+) = \w+\.__toESM\(\1, 1\);$/gm;
  const HELPERS = /^const (\w+) = require\("[^"]*rolldown-runtime\.js"\);$/m;
  return {
    name: 'plain-built-ins',
    renderChunk(code) {
      const plain = code.replace(COPY, '$1 = { __proto__: $1, default: $1 };');
      // No line moves, so the source map holds.
      return { code: plain.replace(HELPERS, (line, name) => (plain.includes(`${name}.`) ? line : '')), map: null };
    },
  };
}

const bundle = await rolldown({
  input: { ...ENTRIES, cli: 'src/cli/bin.ts', 'jest-child': 'plugins/jest/child.ts' },
  platform: 'node',
  plugins: [browserAssets(), bundledLibraries(), plainBuiltIns()],
  external: isExternal,
  transform: {
    target: `node${manifest.engines.node.replace('>=', '')}`,
    define: { BUILD: JSON.stringify({ id: `${manifest.version}+${hashOfSources()}`, libraries }) },
  },
});
fs.rmSync('dist', { recursive: true, force: true });
const { output } = await bundle.write({
  dir: 'dist',
  format: 'cjs',
  exports: 'named',
  strict: true,
  sourcemap: true,
  // One character outside ASCII makes V8 keep a whole file in two bytes a character, which slows every start.
  minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
  comments: { legal: true, annotation: true, jsdoc: false },
  minifyInternalExports: false,
  chunkFileNames: 'chunks/[name].js',
  // Each file costs Node's loader time, so what is always needed together is one file, with all that it imports.
  codeSplitting: {
    groups: [
      // The command and the adapters need these before they load the engine.
      { name: 'runtime', test: /src.runtime.(attempt|hash|require)/, priority: 3 },
      { name: 'options', test: /options.check|diagnostics.suggest|plugins.shared.(schema|request)/, priority: 2 },
      { name: 'engine', test: /src.(index|compiler.(build|compiler)|disk.\w+)\.ts$/, priority: 1 },
      { name: 'html', test: /formats.html.render\.ts$/ },
      { name: 'command', test: /src.cli.main\.ts$/ },
    ],
  },
  footer: callableExports,
});
fs.writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
fs.copyFileSync('editors/grammar.json', 'dist/grammar.json');
// webpack 4 ignores `exports`, and looks for `halibut-js/loader` on the disk.
fs.mkdirSync('loader', { recursive: true });
fs.writeFileSync('loader/package.json', '{ "main": "../dist/loader.js" }\n');
for (const chunk of output) {
  if (chunk.name === 'cli') fs.chmodSync('dist/cli.js', 0o755);
  else if (chunk.isEntry && chunk.name in ENTRIES) fs.writeFileSync(`dist/${chunk.name}.mjs`, moduleWrapper(chunk));
}
