import type { ParsedBlock } from '../../../src/index.js';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/**
 * In the fork, the anchor of a section with no keyword is its number, so that becomes its keyword. This is for
 * appendices alone, since before HTML5 an anchor cannot start with a digit.
 */
export function withNumbersAsKeywords(blocks: readonly ParsedBlock[]): ParsedBlock[] {
  const taken = new Set(blocks.map((block) => ('keyword' in block ? block.keyword : undefined)));
  let appendixCount = 0;
  let letter: string | undefined;
  const numbers: number[] = [];
  return blocks.map((block) => {
    if (block.kind !== 'heading' || block.type === 'unnumbered') return block;
    if (block.type !== 'section') {
      letter = block.type === 'appendix' ? LETTERS.at(appendixCount++) : undefined;
      numbers.length = 0;
      return block;
    }
    numbers.splice(block.depth - 2, Infinity, (numbers.at(block.depth - 2) ?? 0) + 1);
    const keyword = [letter, ...numbers].join('.');
    return block.keyword || letter === undefined || taken.has(keyword) ? block : { ...block, keyword };
  });
}
