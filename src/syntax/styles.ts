import type { InlineStyle } from './tree.js';

export function isCode(style: InlineStyle | 'plain' | undefined): boolean {
  return style === 'code' || style === 'weakCode';
}
