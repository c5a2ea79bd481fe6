// Chooses the glyphs for text, with kerning, ligatures and fallbacks, and adds them to the galley.
import { NOWHERE, type Position, type Report } from '../../../diagnostics/problem.js';
import type { Footnote, Image, IndexMark, Inline, ReferenceTarget } from '../../../document/model.js';
import type { Pair } from '../../../document/settings/kinds.js';
import { simplify } from '../../../document/simplify.js';
import {
  runsAndAdditionsOf,
  textOfRun,
  type AdditionRun,
  type BreakFinder,
  type BreakRun,
  type Run,
  type RunStyle,
  type VisibleRun,
} from '../../../layout/runs.js';
import { isCode } from '../../../syntax/styles.js';
import { unhandled } from '../../../syntax/walker.js';
import { OutputSize } from '../../output-size.js';
import { preferred } from '../../repertoire.js';
import { cut, extentOf, type Alignment, type Extent } from './cut.js';
import { ASCII_END, type Font, type Glyph } from './font.js';
import { POINT, type Colour, type LinkArea, type Picture, type Place, type Tag } from './frame.js';
import { Galley } from './galley.js';
import type { Line } from './line.js';
import { scaledDown } from './picture-lines.js';
import { Speller } from './speller.js';
import type { Styles, TextStyle } from './styles.js';
import { FIRST_UNSHAPED, UnshapedScripts } from './unshaped-scripts.js';

const SPACE = 0x20;
const HYPHEN = 0x2d;
const TILDE = 0x7e;
const SOFT_HYPHEN = 0xad;
const BEYOND_PLAIN_ASCII = /[^ -~]/;

/** About what a character comes to in PostScript, if it is escaped and kerned. */
const BYTES_FOR_A_CHARACTER = 8;

/**
 * - `prose`: a line may break at a space or after a hyphen.
 * - `fallback`: its spaces stretch too, but it is never broken.
 */
type Wrapping = 'prose' | 'fallback';

/** The size of a footnote's mark and its height above the baseline, as shares of the text's size. */
const MARK_SIZE = 0.7;
const MARK_RISE = 0.35;

export interface TypeOptions {
  readonly quotes: readonly Pair[];
  /** That of prose. */
  readonly alignment: Alignment;
  readonly linkColour: Colour | undefined;
  /** Whether to prepare lines for a screen reader. */
  readonly isTagged: boolean;
  /** Absent unless the document has a script without spaces. */
  readonly withBreaks: BreakFinder | undefined;
  /** Gives nothing for an image that cannot be drawn. */
  readonly pictureOf: (image: Image) => Picture | undefined;
}

type Target = ReferenceTarget | IndexMark | Footnote;

/** Sets one paragraph at a time: `begin`, then any additions, then `lines` or `line`. */
export class Typesetter {
  readonly galley: Galley;
  /** Off while setting a copy of some text, as in the contents, whose index marks and line breaks belong to the original. */
  recordsMarks = true;
  hasFootnotes = false;
  private style: TextStyle;
  private readonly places = new Map<Target, Place>();
  private readonly quotesOfFont = new Map<Font, Pair>();
  private readonly repeated = new OutputSize('printed');
  /** Where the paragraph's last address is, if it has any. */
  private addressPosition: Position | undefined;
  /** Where in the stream the mark of its last footnote ends. */
  private markEnd = -1;
  private readonly speller: Speller;
  private readonly unshaped: UnshapedScripts;

  constructor(
    private readonly styles: Styles,
    private readonly options: TypeOptions,
    report: Report,
  ) {
    this.style = styles.body;
    this.speller = new Speller(styles, report);
    this.unshaped = new UnshapedScripts(report);
    this.galley = new Galley(styles.encodings);
  }

  placeOf(node: Target): Place {
    let place = this.places.get(node);
    if (!place) this.places.set(node, (place = { page: 0, top: 0 }));
    return place;
  }

  begin(style: TextStyle): this {
    this.style = style;
    this.addressPosition = undefined;
    this.markEnd = -1;
    this.galley.begin(style.size);
    if (style.colour !== undefined) this.galley.pushInk({ colour: style.colour });
    return this;
  }

  /** Gives what `add` adds the fonts and the colour of another style. */
  inStyle(style: TextStyle, add: () => void): this {
    const outer = this.style;
    this.style = style;
    this.galley.pushInk({ colour: style.colour ?? outer.colour });
    add();
    this.galley.popInk();
    this.style = outer;
    return this;
  }

  /** Sets a paragraph only to learn how wide it can be. */
  measure(style: TextStyle, inlines: readonly Inline[]): Extent {
    return extentOf(this.begin(style).inlines(inlines).galley.end(), this.spaceWidth());
  }

  /** @param description Its words, or others that tell where it leads. */
  openLink(target: LinkArea['target'], description: Tag['description']): this {
    const { isTagged, linkColour } = this.options;
    const tag: Tag | undefined = isTagged ? { role: 'Link', description } : undefined;
    this.galley.openLink(target, tag);
    if (isTagged || linkColour !== undefined) this.galley.pushInk({ tag, colour: linkColour ?? this.style.colour });
    return this;
  }

  closeLink(): this {
    this.galley.closeLink();
    if (this.options.isTagged || this.options.linkColour !== undefined) this.galley.popInk();
    return this;
  }

  inlines(inlines: readonly Inline[]): this {
    const runs = runsAndAdditionsOf(inlines);
    this.addRuns(this.options.withBreaks?.(runs) ?? runs, 'prose');
    return this;
  }

  /** Adds text that is never broken or stretched. */
  word(text: string, position: Position = NOWHERE, style: RunStyle = 'plain', hasLigatures = true): this {
    const font = this.style.fonts[style];
    if (BEYOND_PLAIN_ASCII.test(text)) this.addRespelt(text, font, hasLigatures, position);
    else this.addWord(text, 0, text.length, font, hasLigatures, position);
    return this;
  }

  space(): this {
    this.galley.addGap(this.styles.space(this.style.fonts.plain), true);
    return this;
  }

  /** Ends text that more will follow on its line. The space takes no room, and only a screen reader gets it. */
  separate(): this {
    return this.options.isTagged ? this.space() : this;
  }

  lines(left: number, right: number, firstLeft = left, align = this.options.alignment): Line[] {
    const setting = { left, firstLeft, align, space: this.spaceWidth(), keepsEndSpaces: this.options.isTagged };
    const lines = cut(this.galley.end(), right, setting);
    if (this.addressPosition !== undefined) this.countAddresses(lines, this.addressPosition);
    return lines;
  }

  /** Counts text that the output has more often than the source, such as a bullet, or an address on each of its lines. */
  countRepeated(characters: number, position: Position): void {
    this.repeated.add(characters * BYTES_FOR_A_CHARACTER, position);
  }

  /** Ends a paragraph that is not to be broken. */
  line(left = 0): Line {
    return this.lines(left, Infinity)[0];
  }

  private countAddresses(lines: readonly Line[], position: Position): void {
    for (const item of lines.flatMap(({ items }) => items)) {
      if (item.kind === 'link' && typeof item.target === 'string') this.countRepeated(item.target.length, position);
    }
  }

  private spaceWidth(): number {
    return this.styles.space(this.style.fonts.plain).width * this.style.size;
  }

  private addRuns(runs: readonly (Run | AdditionRun | BreakRun)[], wrapping: Wrapping): void {
    const { galley } = this;
    for (let at = 0; at < runs.length; at++) {
      const run = runs[at];
      switch (run.kind) {
        case 'text':
          this.addText(run, wrapping);
          break;
        case 'symbol':
          this.addSymbol(run);
          break;
        case 'openQuote':
        case 'closeQuote':
          this.addQuote(run);
          break;
        case 'linkStart':
          this.openLink(run.node.url, run.node.children);
          this.addressPosition = run.node.position;
          break;
        case 'referenceStart':
          this.openLink(this.placeOf(run.node.target), run.node.children);
          break;
        case 'linkEnd':
        case 'referenceEnd':
          this.closeLink();
          break;
        case 'indexMark':
          if (this.recordsMarks) galley.addPlace(this.placeOf(run.node));
          break;
        case 'break':
          galley.addJoint();
          break;
        case 'addition':
          this.addAddition(run, wrapping);
          break;
        default:
          unhandled(run);
      }
    }
  }

  private addAddition({ node }: AdditionRun, wrapping: Wrapping): void {
    const picture = node.kind === 'image' ? this.options.pictureOf(node) : undefined;
    if (picture) this.addPicture(picture);
    else if (node.kind === 'footnote') this.addFootnoteMark(node);
    else if (node.kind === 'lineBreak' && this.recordsMarks)
      this.galley.forceBreak(this.styles.space(this.style.fonts.plain));
    else if (wrapping === 'prose') this.inlines(simplify(node));
    else this.addRuns(runsAndAdditionsOf(simplify(node)), wrapping);
  }

  /** In the contents and the index, it is no higher than the text. */
  private addPicture(picture: Picture): void {
    const { size, fonts } = this.style;
    const scale = this.recordsMarks ? 1 : (size * POINT) / picture.height;
    this.galley.addPicture(scaledDown(picture, scale), this.styles.space(fonts.plain));
  }

  private addFootnoteMark(footnote: Footnote): void {
    const { galley, style } = this;
    const mark = String(footnote.number);
    galley.joinToWord();
    galley.pushInk({ size: Math.ceil(style.size * MARK_SIZE), rise: Math.round(style.size * POINT * MARK_RISE) });
    // Marks 1 and 2 must not pass for 12.
    if (galley.stream.length === this.markEnd) this.word(',').galley.endHyphen();
    this.openLink(this.placeOf(footnote), mark).galley.pushInk({ footnote });
    this.word(mark, footnote.position).galley.popInk();
    this.closeLink().galley.popInk();
    this.markEnd = galley.stream.length;
    this.hasFootnotes = true;
  }

  /** Kerning and ligatures stay within a word. As in Halibut, the spaces in code neither stretch nor break. */
  private addText({ text, style, position }: VisibleRun, wrapping: Wrapping): void {
    const { galley } = this;
    const font = this.style.fonts[style];
    const hasLigatures = !isCode(style);
    let space: Glyph | undefined;
    for (let start = 0, at = 0; start < text.length; start = ++at) {
      let unit = 0;
      let isPlain = true;
      for (; at < text.length && (unit = text.charCodeAt(at)) !== SPACE && unit !== HYPHEN; at++) {
        if (unit < SPACE || unit > TILDE) isPlain = false;
      }
      const end = unit === HYPHEN ? at + 1 : at;
      if (isPlain) this.addWord(text, start, end, font, hasLigatures, position);
      else this.addRespelt(text.slice(start, end), font, hasLigatures, position);

      if (unit === SPACE) {
        if (hasLigatures) galley.addGap((space ??= this.styles.space(font)), wrapping === 'prose');
        else this.addWord(text, at, at + 1, font, false, position);
      } else if (unit === HYPHEN) {
        const isPartOfOption = this.style.keepsOptionsWhole && (!hasLigatures || at === start);
        if (wrapping === 'prose' && !isPartOfOption) galley.endHyphen();
      }
    }
  }

  private addSymbol({ text, style, fallback, isEscape, position }: VisibleRun): void {
    const font = this.style.fonts[style];
    if (fallback && !font.has(text)) this.addRuns(fallback, 'fallback');
    else if (isEscape) this.addWord(text, 0, text.length, font, true, position);
    else this.word(text, position, style);
  }

  private addQuote(run: VisibleRun): void {
    const { style, position } = run;
    const font = this.style.fonts[style];
    const pair = this.quotesOfFont.get(font) ?? preferred(this.options.quotes, (text) => font.has(text));
    this.quotesOfFont.set(font, pair);
    const quote = textOfRun(run, pair);
    this.countRepeated(quote.length, position);
    this.word(quote, position, style);
  }

  private addRespelt(word: string, font: Font, joins: boolean, position: Position): void {
    const text = this.speller.spell(word, font);
    this.galley.addToWord();
    this.addWord(text, 0, text.length, font, joins, position);
  }

  private addWord(text: string, start: number, end: number, font: Font, joins: boolean, position: Position): void {
    if (start === end) return;
    const { stream } = this.galley;
    this.galley.addToWord();
    stream.expect(end - start);
    let width = 0;
    let previous: Glyph | undefined;
    for (let at = start; at < end;) {
      const unit = text.charCodeAt(at++);
      let glyph = unit < ASCII_END ? font.ascii[unit] : undefined;
      if (glyph === undefined) {
        const codePoint = text.codePointAt(at - 1) ?? unit;
        if (codePoint !== unit) at++;
        if (codePoint === SOFT_HYPHEN) continue;
        glyph = font.glyph(codePoint) ?? this.speller.substitute(codePoint, font, position);
        if (glyph && codePoint >= FIRST_UNSHAPED) this.unshaped.check(codePoint, position);
      }
      for (; glyph?.mayJoin && joins && at < end; at++) {
        const joined = font.ligature(glyph, text.charCodeAt(at));
        if (!joined) break;
        glyph = joined;
      }
      if (glyph !== undefined) {
        const kerning = previous === undefined ? 0 : previous.kerningBefore(glyph);
        if (kerning !== 0) stream.kern(kerning);
        stream.add(glyph.encoding, glyph.code);
        width += glyph.width + kerning;
      }
      previous = glyph;
    }
    this.galley.advance(width);
  }
}
