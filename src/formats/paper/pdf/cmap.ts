// Character maps for codes of one byte, as Adobe's Technical Notes 5014 and 5411 describe them.
import { codesOf, type Encoding } from '../layout/font.js';
import { utf16BigEndian } from '../syntax.js';

const MOST_ENTRIES_IN_A_BLOCK = 100;
const LATIN_LIGATURE = /[\ufb00-\ufb06]/;

export const IDENTITY = '<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>';
const UNICODE = '<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>';

const hexOf = (code: number): string => `<${code.toString(16).padStart(2, '0')}>`;

/** Tells a reader the text of each glyph. A ligature gives its letters, so that a search finds them. */
export function unicodeMap(encoding: Encoding): string {
  const entries = codesOf(encoding).map(([code, codePoint]) => {
    const text = String.fromCodePoint(codePoint).replace(LATIN_LIGATURE, (joined) => joined.normalize('NFKC'));
    return `${hexOf(code)} <${utf16BigEndian(text).toString('hex')}>`;
  });
  return characterMap('Adobe-Identity-UCS', UNICODE, 2, 'bfchar', entries);
}

/** Tells a reader which glyph of an embedded font each code stands for. */
export function glyphMap(name: string, encoding: Encoding, glyphIds: ReadonlyMap<number, number>): string {
  const entries = codesOf(encoding).map(([code, codePoint]) => `${hexOf(code)} ${glyphIds.get(codePoint)}`);
  return characterMap(name, IDENTITY, 1, 'cidchar', entries);
}

function characterMap(name: string, system: string, type: number, operator: string, entries: string[]): string {
  const blocks: string[] = [];
  for (let at = 0; at < entries.length; at += MOST_ENTRIES_IN_A_BLOCK) {
    const block = entries.slice(at, at + MOST_ENTRIES_IN_A_BLOCK);
    blocks.push(`${block.length} begin${operator}`, ...block, `end${operator}`);
  }
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    `/CIDSystemInfo ${system} def`,
    `/CMapName /${name} def`,
    `/CMapType ${type} def`,
    '1 begincodespacerange <00> <ff> endcodespacerange',
    ...blocks,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}
