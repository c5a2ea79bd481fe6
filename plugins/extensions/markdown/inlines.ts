// Whether `*` starts emphasis depends on its neighbours, and links cannot nest, so text is flattened before it is
// written.
import { plainText, type Inline, type InlineStyle, type ReferenceTarget } from '../../../src/index.js';
import { escapeUrl, escapeWords, fenceFor } from './escape.js';

/** Text of one style, or a link's brackets, which are already Markdown. */
interface Stretch {
  readonly kind: Exclude<InlineStyle, 'weakCode'> | 'plain' | 'linkStart' | 'linkEnd';
  text: string;
}

const EMPHASES = { emphasis: { stars: '*', tag: 'em' }, strong: { stars: '**', tag: 'strong' } };

export class InlineWriter {
  constructor(
    private readonly anchors: ReadonlyMap<ReferenceTarget, string>,
    private readonly quotes: readonly [open: string, close: string],
  ) {}

  /** One line of Markdown, with no space at either end. A string is plain text. With `url`, it is all one link. */
  write(inlines: readonly (Inline | string)[], url?: string): string {
    const stretches = this.flatten(inlines, url);
    let markdown = '';
    let before = ' ';
    let isInLink = false;
    stretches.forEach(({ kind, text }, index) => {
      const next = stretches.at(index + 1);
      let written = text;
      if (kind === 'plain') written = escapeWords(text);
      else if (kind === 'code') written = codeSpan(text, isInLink);
      else if (kind === 'linkStart' || kind === 'linkEnd') isInLink = kind === 'linkStart';
      else written = emphasised(text, EMPHASES[kind], before, next?.kind === 'plain' ? next.text[0] : ' ');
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
        else addText(style, plainText([node]));
      }
    };

    addLink(url, inlines, 'plain');
    return stretches;
  }

  urlOf(target: ReferenceTarget): string {
    return `#${this.anchors.get(target) ?? ''}`;
  }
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
