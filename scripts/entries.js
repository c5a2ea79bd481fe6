/** The package's entries for `import` and `require`, by their names in dist/. */
export const ENTRIES = {
  index: 'src/index.ts',
  rollup: 'plugins/rollup/index.ts',
  vite: 'plugins/vite/index.ts',
  esbuild: 'plugins/esbuild/index.ts',
  webpack: 'plugins/webpack/index.ts',
  loader: 'plugins/webpack/loader.ts',
  next: 'plugins/next/index.ts',
  jest: 'plugins/jest/index.ts',
  gulp: 'plugins/gulp/index.ts',
  markdown: 'plugins/extensions/markdown/index.ts',
  snippet: 'plugins/extensions/snippet/index.ts',
  nsis: 'plugins/extensions/nsis/index.ts',
  xtrkcad: 'plugins/extensions/xtrkcad/index.ts',
};
