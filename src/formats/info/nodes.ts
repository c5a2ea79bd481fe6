import type { Position, Report } from '../../diagnostics/problem.js';
import type { Document, Inline, Section } from '../../document/model.js';
import { directParent } from '../../document/outline.js';
import { atLevel, positionOfSetting } from '../../document/settings/read.js';
import { generalSettings } from '../../document/settings/general.js';
import { runsOf } from '../../layout/runs.js';
import { displayWidth } from '../../layout/width.js';
import { wrap } from '../../layout/wrap.js';
import { copyrightsOf } from '../copyrights.js';
import { BlockSetter, type Extras } from '../fixed-width/blocks.js';
import { underlined } from '../fixed-width/drawing.js';
import type { OutputSize } from '../output-size.js';
import type { Repertoire } from '../repertoire.js';
import type { InfoNode } from './files.js';
import { indexLines } from './index-node.js';
import { NodeNames, noteTo, oneLine, TOP } from './node-names.js';
import { infoSettings, type InfoSettings } from './settings.js';

const TITLE_DEPTH = 0;
const CHAPTER_DEPTH = 1;

/** Sets the text of an Info document. */
export class NodeSetter {
  readonly names: NodeNames;
  private readonly blocks: BlockSetter;
  private readonly suffix: string;
  /** By depth: the title, chapters, then sections. */
  private readonly underlines: readonly string[];

  constructor(
    private readonly document: Document,
    private readonly settings: InfoSettings,
    private readonly repertoire: Repertoire,
    private readonly size: OutputSize,
    report: Report,
    extras: Extras,
  ) {
    const positionOf = (key: keyof InfoSettings): Position => positionOfSetting(infoSettings, document.directives, key);
    this.blocks = new BlockSetter(settings, repertoire, size, {
      margin: settings.width,
      positionOf,
      ...extras,
      referenceText: (target) => (target.kind === 'section' ? noteTo(this.names.of(target)) : undefined),
    });
    this.names = new NodeNames(document.sections, this.blocks.inlines, report);
    this.suffix = repertoire.keep(settings['section-suffix'], positionOf('section-suffix'));
    const sectionPosition = positionOf('section-underline');
    this.underlines = [
      repertoire.choose(settings.underline, positionOf('underline')),
      repertoire.choose(settings['chapter-underline'], positionOf('chapter-underline')),
      ...settings['section-underline'].map((underline) => repertoire.choose(underline, sectionPosition)),
    ];
  }

  /** The copyright notices and version IDs, which every file starts with. */
  notices(): string {
    const { blocks, document } = this;
    return blocks.set(copyrightsOf(document), 0) + blocks.versionIds(document);
  }

  /** In reading order, from the top to the index. */
  nodes(indexTitle: string): InfoNode[] {
    const { titles, preamble, sections } = this.document;
    const index = this.index(indexTitle);
    const top =
      titles.map((title) => this.heading('', title, TITLE_DEPTH)).join('') +
      this.blocks.set(preamble, 0) +
      this.menu(sections.filter((section) => directParent(section) === undefined)) +
      index.map(({ name }) => `* ${name}::\n`).join('');
    return [{ name: TOP, up: '(dir)', text: top }, ...sections.map((section) => this.section(section)), ...index];
  }

  private section(section: Section): InfoNode {
    const { label, title, depth, blocks, subsections } = section;
    const prefix = label.length > 0 ? this.blocks.inlines.line(label) + this.suffix : '';
    const text =
      this.heading(prefix, title, depth) + this.blocks.set(blocks, 0) + this.menu(subsections.filter(directParent));
    const up = this.size.counted(this.names.of(directParent(section)), section.position);
    return { name: this.names.of(section), up, text };
  }

  /** The index node, if there is anything to list. */
  private index(wantedTitle: string): InfoNode[] {
    const lines = indexLines(this.document, this.blocks.inlines, this.names, this.size, this.settings['index-width']);
    if (lines === '') return [];
    const position = positionOfSetting(generalSettings, this.document.directives, 'index');
    const title = this.repertoire.keep(wantedTitle, position) || generalSettings.settings.index.initial;
    return [
      {
        name: this.names.claim(title, position),
        up: TOP,
        text: `${underlined(title, this.underlines[CHAPTER_DEPTH])}\n${lines}`,
      },
    ];
  }

  private heading(prefix: string, title: readonly Inline[], depth: number): string {
    const { width } = this.settings;
    const underline = atLevel(this.underlines, depth);
    const lines = wrap(this.blocks.inlines.pieces(runsOf(title)), width - displayWidth(prefix), width);
    const set = lines.map((line, index) =>
      this.size.counted(underlined(index === 0 ? prefix + line : line, underline), title[0].position),
    );
    return `${set.join('')}\n`;
  }

  private menu(sections: readonly Section[]): string {
    let text = sections.length > 0 ? '* Menu:\n\n' : '';
    for (const section of sections) {
      text += `* ${this.names.of(section)}:: ${oneLine(this.blocks.inlines.line(section.title))}\n`;
    }
    return text;
  }
}
