import type { Block, IndexMark, Inline, ListItem, Section } from '../../document/model.js';
import { notDrawn } from '../../document/simplify.js';
import { spansOf } from '../../layout/code-spans.js';
import { runsAndAdditionsOf, runsOf, type AdditionRun, type Run } from '../../layout/runs.js';
import type { CodeLine } from '../../syntax/tree.js';
import { unhandled } from '../../syntax/walker.js';
import type { Command, Content, Paragraph } from './container/model.js';
import type { ContextIds } from './context-ids.js';
import { fallbackOf, type Encoder } from './encoder.js';
import { BODY_FONTS, HEADING_FONTS, USE_FONT, type FontSet } from './fonts.js';

/** In half points. */
const INDENT = 72;
const GAP = 12;
const RULE: Paragraph = { format: { spaceBelow: GAP, isCentred: true }, content: [USE_FONT.rule, '\xa0'.repeat(80)] };
const END_JUMP: Command = { kind: 'endJump' };
const NEW_LINE: Command = { kind: 'newLine' };
const TAB: Command = { kind: 'tab' };

/** The settings that paragraphs show, already encoded. */
interface Punctuation {
  readonly bullet: string;
  readonly listSuffix: string;
  readonly sectionSuffix: string;
}

/** Turns headings and blocks into the paragraphs of topics. */
export class ParagraphBuilder {
  /** @param onIndexMark Hears of each mark that is shown. */
  constructor(
    private readonly encoder: Encoder,
    private readonly ids: ContextIds,
    private readonly punctuation: Punctuation,
    private readonly onIndexMark: (mark: IndexMark) => void,
  ) {}

  title(title: readonly Inline[]): Paragraph {
    return { format: {}, content: this.addText([], title, HEADING_FONTS) };
  }

  heading(section: Section): Paragraph {
    return { format: {}, content: this.addHeading([], section, HEADING_FONTS, true) };
  }

  /** A line that leads to a section. */
  menuItem(section: Section): Paragraph {
    const content = this.addHeading([{ kind: 'jump', contextId: this.ids.of(section) }], section, BODY_FONTS, false);
    content.push(END_JUMP);
    return { format: {}, content };
  }

  blocks(blocks: readonly Block[], leftIndent = 0, paragraphs: Paragraph[] = []): Paragraph[] {
    const format = { spaceBelow: GAP, leftIndent };
    for (const block of blocks) {
      switch (block.kind) {
        case 'paragraph':
        case 'copyright':
          paragraphs.push({ format, content: this.addText([], block.children) });
          break;
        case 'bibliographyEntry': {
          const content = this.addText([], block.label);
          content.push(' ');
          paragraphs.push({ format, content: this.addText(content, block.children) });
          break;
        }
        case 'codeBlock':
          block.lines.forEach((line, index, { length }) => {
            paragraphs.push({ format: index === length - 1 ? format : { leftIndent }, content: this.codeLine(line) });
          });
          break;
        case 'rule':
          paragraphs.push(RULE);
          break;
        case 'blockQuote':
          this.blocks(block.blocks, leftIndent + INDENT, paragraphs);
          break;
        case 'list':
          for (const item of block.items) {
            paragraphs.push(this.listItem(item, leftIndent));
            if (item.blocks) this.blocks(item.blocks, leftIndent + INDENT, paragraphs);
          }
          break;
        default:
          notDrawn(block);
      }
    }
    return paragraphs;
  }

  private listItem({ type, number, children }: ListItem, outerIndent: number): Paragraph {
    const leftIndent = type === 'term' ? outerIndent : outerIndent + INDENT;
    if (type === 'term' || type === 'description') {
      return { format: { spaceBelow: GAP, leftIndent }, content: this.addText([], children) };
    }
    const { bullet, listSuffix } = this.punctuation;
    const marker = type === 'bullet' ? [bullet] : [USE_FONT.body, `${number}${listSuffix}`];
    return {
      format: { spaceBelow: GAP, leftIndent, firstLineIndent: -INDENT / 2, tabStop: INDENT },
      content: this.addText([USE_FONT.body, ...marker, TAB], children),
    };
  }

  private codeLine(line: CodeLine): Content {
    const content: Content = [];
    for (const { text, mark } of spansOf(line)) {
      const font = mark === 'i' ? USE_FONT.codeItalic : mark === 'b' ? USE_FONT.codeBold : USE_FONT.code;
      content.push(font, this.encoder.text(text, line.position));
    }
    return content;
  }

  private addHeading(content: Content, { label, title }: Section, fonts: FontSet, isLive: boolean): Content {
    if (label.length > 0) {
      this.addRuns(content, runsOf(label), fonts, isLive);
      content.push(fonts.plain, this.punctuation.sectionSuffix);
    }
    return this.addRuns(content, runsOf(title), fonts, isLive);
  }

  private addText(content: Content, inlines: readonly Inline[], fonts = BODY_FONTS): Content {
    return this.addRuns(content, runsAndAdditionsOf(inlines), fonts, true);
  }

  /** @param isLive Whether references jump and index marks count, as they do not in a copy of a heading. */
  private addRuns(content: Content, runs: readonly (Run | AdditionRun)[], fonts: FontSet, isLive: boolean): Content {
    // As in Halibut, a fallback keeps its own note of the font, so the one that it ends in stays in force.
    let font: Command | undefined;
    for (let at = 0; at < runs.length; at++) {
      const run = runs[at];
      switch (run.kind) {
        case 'linkStart':
        case 'linkEnd':
          break;
        case 'addition':
          content.push(run.node.kind === 'lineBreak' ? NEW_LINE : notDrawn(run.node));
          break;
        case 'indexMark':
          if (isLive) this.onIndexMark(run.node);
          break;
        case 'referenceStart':
        case 'referenceEnd': {
          const { target } = run.node;
          const section = target.kind === 'section' ? target : target.section;
          if (!isLive || !section || target.kind === 'listItem') break;
          content.push(run.kind === 'referenceStart' ? { kind: 'jump', contextId: this.ids.of(section) } : END_JUMP);
          break;
        }
        case 'text':
        case 'symbol':
        case 'openQuote':
        case 'closeQuote': {
          if (font !== fonts[run.style]) content.push((font = fonts[run.style]));
          const fallback = fallbackOf(run);
          if (fallback) this.addRuns(content, fallback, fonts, isLive);
          else content.push(this.encoder.run(run));
          break;
        }
        default:
          unhandled(run);
      }
    }
    return content;
  }
}
