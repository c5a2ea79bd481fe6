// Lays out a whole document: the title and preamble, the contents, the chapters and the index.
import { NOWHERE, type Position, type Report } from '../../../diagnostics/problem.js';
import type { Block, Document, Section } from '../../../document/model.js';
import { plainText } from '../../../document/plain-text.js';
import { positionOfSetting } from '../../../document/settings/read.js';
import type { RenderContext } from '../../format.js';
import { paperSettings, type PaperSettings } from '../settings.js';
import { addBlock } from './body.js';
import { checkBounds } from './bounds.js';
import { Contents } from './contents.js';
import { Flow } from './flow.js';
import type { Place } from './frame.js';
import type { Layout, OutlineItem } from './model.js';
import { outlineOfSection, outlineText } from './outline.js';
import { pageLabels } from './page-labels.js';
import { Pages } from './pages.js';
import type { Bound, ContentsEntry, PageLabel, Tools } from './tools.js';

const PLACING_SETTINGS = [
  'paper-size',
  'paper-page-width',
  'paper-page-height',
  'paper-left-margin',
  'paper-top-margin',
  'paper-bottom-margin',
  'paper-chapter-top-space',
  'paper-footer-distance',
] as const;

const newPlace = (): Place => ({ page: 0, top: 0 });

export class Book {
  private readonly contentsDepth: number;
  private readonly parts: Bound['parts'][number][] = [];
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
    private readonly tools: Tools,
    private readonly report: Report,
  ) {
    this.pages = new Pages(tools.geometry);
    this.flow = new Flow(tools.geometry);
    this.contentsDepth =
      document.chapters.length > 0 ? (settings['paper-contents-depth'] ?? tools.look.contentsDepth) : 0;
  }

  layOut(): Layout {
    const { document, tools } = this;
    const { geometry, styles, typesetter, look } = tools;
    const contents = new Contents(tools);
    this.addBlocks(document.preamble, undefined);
    if (this.contentsDepth > 0) this.addContents(contents);
    this.endPage();
    const frontPages = look.hasFrontMatter && document.chapters.length > 0 ? this.pages.all.length : 0;
    const labelOf = pageLabels(frontPages);
    for (const section of document.sections) {
      if (section.depth === 1) this.endPage();
      look.addHeading(this.flow, section, tools);
      this.addBlocks(section.blocks, section);
    }
    this.endPage();
    this.pages.locatePlaces();
    typesetter.recordsMarks = false;
    if (document.index.length > 0) this.addIndex(labelOf);
    contents.addPageNumbers(labelOf);
    if (this.pages.all.length === 0) this.pages.addBlank();
    look.furnish({ document, pages: this.pages.all, labelOf, parts: this.parts }, tools);
    checkBounds(this.pages.all, (edge) => this.causeOfOverflow(edge === 'right'), this.report);

    return {
      width: geometry.length('paper-page-width'),
      height: geometry.length('paper-page-height'),
      pages: this.pages.all,
      frontPages,
      glyphs: typesetter.galley.stream.toBytes(),
      encodings: styles.encodings,
      title: plainText(document.titles.at(0) ?? []),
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
    const { document, tools } = this;
    for (; this.nextTitle < document.titles.length; this.nextTitle++) {
      const isFirst = this.nextTitle === 0;
      const place = this.context.quirks.titlePlaces[this.nextTitle];
      if (!(isFirst && tools.look.hasFrontMatter) && (place.section !== section || place.index > index)) return;
      this.startPage('Title', isFirst ? this.titlePlace : newPlace(), () =>
        tools.look.addTitle(this.flow, document.titles[this.nextTitle], document, tools),
      );
    }
  }

  private startPage(role: 'Title' | 'H1', place: Place, addHeading: () => void): void {
    this.endPage();
    this.flow.box(undefined, { tag: { role } }, addHeading);
    this.flow.slices[0].frame.addPlace(place);
  }

  private addOpening(word: string, place: Place): void {
    this.startPage('H1', place, () => this.tools.look.addOpening(this.flow, word, this.tools));
    this.parts.push({ word, place });
  }

  private addContents(contents: Contents): void {
    const { document, tools } = this;
    const { typesetter, look } = tools;
    const entries: ContentsEntry[] = document.sections
      .filter(({ depth }) => depth <= this.contentsDepth)
      .map((section) => ({ section, title: section.title, place: typesetter.placeOf(section) }));
    if (document.index.length > 0) entries.push({ title: this.context.general.index, place: this.indexPlace });
    this.addOpening(this.context.general.contents, this.contentsPlace);
    typesetter.recordsMarks = false;
    this.flow.box(undefined, { tag: { role: 'TOC' } }, () => look.addContents(this.flow, entries, contents.add, tools));
    typesetter.recordsMarks = true;
  }

  private addIndex(labelOf: PageLabel): void {
    const { document, tools } = this;
    const { geometry, look } = tools;
    this.addOpening(this.context.general.index, this.indexPlace);
    const entries = new Flow(geometry, geometry.columnWidth);
    entries.box(undefined, { tag: { role: 'Index' } }, () => look.addIndex(entries, document.index, labelOf, tools));
    const first = this.pages.all.length;
    this.pages.addColumns(this.flow, entries, this.settings['paper-index-columns'], look.alignment === 'justify');
    this.pages.locatePlaces(first);
  }

  private outline(): OutlineItem[] {
    const { chapters, index, titles } = this.document;
    const leaf = (title: string, place: Place): OutlineItem => ({ title, place, isOpen: false, children: [] });
    const children = chapters.map((chapter) =>
      outlineOfSection(chapter, (each) => this.tools.typesetter.placeOf(each)),
    );
    if (this.contentsDepth > 0) children.unshift(leaf(this.context.general.contents, this.contentsPlace));
    if (index.length > 0) children.push(leaf(this.context.general.index, this.indexPlace));
    if (titles.length === 0) return children;
    return [{ title: outlineText(titles[0]), place: this.titlePlace, isOpen: true, children }];
  }
}
