import { FatalProblem } from '../../../diagnostics/problem.js';
import type { Document } from '../../../document/model.js';
import { positionOfSetting } from '../../../document/settings/read.js';
import { paperSettings, type PaperSettings } from '../settings.js';
import { POINT } from './frame.js';

type Key = keyof PaperSettings;
type LengthKey = { [Name in Key]: PaperSettings[Name] extends number ? Name : never }[Key];

const ACROSS: Key[] = ['paper-page-width', 'paper-left-margin', 'paper-right-margin'];
const DOWN: Key[] = ['paper-page-height', 'paper-top-margin', 'paper-bottom-margin'];

/** The measures of the settings, in the layout's units. Throws if they leave no room for text. */
export class Geometry {
  /** The edges of the text. */
  readonly left: number;
  readonly top: number;
  readonly bottom: number;
  readonly width: number;
  readonly leading: number;
  readonly paragraphSpacing: number;
  /** Above and below a table or a shaded box. Text has some room within its lines, which these lack. */
  readonly panelMargin: number;
  readonly columnWidth: number;

  constructor(
    private readonly settings: PaperSettings,
    { directives, index }: Document,
  ) {
    this.left = this.length('paper-left-margin');
    this.width = this.length('paper-page-width') - this.left - this.length('paper-right-margin');
    this.top = this.length('paper-page-height') - this.length('paper-top-margin');
    this.bottom = this.length('paper-bottom-margin');
    this.leading = this.length('paper-base-leading');
    this.paragraphSpacing = this.length('paper-base-para-spacing');
    this.panelMargin = Math.max(0, this.paragraphSpacing >> 1) + Math.round(this.length('paper-base-font-size') / 4);
    const columns = settings['paper-index-columns'];
    const gutters = (columns - 1) * this.length('paper-index-gutter');
    this.columnWidth = Math.floor((this.width - gutters) / columns);

    const impossible = (message: string, help: string, keys: Key[]): FatalProblem => {
      const position = positionOfSetting(paperSettings, directives, 'paper-size', ...keys);
      return new FatalProblem({ code: 'impossible-geometry', message, position, help });
    };
    const noRoom = (extent: string, keys: Key[]): FatalProblem => {
      const [page, first, second] = keys.map((key) => settings[key]);
      const message = `margins of ${first} and ${second} points leave no room for text on a page ${page} points ${extent}`;
      return impossible(message, `raise \`${keys[0]}\`, or lower \`${keys[1]}\` or \`${keys[2]}\``, keys);
    };
    const lineHeight = this.length('paper-base-font-size');
    if (this.width <= 0) throw noRoom('wide', ACROSS);
    if (this.top - this.bottom < lineHeight) throw noRoom('high', [...DOWN, 'paper-base-font-size']);
    if (index.length > 0 && this.columnWidth <= 0) {
      const keys: Key[] = [...ACROSS, 'paper-index-columns', 'paper-index-gutter'];
      const help = 'lower `paper-index-columns` or `paper-index-gutter`';
      throw impossible(`the gutters between ${columns} index columns leave no room for text`, help, keys);
    }
    for (const key of ['paper-base-leading', 'paper-base-para-spacing'] as const) {
      if (lineHeight + this.length(key) > 0) continue;
      const message = `\`${key}\` puts each line on or above the one before`;
      throw impossible(message, `make it more than ${-lineHeight / POINT}`, [key, 'paper-base-font-size']);
    }
  }

  length(key: LengthKey): number {
    return Math.round(this.settings[key] * POINT);
  }
}
