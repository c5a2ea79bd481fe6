import type { ParsedInline } from '../syntax/tree.js';
import type { Inline } from './model.js';

/** The words of `inlines` without their markup, in Unicode. In a parsed tree, references and dates say nothing yet. */
export function plainText(inlines: readonly (Inline | ParsedInline)[]): string {
  let text = '';
  for (const inline of inlines) {
    switch (inline.kind) {
      case 'text':
      case 'character':
      case 'unbreakable':
        text += inline.text;
        break;
      case 'quoted':
        text += `\u2018${plainText(inline.children)}\u2019`;
        break;
      default:
        if ('children' in inline) text += plainText(inline.children);
    }
  }
  return text;
}
