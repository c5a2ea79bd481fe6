// Writes dist/'s declarations: the public types alone in dist/types, and a face for `import` and one for `require`.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { ENTRIES } from './entries.js';

process.chdir(path.join(import.meta.dirname, '..'));
const require = createRequire(path.resolve('package.json'));

/** `require()` gives the default export itself, with the other exports as its members. */
function callableFaces(name, exports) {
  const values = Object.keys(require(`./dist/${name}.js`)).filter((key) => exports.includes(key));
  const types = exports.filter((key) => key !== 'default' && !values.includes(key));
  const from = `'./types/${name}.js'`;
  return {
    'd.ts': [
      `import type * as entry from ${from};`,
      'declare const callable: typeof entry.default & typeof entry;',
      `declare namespace callable { ${types.map((type) => `type ${type} = entry.${type};`).join(' ')} }`,
      'export = callable;',
    ],
    'd.mts': [`import callable from './${name}.js';`, `export * from ${from};`, 'export default callable;'],
  };
}

function plainFaces(name) {
  const lines = [`export * from './types/${name}.js';`];
  return { 'd.ts': lines, 'd.mts': lines };
}

const bundle = await rollup({
  input: ENTRIES,
  external: (id) => !id.startsWith('.') && !path.isAbsolute(id) && !Object.values(ENTRIES).includes(id),
  // Each adapter exports its own `Options`; the pieces that those are made of are private on purpose.
  onwarn: (warning, warn) => warning.message.includes('private shared type') || warn(warning),
  plugins: [dts({ compilerOptions: { stripInternal: true } })],
});
const { output } = await bundle.write({
  dir: 'dist/types',
  chunkFileNames: 'shared-[name].d.ts',
  minifyInternalExports: false,
});
for (const { name, exports } of output.filter((chunk) => chunk.isEntry)) {
  const faces = exports.includes('default') ? callableFaces(name, exports) : plainFaces(name);
  for (const [extension, lines] of Object.entries(faces))
    fs.writeFileSync(`dist/${name}.${extension}`, `${lines.join('\n')}\n`);
}
fs.copyFileSync('plugins/client.d.ts', 'dist/client.d.ts');
