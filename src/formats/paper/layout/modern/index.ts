// The modern theme. It is loaded only for a document that asks for it.
import { tint, type Colour } from '../frame.js';
import { rule } from '../line.js';
import type { Look } from '../tools.js';
import { bold, scaled } from '../styles.js';
import { addCode } from './code.js';
import { addContents } from './contents.js';
import { addHeading, addOpening, addTitle } from './headings.js';
import { addIndex } from './index-entries.js';
import { furnish } from './margins.js';
import { BORDER, MUTED } from './palette.js';

export { defaultsFor } from './defaults.js';

/** However deep lists and quotations are nested, their text keeps this width. */
const NARROWEST_TEXT = 120_000;
const QUOTE_BAR = 2000;
const DESCENT = 3000;

export function modernLook(accent: Colour): Look {
  return {
    accent,
    border: BORDER,
    shade: tint(accent, 0.08),
    rule: BORDER,
    alignment: 'ragged',
    contentsDepth: 2,
    hasFrontMatter: true,
    hasTightTerms: true,
    widensTablesFrom: 0.5,
    quoteBackground: (indent) => (_width, height) => [
      { ...rule(0, QUOTE_BAR, height + DESCENT, BORDER), x: -Math.round((indent * 2) / 3) },
    ],
    indent: (flow, wanted) => Math.min(wanted, Math.max(0, flow.width - NARROWEST_TEXT)),
    styleOf(part, { styles: { body, code } }) {
      if (part === 'copyright') return { ...scaled(body, 0.9), colour: MUTED };
      const { fonts } = bold(body);
      return { ...body, fonts: { ...fonts, code: code.fonts.plain, weakCode: code.fonts.plain } };
    },
    addTitle,
    addOpening,
    addHeading,
    addCode,
    addContents,
    addIndex,
    furnish,
  };
}
