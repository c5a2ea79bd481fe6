import type { Inline, Reference } from '../../../document/model.js';
import { simplify, type Addition } from '../../../document/simplify.js';
import type { RunStyle } from '../../../layout/runs.js';
import type { Character, Link } from '../../../syntax/tree.js';
import type { Page } from '../plan/pages.js';
import { urlOf } from '../plan/places.js';
import type { Site } from '../site.js';

/** How much of the markup to keep. Each keeps all that those before it keep. */
export const Detail = { text: 0, styles: 1, links: 2, indexMarks: 3 } as const;
export type Detail = (typeof Detail)[keyof typeof Detail];

const START_TAGS = { plain: '', emphasis: '<em>', strong: '<strong>', code: '<code>', weakCode: '<code>' };
const RIGHT_TO_LEFT_TAGS = { ...START_TAGS, code: '<code dir="ltr">', weakCode: '<code dir="ltr">' };
const END_TAGS = { plain: '', emphasis: '</em>', strong: '</strong>', code: '</code>', weakCode: '</code>' };

/** For Halibut a word ends at a space or after a hyphen, and a space or an escaped character is one of its own. */
const WORDS = /[ \\{}]|[^ \\{}-]*-|[^ \\{}-]+/g;

/** Writes the inline content of one page. */
export class InlineWriter {
  constructor(
    readonly site: Site,
    readonly page: Page,
    /** What the page's own text keeps, as opposed to the copies of it in contents and titles. */
    readonly fullDetail: Detail = Detail.indexMarks,
  ) {}

  write(inlines: readonly Inline[], detail = this.fullDetail): string {
    return new Passage(this, detail, false).write(inlines, 'plain');
  }

  /** In Halibut, each word of a bibliography entry's label has its own tags. */
  writeLabel(label: readonly Inline[]): string {
    return new Passage(this, this.fullDetail, this.site.mimicsHalibut).write(label, 'plain');
  }
}

/**
 * Joins styles as `runsOf` does, but straight from the tree, which takes 30% off the time to render. Halibut lets
 * a style run on past the ends of a link, even though their tags then overlap. Otherwise styles lie within links, and a
 * link within another is only text.
 */
class Passage {
  private html = '';
  private style: RunStyle = 'plain';
  /** Tags that will follow the end of the open style, unless more text in that style comes after them. */
  private heldTags = '';
  /** Before HTML5 an anchor is an `<a>`, so it must wait for the end of the link. */
  private anchorsInLink = '';
  private openLinks = 0;
  private isInLink = false;
  private readonly site: Site;

  constructor(
    private readonly writer: InlineWriter,
    private readonly detail: Detail,
    private readonly isWordByWord: boolean,
  ) {
    this.site = writer.site;
  }

  write(inlines: readonly Inline[], style: RunStyle): string {
    this.add(inlines, style);
    this.setStyle('plain');
    return this.html;
  }

  private add(inlines: readonly Inline[], style: RunStyle): void {
    const { escapeText, escapedQuotes, places, dialect } = this.site;
    for (let at = 0; at < inlines.length; at++) {
      const node = inlines[at];
      switch (node.kind) {
        case 'text':
          if (!this.isWordByWord) this.show(escapeText(node.text), style);
          else for (const word of node.text.match(WORDS) ?? []) this.show(escapeText(word), style);
          break;
        case 'styled':
          this.add(node.children, this.detail >= Detail.styles ? node.style : 'plain');
          break;
        case 'quoted':
          this.show(escapedQuotes[0], style);
          this.add(node.children, style);
          this.show(escapedQuotes[1], style);
          break;
        case 'indexMark': {
          const place = this.detail >= Detail.indexMarks && places.ofMark(node);
          if (place && this.isInLink && !dialect.isHtml5) this.anchorsInLink += dialect.anchor(place.anchor);
          else if (place) this.addTag(dialect.anchor(place.anchor));
          break;
        }
        case 'reference':
          this.addReference(node);
          break;
        case 'link':
          if (!this.canLink()) this.add(node.children, style);
          else this.addLink(this.addressOf(node), node.children, style);
          break;
        case 'unbreakable':
          this.showUnbroken(escapeText(node.text), style);
          break;
        case 'character':
          this.addCharacter(node, style);
          break;
        default:
          this.addAddition(node, style);
      }
    }
  }

  private addReference({ target, children, hasOwnText }: Reference): void {
    this.setStyle('plain');
    if (!this.canLink() || (hasOwnText && this.openLinks > 0)) this.add(children, 'plain');
    else this.addLink(urlOf(this.site.places.of(target), this.writer.page), children, 'plain', hasOwnText);
  }

  /** A copy of some text, as in the contents or the index, has only its words. */
  private addAddition(node: Addition & Inline, style: RunStyle): void {
    const { additions, dialect } = this.site;
    if (!additions || this.detail !== this.writer.fullDetail) this.add(simplify(node), style);
    else if (node.kind === 'lineBreak') this.show(`<br${dialect.voidEnd}`, style);
    else this.show(additions.inline(node, this.writer.page), node.kind === 'footnote' ? 'plain' : style);
  }

  private addCharacter({ text, fallback }: Character<Inline>, style: RunStyle): void {
    const { settings, mimicsHalibut, encoding } = this.site;
    if (!fallback?.length || settings['restrict-charset'].canEncode(text))
      this.showUnbroken(encoding.text(text), style);
    else if (!mimicsHalibut) this.add(fallback, style);
    else this.show(new Passage(this.writer, this.detail, true).write(fallback, style), style);
  }

  private canLink(): boolean {
    return this.detail >= Detail.links && !this.isInLink;
  }

  private addLink(url: string, children: readonly Inline[], style: RunStyle, isAddition = false): void {
    const isNested = !this.site.mimicsHalibut || isAddition || this.site.additions !== undefined;
    if (isNested) this.setStyle('plain');
    this.addTag(`<a href="${url}">`);
    this.isInLink = isNested;
    this.openLinks++;
    this.add(children, style);
    this.openLinks--;
    this.isInLink = false;
    if (isNested) this.setStyle('plain');
    this.addTag(`</a>${this.anchorsInLink}`);
    this.anchorsInLink = '';
  }

  private addressOf({ url, position }: Link<Inline>): string {
    const { dialect, encoding, missingFromAddresses } = this.site;
    if (dialect.isHtml5) return encoding.attribute(url);
    const ascii = url.replace(/[^\0-\x7f]+/g, '');
    if (ascii !== url) missingFromAddresses.check(url, position, (character) => character < '\x80');
    return ascii.replace(/[&<>]/g, (special) => encoding.text(special)).replaceAll('"', '&quot;');
  }

  private showUnbroken(html: string, style: RunStyle): void {
    this.show(html.includes(' ') ? html.replaceAll(' ', '&nbsp;') : html, style);
  }

  private show(html: string, style: RunStyle): void {
    this.setStyle(style);
    this.html += html;
    if (this.isWordByWord) this.setStyle('plain');
  }

  private addTag(tag: string): void {
    if (this.style === 'plain') this.html += tag;
    else this.heldTags += tag;
  }

  private setStyle(style: RunStyle): void {
    if (style === this.style) this.html += this.heldTags;
    else
      this.html +=
        END_TAGS[this.style] + this.heldTags + (this.site.isRightToLeft ? RIGHT_TO_LEFT_TAGS : START_TAGS)[style];
    this.heldTags = '';
    this.style = style;
  }
}
