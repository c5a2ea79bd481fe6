// Marks the language and direction of pages, and checks the text against them.
import type { Report } from '../../diagnostics/problem.js';
import type { Block, Inline } from '../../document/model.js';
import { plainText } from '../../document/plain-text.js';
import type { Site } from './site.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const LATIN_FIRST = /^[ -@[-`{-~]*[A-Za-z]/;

/** Those of `<html>`, each after a space. */
export function languageAttributes({ language, isRightToLeft, encoding, dialect }: Site): string {
  if (language === '' && !dialect.isHtml5) return '';
  const tag = encoding.attribute(language);
  return ` lang="${tag}"${dialect.isXml ? ` xml:lang="${tag}"` : ''}${isRightToLeft ? ' dir="rtl"' : ''}`;
}

/** An attribute for code, which reads from the left in any language. */
export function codeDirection({ isRightToLeft }: Site): string {
  return isRightToLeft ? ' dir="ltr"' : '';
}

/** A browser orders the words of a quotation well enough, but a whole heading or paragraph needs its direction. */
export function checkDirection({ document, isRightToLeft, settings }: Site, report: Report): void {
  if (isRightToLeft) return;
  let passage = document.titles.find(readsFromRight) ?? passageIn(document.preamble);
  for (let at = 0; !passage && at < document.sections.length; at++) {
    const { title, blocks } = document.sections[at];
    passage = readsFromRight(title) ? title : passageIn(blocks);
  }
  if (!passage) return;
  report({
    severity: 'warning',
    code: 'wrong-direction',
    message:
      'this text runs from right to left, but its HTML page runs from left to right, which misplaces punctuation',
    position: passage[0].position,
    subject: RIGHT_TO_LEFT.exec(plainText(passage))?.[0],
    help: `name the language, as in \`\\cfg{language}{ar}\`${settings.version === 'html3.2' ? ', and use HTML 4 or later' : ''}`,
  });
}

function passageIn(blocks: readonly Block[]): readonly Inline[] | undefined {
  for (let at = 0; at < blocks.length; at++) {
    const block = blocks[at];
    const found = block.kind === 'list' ? block.items.find(hasTextFromRight) : undefined;
    if (found) return found.children;
    if (block.kind === 'paragraph' && hasTextFromRight(block)) return block.children;
  }
  return undefined;
}

const hasTextFromRight = ({ children }: { children: readonly Inline[] }): boolean => readsFromRight(children);

/** As Unicode has it, the first letter decides. Most letters must agree, though. */
function readsFromRight(inlines: readonly Inline[]): boolean {
  if (startsInLatin(inlines)) return false;
  const text = plainText(inlines);
  if (!RIGHT_TO_LEFT.test(text)) return false;
  const directions = (text.match(/\p{L}/gu) ?? []).map((letter) => RIGHT_TO_LEFT.test(letter));
  return directions[0] && 2 * directions.filter(Boolean).length > directions.length;
}

/** Settles nearly every passage, without joining its text. */
function startsInLatin(inlines: readonly Inline[]): boolean {
  for (let at = 0; at < inlines.length; at++) {
    const node = inlines[at];
    if (node.kind === 'styled' || node.kind === 'quoted' || node.kind === 'reference')
      return startsInLatin(node.children);
    if (node.kind !== 'indexMark')
      return (node.kind === 'text' || node.kind === 'unbreakable') && LATIN_FIRST.test(node.text);
  }
  return false;
}
