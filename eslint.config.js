import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import node from 'eslint-plugin-n';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Data flows down this list, so a layer imports only from those above it. */
const LAYERS = [
  'runtime',
  'disk',
  'diagnostics',
  'options',
  'source',
  'syntax',
  'document',
  'layout',
  'formats',
  'reload',
  'compiler',
  'language-server',
  'cli',
];
const LAYERS_WITH_FILE_ACCESS = ['disk', 'compiler', 'language-server', 'cli'];

const restrictImports = (files, patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

function rulesOfLayer(layer, index) {
  const later = [...LAYERS.slice(index + 1), 'plugins'].join('|');
  const patterns = [{ regex: `^(\\.\\./)+(${later})/`, message: `${layer}/ may not import a later layer.` }];
  if (!LAYERS_WITH_FILE_ACCESS.includes(layer)) {
    patterns.push({
      regex: '^(node:)?(fs|child_process|os)(/|$)|/disk/',
      message: 'Only disk/, compiler/ and the layers after it touch the machine.',
    });
  }
  return restrictImports(`src/${layer}/**`, patterns);
}

export default defineConfig(
  globalIgnores(['**/dist', 'fixtures/**/expected', 'test/package/released']),
  js.configs.recommended,
  { ignores: ['**/browser/**'], languageOptions: { globals: globals.node } },
  { files: ['**/browser/**'], languageOptions: { globals: globals.browser } },
  // Our formats are made of control characters, so patterns name them on purpose.
  { rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-control-regex': 'off' } },
  {
    files: ['**/*.{ts,cts,mts}'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: "SwitchStatement[discriminant.property.name='kind']:not(:has(> SwitchCase[test=null]))",
          message: 'End it with a `default`, such as `unhandled(node)`, or a new kind would be dropped in silence.',
        },
      ],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  // What is published keeps to the Node of `engines`. `lib` in tsconfig.json does the same for the language's methods.
  {
    files: ['src/**', 'plugins/**'].map((folder) => `${folder}/*.ts`),
    ignores: ['**/browser/**'],
    plugins: { n: node },
    rules: { 'n/no-unsupported-features/node-builtins': 'error', 'n/no-unsupported-features/es-syntax': 'error' },
  },
  LAYERS.map(rulesOfLayer),
  restrictImports('plugins/**', [
    {
      regex: '/src/(?!index\\.js$|options/|reload/|runtime/|disk/|diagnostics/printable)',
      message: 'Plugins use the engine only by its public entry.',
    },
  ]),
);
