// The fork's settings and defaults, in terms of the engine's.
import type { NewNode, ParsedBlock, ParsedDirective, TransformContext } from '../../../src/index.js';

export const SETTINGS = {
  'xhtml-keywordfragments': { default: true, description: "Whether a section's anchor is its keyword." },
  'xhtml-rlink-prefix': { default: '', description: 'What precedes the address of an `\\L`.' },
  'xhtml-rlink-suffix': { default: '', description: 'What follows the address of an `\\L`.' },
  'html-append-meta': { default: '', description: 'The attributes of one more `<meta>`. May be repeated.' },
  'chm-toc-file': { default: '', description: 'The name of the contents file of HTML Help.' },
  'chm-ind-file': { default: '', description: 'The name of the index file of HTML Help.' },
};

const DEFAULTS = {
  // HTML5 would name pages by keyword, and so break every link into the manual.
  'html-template-filename': '%n.html',
  // What was written for a browser has long lines of code, which only this theme wraps, and no fallback text.
  'paper-theme': 'modern',
  'text-charset': 'UTF-8',
  'info-charset': 'UTF-8',
  'man-charset': 'UTF-8',
};

const RENAMED: Readonly<Partial<Record<string, readonly string[]>>> = {
  'chm-toc-file': ['chm-contents-name', 'html-mshtmlhelp-contents'],
  'chm-ind-file': ['chm-index-name', 'html-mshtmlhelp-index'],
};

function directive(name: string, value: string): NewNode<ParsedDirective> {
  return { kind: 'directive', name, args: [value], rawArgs: [value] };
}

/** Defaults stand first, so that the document's own settings win. */
export function withEngineSettings(blocks: readonly ParsedBlock[], context: TransformContext): NewNode<ParsedBlock>[] {
  const { settings, directives } = context;
  return [
    ...Object.entries(DEFAULTS).map(([name, value]) => directive(name, value)),
    directive('htmlall-template-fragment', settings['xhtml-keywordfragments'] ? '%k' : '%b'),
    ...directives.flatMap((given) => RENAMED[given.name]?.map((name) => ({ ...given, name })) ?? []),
    ...blocks,
    ...headEndWithMetas(directives),
  ];
}

function headEndWithMetas(directives: readonly ParsedDirective[]): ParsedDirective[] {
  const lastOf = (key: string): ParsedDirective | undefined =>
    directives.filter(({ name }) => ['html', 'xhtml', 'htmlall'].some((prefix) => name === `${prefix}-${key}`)).at(-1);
  const version = lastOf('theme')?.args[0]?.toLowerCase() === 'modern' ? 'html5' : lastOf('version')?.args[0];
  // HTML5 pages have a viewport already.
  const isWanted = (attributes = ''): boolean =>
    attributes !== '' && !(/^html5$/i.test(version ?? '') && /\bname=["']?viewport\b/i.test(attributes));
  const metas = directives.filter(({ name, args }) => name === 'html-append-meta' && isWanted(args[0]));
  if (metas.length === 0) return [];
  const end = /^xhtml/i.test(version ?? '') ? ' />' : '>';
  const joined = (form: 'args' | 'rawArgs'): string[] => [
    metas.map((meta) => `<meta ${meta[form][0]}${end}\n`).join('') + (lastOf('head-end')?.[form][0] ?? ''),
  ];
  return [{ ...metas[0], name: 'html-head-end', args: joined('args'), rawArgs: joined('rawArgs') }];
}
