import type { Inline } from './model.js';

/** The words of `inlines` without their markup, in Unicode. */
export function plainText(inlines: readonly Inline[]): string {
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
      case 'indexMark':
        break;
      default:
        text += plainText(inline.children);
    }
  }
  return text;
}
