// What each paragraph command takes, and the node that it gives.
import { limitExceeded, LIMITS } from '../diagnostics/limits.js';
import type { Position } from '../diagnostics/problem.js';
import { upToEmpty } from './arguments.js';
import type { ListItemType, ParsedBlock, ParsedInline, SectionType } from './tree.js';

export interface ParagraphParts {
  readonly position: Position;
  readonly args: readonly string[];
  readonly children: readonly ParsedInline[];
}

export interface ParagraphCommand {
  readonly minArgs: number;
  readonly maxArgs: number;
  /** For help with a mistake. */
  readonly example: string;
  /** Whether text follows the arguments. If it does not, there may be spaces between them. */
  readonly hasText: boolean;
  /** Whether another of the same command may follow with no blank line between. */
  readonly repeats?: boolean;
  /** Absent for the commands that the parser acts on itself. */
  readonly build?: (parts: ParagraphParts) => ParsedBlock;
}

function simple(kind: 'paragraph' | 'copyright' | 'title' | 'versionId', name: string): ParagraphCommand {
  const build = ({ position, children }: ParagraphParts): ParsedBlock => ({ kind, position, children });
  return { minArgs: 0, maxArgs: 0, example: `\\${name} text`, hasText: true, build };
}

function item(type: ListItemType, name: string): ParagraphCommand {
  const build = ({ position, args, children }: ParagraphParts): ParsedBlock => {
    // Any item may be given a keyword, but only a number can be referred to.
    const keyword = (type === 'numbered' && args[0]) || undefined;
    return { kind: 'listItem', position, type, keyword, children };
  };
  return { minArgs: 0, maxArgs: 1, example: `\\${name} text`, hasText: true, build };
}

function heading(type: SectionType, depth: number, name: string): ParagraphCommand {
  const build = ({ position, args, children }: ParagraphParts): ParsedBlock => {
    if (depth > LIMITS.headingDepth) {
      const message = `headings go more than ${LIMITS.headingDepth} deep`;
      throw limitExceeded(message, position, 'use a smaller number after `\\S`');
    }
    return {
      kind: 'heading',
      position,
      type,
      depth,
      keyword: args[0] || undefined,
      designation: args[1] || undefined,
      children,
    };
  };
  return type === 'unnumbered'
    ? { minArgs: 0, maxArgs: 0, example: `\\${name} Title`, hasText: true, build }
    : { minArgs: 1, maxArgs: Infinity, example: `\\${name}{keyword} Title`, hasText: true, build };
}

export const ORDINARY_PARAGRAPH = simple('paragraph', 'preamble');

const COMMANDS = new Map<string, ParagraphCommand>(
  Object.entries({
    preamble: ORDINARY_PARAGRAPH,
    copyright: simple('copyright', 'copyright'),
    title: simple('title', 'title'),
    versionid: simple('versionId', 'versionid'),
    b: item('bullet', 'b'),
    n: item('numbered', 'n'),
    dt: item('term', 'dt'),
    dd: item('description', 'dd'),
    C: heading('chapter', 1, 'C'),
    A: heading('appendix', 1, 'A'),
    U: heading('unnumbered', 1, 'U'),
    H: heading('section', 2, 'H'),
    S: heading('section', 3, 'S'),
    rule: {
      minArgs: 0,
      maxArgs: 0,
      example: '\\rule',
      hasText: false,
      build: ({ position }) => ({ kind: 'rule', position }),
    },
    B: {
      minArgs: 1,
      maxArgs: Infinity,
      example: '\\B{keyword} text',
      hasText: true,
      build: ({ position, args, children }) => ({ kind: 'bibliographyEntry', position, keyword: args[0], children }),
    },
    BR: {
      minArgs: 1,
      maxArgs: 1,
      example: '\\BR{keyword} [label]',
      hasText: true,
      repeats: true,
      build: ({ position, args, children }) => ({ kind: 'citationLabel', position, keyword: args[0], children }),
    },
    nocite: {
      minArgs: 1,
      maxArgs: Infinity,
      example: '\\nocite{keyword}',
      hasText: false,
      build: ({ position, args }) => ({ kind: 'noCite', position, keywords: upToEmpty(args) }),
    },
    IM: {
      minArgs: 1,
      maxArgs: Infinity,
      example: '\\IM{tag} text',
      hasText: true,
      repeats: true,
      build: ({ position, args, children }) => ({ kind: 'indexRewrite', position, tags: upToEmpty(args), children }),
    },
    cfg: { minArgs: 1, maxArgs: Infinity, example: '\\cfg{name}{value}', hasText: false, repeats: true },
    define: { minArgs: 1, maxArgs: 1, example: '\\define{name} text', hasText: true },
    include: { minArgs: 1, maxArgs: 1, example: '\\include{file.but}', hasText: false, repeats: true },
  } satisfies Record<string, ParagraphCommand>),
);

export function paragraphCommand(name: string): ParagraphCommand | undefined {
  return COMMANDS.get(name) ?? (/^S\d+$/.test(name) ? heading('section', Number(name.slice(1)) + 2, name) : undefined);
}
