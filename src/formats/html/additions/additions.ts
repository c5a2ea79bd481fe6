// Draws the kinds of node that Halibut lacks.
import type { Report } from '../../../diagnostics/problem.js';
import type { Footnote, Image, Section } from '../../../document/model.js';
import { notDrawn } from '../../../document/simplify.js';
import type { CodeBlock } from '../../../syntax/tree.js';
import type { RenderedFile } from '../../format.js';
import { Detail, InlineWriter } from '../markup/inlines.js';
import type { Page } from '../plan/pages.js';
import type { AddedBlock, Additions, Look, Site } from '../site.js';
import { writeColouredCode } from './code.js';
import { writeFigure } from './figures.js';
import { writeFootnoteMark, writeFootnotes } from './footnotes.js';
import { isShownInHelp, reportNotShownInHelp } from './help-images.js';
import { imageFiles, writeImage } from './images.js';
import { writeNote } from './notes.js';
import { planAdditions, type Plan } from './plan.js';
import { Styling } from './styling.js';
import { stylesheetOf } from './stylesheet.js';
import { writeTable } from './tables.js';

export class SiteAdditions implements Additions {
  readonly site: Site;
  readonly css: string;
  readonly files: readonly RenderedFile[];
  private readonly plan: Plan;
  private readonly styling: Styling;

  constructor(
    site: Site,
    private readonly look: Look,
    report: Report,
  ) {
    this.site = { ...site, additions: this };
    this.plan = site.reuse('additions', [], () => planAdditions(site, look));
    this.styling = new Styling(site.dialect, look);
    const images = this.plan.images.filter((image) => this.shows(image));
    if (look === 'help') reportNotShownInHelp(this.plan.images, report);
    this.files = imageFiles(images);
    this.css = site.dialect.hasClasses ? stylesheetOf(look, images, site.dialect) : '';
  }

  block(block: AddedBlock, page: Page): string {
    const { styling } = this;
    const writer = this.writerOf(page);
    switch (block.kind) {
      case 'imageBlock':
        return `<p${styling.classes('image')}>${writer.write(block.children)}</p>\n`;
      case 'note':
        return writeNote(writer, styling, block);
      case 'table':
        return writeTable(writer, styling, block);
      case 'figure':
        return writeFigure(writer, styling, block);
      default:
        return notDrawn(block);
    }
  }

  inline(node: Image | Footnote, page: Page): string {
    if (node.kind === 'footnote') return writeFootnoteMark(this.site, this.styling, node, this.plan);
    const writer = this.writerOf(page);
    return this.shows(node) ? writeImage(writer, this.styling, node) : writer.write(node.children, Detail.text);
  }

  colouredCode(block: CodeBlock): string | undefined {
    return writeColouredCode(this.site, this.styling, block);
  }

  footnotesBefore(next: Section | undefined, page: Page): string {
    const footnotes = this.plan.footnotes.get(next ?? page);
    return footnotes ? writeFootnotes(this.writerOf(page), this.styling, footnotes, this.plan) : '';
  }

  private shows(image: Image): boolean {
    return this.look !== 'help' || isShownInHelp(image);
  }

  private writerOf(page: Page): InlineWriter {
    return new InlineWriter(this.site, page, this.look === 'fragment' ? Detail.links : Detail.indexMarks);
  }
}
