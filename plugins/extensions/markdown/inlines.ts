// Whether `*` starts emphasis depends on its neighbours, and links cannot nest, so text is flattened before it is
// written.
import { plainText, type Footnote, type Inline, type InlineStyle, type ReferenceTarget } from '../../../src/index.js';
import { escapeUrl, escapeWords, fenceFor } from './escape.js';
import type { Images } from './images.js';

/** Text of one style, or what is already Markdown, such as a link's brackets. */
interface Stretch {
  readonly kind: Exclude<InlineStyle, 'weakCode'> | 'plain' | 'linkStart' | 'linkEnd' | 'footnote' | 'markup';
  text: string;
}

const EMPHASES = { emphasis: { stars: '*', tag: 'em' }, strong: { stars: '**', tag: 'strong' } };

export class InlineWriter {
  /** Those whose marks have been written, and whose text is still to be. */
  readonly footnotes: Footnote[] = [];

  constructor(
    private readonly anchors: ReadonlyMap<ReferenceTarget, string>,
    private readonly quotes: readonly [open: string, close: string],
    private readonly images: Images,
  ) {}

  /** One line of Markdown, with no space at either end. A string is plain text. With `url`, it is a link of only words. */
  write(inlines: readonly (Inline | string)[], url?: string): string {
    return this.join(this.flatten(inlines, url), false);
  }

  writeCell(inlines: readonly Inline[]): string {
    return this.join(this.flatten(inlines, undefined), true);
  }

  private join(stretches: readonly Stretch[], isInCell: boolean): string {
    let markdown = '';
    let before = ' ';
    let isInLink = false;
    stretches.forEach(({ kind, text }, index) => {
      const next = stretches.at(index + 1);
      let written = text;
      if (kind === 'plain') written = escapeWords(text);
      else if (kind === 'code') written = codeSpan(text, isInLink);
      else if (kind === 'linkStart' || kind === 'linkEnd') isInLink = kind === 'linkStart';
      else if (kind === 'emphasis' || kind === 'strong')
        written = emphasised(text, EMPHASES[kind], before, next?.kind === 'plain' ? next.text[0] : ' ');
      // After a footnote's mark, these would make it a link or a definition.
      if (kind === 'plain' && stretches[index - 1]?.kind === 'footnote') written = written.replace(/^[(:]/, '\\$&');
      if (isInCell && (kind === 'code' || kind === 'linkEnd')) written = written.replaceAll('|', '\\|');
      markdown += written;
      before = written[written.length - 1];
    });
    return markdown.trim();
  }

  private flatten(inlines: readonly (Inline | string)[], url: string | undefined): Stretch[] {
    const stretches: Stretch[] = [];
    let isInLink = false;

    function addText(kind: Stretch['kind'], words: string): void {
      const text = words.replace(/[\r\n]/g, ' ');
      const last = stretches.at(-1);
      if (last?.kind === kind) last.text += text;
      else if (text !== '') stretches.push({ kind, text });
    }

    function addLink(
      address: string | undefined,
      children: readonly (Inline | string)[],
      style: Stretch['kind'],
    ): void {
      if (isInLink || address === undefined) return add(children, style);
      stretches.push({ kind: 'linkStart', text: '[' });
      isInLink = true;
      add(children, style);
      isInLink = false;
      stretches.push({ kind: 'linkEnd', text: `](${escapeUrl(address)})` });
    }

    const add = (nodes: readonly (Inline | string)[], style: Stretch['kind']): void => {
      for (const node of nodes) {
        if (typeof node === 'string') addText(style, node);
        else if (node.kind === 'styled') add(node.children, node.style === 'weakCode' ? 'code' : node.style);
        else if (node.kind === 'quoted') add([this.quotes[0], ...node.children, this.quotes[1]], style);
        else if (node.kind === 'link') addLink(node.url, node.children, style);
        else if (node.kind === 'reference') addLink(this.urlOf(node.target), node.children, 'plain');
        else if (node.kind === 'footnote') stretches.push({ kind: 'footnote', text: this.markOf(node) });
        else if (url !== undefined) addText(style, plainText([node]));
        else if (node.kind === 'lineBreak') stretches.push({ kind: 'markup', text: '<br>' });
        else if (node.kind === 'image')
          stretches.push({ kind: 'markup', text: this.images.write(node, plainText(node.children)) });
        else addText(style, plainText([node]));
      }
    };

    addLink(url, inlines, 'plain');
    return stretches;
  }

  private markOf(footnote: Footnote): string {
    this.footnotes.push(footnote);
    return footnoteLabel(footnote);
  }

  urlOf(target: ReferenceTarget): string {
    return `#${this.anchors.get(target) ?? ''}`;
  }
}

export function footnoteLabel({ id }: Footnote): string {
  return `[^${id + 1}]`;
}

/** Uses stars where every reader takes them as meant, and HTML elsewhere. */
function emphasised(
  text: string,
  { stars, tag }: { stars: string; tag: string },
  before: string,
  after: string,
): string {
  const words = text.trim();
  if (words === '') return text;
  const leading = text.slice(0, text.length - text.trimStart().length);
  const trailing = text.slice(leading.length + words.length);
  const canUseStars =
    isFlanking(words[0], leading.at(-1) ?? before) && isFlanking(words[words.length - 1], trailing.at(0) ?? after);
  const [open, close] = canUseStars ? [stars, stars] : [`<${tag}>`, `</${tag}>`];
  return leading + open + escapeWords(words) + close + trailing;
}

/** Whether stars between these two characters belong to the `inner` one, by CommonMark's rule. */
function isFlanking(inner: string, outer: string): boolean {
  return outer !== '*' && (/[\p{L}\p{N}]/u.test(inner) || /[\p{Zs}\p{P}!-/:-@[-`{-~]/u.test(outer));
}

function codeSpan(code: string, isInLink: boolean): string {
  // A line that starts "[`a]: b`" would be taken for the definition of a link.
  if (isInLink && code.includes(']:')) return `<code>${escapeWords(code)}</code>`;
  const fence = fenceFor(code, 1);
  const losesSpaces = code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code);
  const padding = losesSpaces || code.startsWith('`') || code.endsWith('`') ? ' ' : '';
  return fence + padding + code + padding + fence;
}
