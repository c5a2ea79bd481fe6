// Colours code for any format.
import type { CodeBlock } from '../../syntax/tree.js';
import { spansOf } from '../code-spans.js';
import { grammarOf } from './languages.js';
import { markUp } from './library.js';
import { tokenOf, type Token } from './tokens.js';

export type { Token };

interface Piece {
  readonly text: string;
  readonly token: Token | undefined;
}

interface HighlightedSpan extends Piece {
  /** The character under it in the `\e` line, where `b` is bold and `i` is italic. */
  readonly mark: string;
}

/** Some grammars take quadratic time, so longer lines and blocks stay plain. In characters. */
const LONGEST_LINE = 500;
const LONGEST_BLOCK = 50_000;

const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'" };

/** For each line, spans that are not empty and add up to its text. Code of no known language has no tokens. */
export function highlight({ lines, language }: Pick<CodeBlock, 'lines' | 'language'>): HighlightedSpan[][] {
  const grammar = grammarOf(language);
  const code = lines.map(({ text }) => (text.length > LONGEST_LINE ? '' : text)).join('\n');
  const coloured = grammar && code.length <= LONGEST_BLOCK ? linesOf(markUp(code, grammar)) : [];
  return lines.map((line, index) => {
    const pieces = coloured.at(index);
    const isWhole = pieces?.map(({ text }) => text).join('') === line.text;
    return withMarks(isWhole ? pieces : [{ text: line.text, token: undefined }], spansOf(line));
  });
}

function linesOf(markup: string): Piece[][] {
  const lines: Piece[][] = [[]];
  const open: (Token | undefined)[] = [];
  for (const [part, classes] of markup.matchAll(/<span class="([^"]*)">|<\/span>|\n|[^<\n]+/g)) {
    if (classes !== undefined) open.push(tokenOf(classes, open.at(-1)));
    else if (part === '</span>') open.pop();
    else if (part === '\n') lines.push([]);
    else {
      const line = lines[lines.length - 1];
      const token = open.at(-1);
      const text = part.replace(/&[^;]+;/g, (entity) => ENTITIES[entity]);
      const last = line.at(-1);
      // A grammar may match half of a surrogate pair.
      if (last && (last.token === token || /^[\udc00-\udfff]/.test(text)))
        line[line.length - 1] = { text: last.text + text, token: last.token };
      else line.push({ text, token });
    }
  }
  return lines;
}

/** Divides a line wherever either its token or its mark changes. */
function withMarks(pieces: readonly Piece[], marked: ReturnType<typeof spansOf>): HighlightedSpan[] {
  const spans: HighlightedSpan[] = [];
  let index = -1;
  let left = 0;
  for (const { text, token } of pieces) {
    for (let start = 0; start < text.length;) {
      while (left === 0) left = marked[++index].text.length;
      const length = Math.min(left, text.length - start);
      spans.push({ text: text.slice(start, start + length), token, mark: marked[index].mark });
      start += length;
      left -= length;
    }
  }
  return spans;
}
