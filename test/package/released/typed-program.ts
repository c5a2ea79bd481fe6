// Type-checked against the installed package, and never run.
import { compile, defineExtension, renderTree, type CompileResult } from 'halibut-js';
import gulp from 'halibut-js/gulp';
import markdown from 'halibut-js/markdown';
import halibut, { type Options } from 'halibut-js/rollup';
import type { Plugin } from 'rollup';
import { href } from './manual.but';

const acme = defineExtension({
  name: 'acme',
  commands: { bug: { args: 1, expand: ([id], context) => `bug ${id} ${context.count()}` } },
  transform: { text: (node) => ({ kind: 'text', text: node.text.trim() }), rule: () => [] },
  formats: {
    outline: {
      settings: { width: { default: 80 } },
      render: (document, { settings }) => [
        { path: 'a', contents: renderTree(document, { rule: () => '-'.repeat(settings.width) }) },
      ],
    },
  },
});

const options: Options = { formats: ['html', 'outline'], extensions: [acme, markdown] };
export const plugin: Plugin = halibut(options);
export const stream: NodeJS.ReadWriteStream = gulp({ combine: href('intro') });

export const result: Promise<CompileResult> = compile({
  inputs: ['a.but'],
  config: {
    'html-leaf-level': 1,
    quotes: ['<<', '>>'],
    'text-section-align': [
      [0, 'left'],
      [1, 'centre'],
    ],
    'outline-width': 60,
  },
});

// @ts-expect-error A setting has a type.
void compile({ inputs: [], config: { 'text-width': true } });
// @ts-expect-error An option must exist.
halibut({ format: 'html' });
