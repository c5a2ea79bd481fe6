// Which blocks can have a caption, and their numbers.
import type { ParsedBlock, ParsedInline } from '../syntax/tree.js';
import type { Figure, Section } from './model.js';

export function figureTypeOf(block: ParsedBlock | undefined): Figure['type'] | undefined {
  if (block?.kind === 'paragraph') return isImageAlone(block.children) ? 'figure' : undefined;
  return block?.kind === 'table' ? 'table' : block?.kind === 'codeBlock' ? 'example' : undefined;
}

/** The first block after the one at `index`, passing over settings and the like. */
export function nextShown(blocks: readonly ParsedBlock[], index: number): ParsedBlock | undefined {
  let next = index + 1;
  while (blocks.at(next)?.kind === 'directive' || blocks.at(next)?.kind === 'indexRewrite') next++;
  return blocks.at(next);
}

export const isSpace = (inline: ParsedInline): boolean => inline.kind === 'text' && inline.text === ' ';

export function isImageAlone(inlines: readonly ParsedInline[]): boolean {
  let shown: ParsedInline | undefined;
  for (let at = 0; at < inlines.length; at++) {
    const inline = inlines[at];
    if (inline.kind === 'indexMark' || isSpace(inline)) continue;
    if (shown) return false;
    shown = inline;
  }
  return shown?.kind === 'link' || shown?.kind === 'keywordLink'
    ? isImageAlone(shown.children)
    : shown?.kind === 'image';
}

export function chapterOf(section: Section | undefined): Section | undefined {
  return section?.parent ? chapterOf(section.parent) : section;
}

/** Each type is counted in each numbered chapter, and once more for all that lies outside those. */
export class FigureNumbers {
  private readonly counts = new Map<string, number>();

  next(type: Figure['type'], section: Section | undefined): string {
    const chapter = chapterOf(section)?.number;
    const prefix = chapter ? `${chapter}.` : '';
    const count = (this.counts.get(prefix + type) ?? 0) + 1;
    this.counts.set(prefix + type, count);
    return prefix + count;
  }
}
