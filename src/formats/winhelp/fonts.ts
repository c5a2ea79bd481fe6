import type { RunStyle } from '../../layout/runs.js';
import type { Command, Font } from './container/model.js';

const BODY: Font = { face: 'Times New Roman', family: 'roman', points: 12 };
const CODE: Font = { face: 'Courier New', family: 'modern', points: 12 };
const HEADING: Font = { face: 'Arial', family: 'roman', points: 15, isBold: true };

const FONTS_BY_NAME = {
  body: BODY,
  bodyItalic: { ...BODY, isItalic: true },
  bodyBold: { ...BODY, isBold: true },
  code: CODE,
  codeItalic: { ...CODE, isItalic: true },
  codeBold: { ...CODE, isBold: true },
  heading: HEADING,
  headingItalic: { ...HEADING, isItalic: true },
  headingBold: HEADING,
  headingCode: { ...CODE, points: HEADING.points, isBold: true },
  // Spaces in this font draw a line.
  rule: { face: CODE.face, family: 'swiss', points: 9, isStruckOut: true },
} satisfies Record<string, Font>;

export const FONTS: readonly Font[] = Object.values(FONTS_BY_NAME);

/** The command that changes to each font. */
export const USE_FONT = Object.fromEntries(
  Object.keys(FONTS_BY_NAME).map((name, fontNumber) => [name, { kind: 'font', fontNumber }]),
) as Readonly<Record<keyof typeof FONTS_BY_NAME, Command>>;

export type FontSet = Readonly<Record<RunStyle, Command>>;

export const BODY_FONTS: FontSet = {
  plain: USE_FONT.body,
  emphasis: USE_FONT.bodyItalic,
  strong: USE_FONT.bodyBold,
  code: USE_FONT.code,
  weakCode: USE_FONT.code,
};

export const HEADING_FONTS: FontSet = {
  plain: USE_FONT.heading,
  emphasis: USE_FONT.headingItalic,
  strong: USE_FONT.headingBold,
  code: USE_FONT.headingCode,
  weakCode: USE_FONT.headingCode,
};
