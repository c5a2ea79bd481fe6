import type { Position } from '../../diagnostics/problem.js';
import type { Inline, Section } from '../../document/model.js';
import { atLevel } from '../../document/settings/read.js';
import { runsOf } from '../../layout/runs.js';
import { displayWidth } from '../../layout/width.js';
import { wrap } from '../../layout/wrap.js';
import { underlined } from '../fixed-width/drawing.js';
import type { InlineSetter } from '../fixed-width/inlines.js';
import type { OutputSize } from '../output-size.js';
import type { Repertoire } from '../repertoire.js';
import type { Alignment } from './alignment.js';
import type { TextSettings } from './settings.js';

interface HeadingStyle {
  readonly align: Alignment;
  readonly underline: string;
  readonly numeric: boolean;
  readonly showsNumber: boolean;
  readonly suffix: string;
}

export class HeadingSetter {
  /** By depth, from chapters down. */
  private readonly styles: readonly HeadingStyle[];
  private readonly titleUnderline: string;

  constructor(
    private readonly settings: TextSettings,
    private readonly inlines: InlineSetter,
    private readonly size: OutputSize,
    repertoire: Repertoire,
    positionOf: (key: keyof TextSettings) => Position,
  ) {
    this.titleUnderline = repertoire.choose(settings['title-underline'], positionOf('title-underline'));
    const chapter = {
      align: settings['chapter-align'],
      underline: repertoire.choose(settings['chapter-underline'], positionOf('chapter-underline')),
      numeric: settings['chapter-numeric'],
      showsNumber: settings['chapter-shownumber'],
      suffix: repertoire.keep(settings['chapter-suffix'], positionOf('chapter-suffix')),
    };
    const [underlinePosition, suffixPosition] = [positionOf('section-underline'), positionOf('section-suffix')];
    const sections = settings['section-align'].map((align, level) => ({
      align,
      underline: repertoire.choose(atLevel(settings['section-underline'], level), underlinePosition),
      numeric: atLevel(settings['section-numeric'], level),
      showsNumber: atLevel(settings['section-shownumber'], level),
      suffix: repertoire.keep(atLevel(settings['section-suffix'], level), suffixPosition),
    }));
    this.styles = [chapter, ...sections];
  }

  title(title: readonly Inline[]): string {
    return this.heading('', title, this.settings['title-align'], this.titleUnderline);
  }

  section({ depth, number, label, title }: Section): string {
    const { align, underline, numeric, showsNumber, suffix } = atLevel(this.styles, depth - 1);
    const prefix = number !== undefined && showsNumber ? (numeric ? number : this.inlines.line(label)) + suffix : '';
    return this.heading(prefix, title, align, underline);
  }

  private heading(prefix: string, title: readonly Inline[], align: Alignment, underline: string): string {
    const margin = this.settings.indent + this.settings.width;
    const prefixWidth = displayWidth(prefix);
    const indent = align === 'leftplus' ? this.settings.indent : 0;
    const firstIndent = align === 'leftplus' ? Math.max(indent - prefixWidth, 0) : 0;
    const lines = wrap(this.inlines.pieces(runsOf(title)), margin - firstIndent - prefixWidth, margin - indent);
    const set = lines.map((words, index) => {
      const line = index === 0 ? prefix + words : words;
      const left = index === 0 ? firstIndent : indent;
      const column = align === 'centre' ? Math.floor((margin - displayWidth(line)) / 2) : left;
      return this.size.counted(underlined(line, underline, column), title[0].position);
    });
    return `${set.join('')}\n`;
  }
}
