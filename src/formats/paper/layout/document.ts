// Lays out a whole document: the title and preamble, the contents, the chapters and the index.
import { NOWHERE, type Position, type Report } from '../../../diagnostics/problem.js';
import type { Block, Document, Section } from '../../../document/model.js';
import { positionOfSetting } from '../../../document/settings/read.js';
import type { RenderContext } from '../../format.js';
import { preferred } from '../../repertoire.js';
import { loadFaces } from '../fonts/catalogue.js';
import type { PictureSizer } from '../pictures/sizer.js';
import { paperSettings, type PaperSettings } from '../settings.js';
import { addBlock } from './body.js';
import { checkBounds } from './bounds.js';
import { Contents } from './contents.js';
import { Flow } from './flow.js';
import type { Frame, Place } from './frame.js';
import { Geometry } from './geometry.js';
import { addHeading, addOpening } from './headings.js';
import { addIndexEntry } from './index-entries.js';
import { CLASSIC } from './look.js';
import type { Layout, OutlineItem } from './model.js';
import { outlineOfSection, outlineText } from './outline.js';
import { Pages } from './pages.js';
import { checkFontNames, Styles } from './styles.js';
import type { Tools } from './tools.js';
import { Typesetter } from './typesetter.js';

/** PDF and PostScript look the same, so a build that wants both lays out once. */
export function layOut(document: Document, settings: PaperSettings, context: RenderContext): Promise<Layout> {
  return context.shared('paper-layout', async (report) => {
    const faces = await loadFaces(context.fonts, report);
    checkFontNames(document.directives, faces, report);
    const added = context.additions.length > 0 ? await import('./added/index.js') : undefined;
    const hasImages = context.additions.includes('image');
    const sizer = hasImages ? await (await import('../pictures/sizer.js')).pictureSizer(context, report) : undefined;
    return new Book(document, settings, context, new Styles(settings, faces), added, sizer, report).layOut();
  });
}

const PLACING_SETTINGS = [
  'paper-page-width',
  'paper-page-height',
  'paper-left-margin',
  'paper-top-margin',
  'paper-bottom-margin',
  'paper-chapter-top-space',
  'paper-footer-distance',
] as const;

const newPlace = (): Place => ({ page: 0, top: 0 });

class Book {
  private readonly tools: Tools;
  private readonly pages: Pages;
  private flow: Flow;
  private nextTitle = 0;
  private readonly titlePlace = newPlace();
  private readonly contentsPlace = newPlace();
  private readonly indexPlace = newPlace();

  constructor(
    private readonly document: Document,
    private readonly settings: PaperSettings,
    private readonly context: Pick<RenderContext, 'general' | 'quirks'>,
    styles: Styles,
    added: Tools['added'],
    sizer: PictureSizer | undefined,
    private readonly report: Report,
  ) {
    const geometry = new Geometry(settings, document);
    const bullet = preferred(settings['paper-bullet'], (text) => styles.body.fonts.plain.has(text));
    const typesetter = new Typesetter(
      styles,
      {
        quotes: settings['paper-quotes'],
        alignment: 'justify',
        linkColour: undefined,
        isTagged: false,
        pictureOf: (image) => sizer?.(image, geometry),
      },
      report,
    );
    this.tools = { geometry, styles, typesetter, bullet, look: CLASSIC, added };
    this.pages = new Pages(geometry);
    this.flow = new Flow(geometry);
  }

  layOut(): Layout {
    const { document } = this;
    const { geometry, styles, typesetter } = this.tools;
    const contents = new Contents(this.tools);
    this.addBlocks(document.preamble, undefined);
    if (document.chapters.length > 0) this.addContents(contents);
    for (const section of document.sections) {
      if (section.depth === 1) this.endPage();
      addHeading(this.flow, section, this.tools);
      this.addBlocks(section.blocks, section);
    }
    this.endPage();
    this.pages.locatePlaces();
    if (document.index.length > 0) this.addIndex();
    contents.addPageNumbers();
    if (this.pages.all.length === 0) this.pages.addBlank();
    this.pages.all.forEach((page, index) => page.items.push(this.footer(page, index + 1)));
    checkBounds(this.pages.all, (edge) => this.causeOfOverflow(edge === 'right'), this.report);

    return {
      width: geometry.length('paper-page-width'),
      height: geometry.length('paper-page-height'),
      pages: this.pages.all,
      glyphs: typesetter.galley.stream.toBytes(),
      encodings: styles.encodings,
      outline: this.outline(),
      destinations: new Map([...document.targets].map(([keyword, target]) => [keyword, typesetter.placeOf(target)])),
      placeOfSection: (section) => typesetter.placeOf(section),
    };
  }

  /** Of the things that show no node, only a title is likely to be too wide. The others go where settings put them. */
  private causeOfOverflow(isTooWide: boolean): Position {
    const { titles, directives } = this.document;
    const title = titles.at(0)?.at(0)?.position ?? NOWHERE;
    const setting = positionOfSetting(paperSettings, directives, ...PLACING_SETTINGS);
    return setting === NOWHERE || (isTooWide && title !== NOWHERE) ? title : setting;
  }

  private endPage(): void {
    if (this.tools.added) this.tools.added.fillPages(this.flow, this.pages, this.tools);
    else this.pages.addChapter(this.flow);
    this.flow = new Flow(this.tools.geometry);
  }

  private addBlocks(blocks: readonly Block[], section: Section | undefined): void {
    for (let index = 0; index <= blocks.length; index++) {
      this.addTitlesAt(section, index);
      if (index < blocks.length) addBlock(this.flow, blocks[index], this.tools);
    }
  }

  /** A title starts a page wherever it stands. */
  private addTitlesAt(section: Section | undefined, index: number): void {
    const { titles } = this.document;
    const { titlePlaces } = this.context.quirks;
    const { typesetter, styles, geometry } = this.tools;
    for (; this.nextTitle < titles.length; this.nextTitle++) {
      const place = titlePlaces[this.nextTitle];
      if (place.section !== section || place.index > index) return;
      const lines = typesetter.begin(styles.title).inlines(titles[this.nextTitle]).lines(0, geometry.width);
      if (this.nextTitle === 0) lines[0].addPlace(this.titlePlace);
      this.endPage();
      addOpening(this.flow, lines, this.tools);
    }
  }

  private addOpening(word: string, place: Place): void {
    const { typesetter, styles } = this.tools;
    const line = typesetter.begin(styles.chapter).word(word).line();
    line.addPlace(place);
    this.endPage();
    addOpening(this.flow, [line], this.tools);
  }

  private addContents(contents: Contents): void {
    const { typesetter } = this.tools;
    this.addOpening(this.context.general.contents, this.contentsPlace);
    typesetter.recordsMarks = false;
    for (const section of this.document.sections) contents.addSection(this.flow, section);
    if (this.document.index.length > 0) contents.addWord(this.flow, this.context.general.index, this.indexPlace);
    typesetter.recordsMarks = true;
  }

  private addIndex(): void {
    this.addOpening(this.context.general.index, this.indexPlace);
    const entries = new Flow(this.tools.geometry, this.tools.geometry.columnWidth);
    this.tools.typesetter.recordsMarks = false;
    for (const entry of this.document.index) addIndexEntry(entries, entry, this.tools);
    const first = this.pages.all.length;
    this.pages.addColumns(this.flow, entries, this.settings['paper-index-columns']);
    this.pages.locatePlaces(first);
  }

  private footer(page: Frame, number: number): Frame {
    const { typesetter, styles, geometry } = this.tools;
    const line = typesetter.begin(styles.pageNumber).word(String(number)).line();
    line.x = geometry.left + Math.round((geometry.width - line.width) / 2);
    line.y = page.height - geometry.bottom + geometry.length('paper-footer-distance') - line.height;
    return line;
  }

  private outline(): OutlineItem[] {
    const { chapters, index, titles } = this.document;
    const leaf = (title: string, place: Place): OutlineItem => ({ title, place, isOpen: false, children: [] });
    const children = chapters.map((chapter) =>
      outlineOfSection(chapter, (each) => this.tools.typesetter.placeOf(each)),
    );
    if (chapters.length > 0) children.unshift(leaf(this.context.general.contents, this.contentsPlace));
    if (index.length > 0) children.push(leaf(this.context.general.index, this.indexPlace));
    if (titles.length === 0) return children;
    return [{ title: outlineText(titles[0]), place: this.titlePlace, isOpen: true, children }];
  }
}
