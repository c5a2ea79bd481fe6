import { LIMITS } from '../../diagnostics/limits.js';
import {
  alternatives,
  boolean,
  fileName,
  integer,
  oneOf,
  perLevel,
  quotes,
  showArguments,
} from '../../document/settings/kinds.js';
import { added, BadSetting, defineSettings, type Setting, type ValuesOf } from '../../document/settings/setting.js';
import { upToEmpty } from '../../syntax/arguments.js';
import { paperSize } from './sizes.js';

const MOST_COLUMNS = 100;
const LARGEST_FONT_SIZE = 1000;

/** A length in points, which may have a fraction. As in Halibut, what does not start with a number is 0. */
function points(initial: number, description: string, min: number = -LIMITS.measure): Setting<number, number> {
  return {
    description,
    syntax: '{points}',
    shownDefault: showArguments([initial]),
    initial,
    read({ args: [arg = ''] }) {
      const value = Number.parseFloat(arg) || 0;
      if (value >= min && value <= LIMITS.measure) return value;
      throw new BadSetting(`must be from ${min} to ${LIMITS.measure} points`, {
        severity: 'error',
        code: 'setting-out-of-range',
      });
    },
  };
}

function fontSize(initial: number, of: string): Setting<number, number> {
  const description = `The size of ${of}, in whole points.`;
  return { ...integer(initial, description, { min: 1, max: LARGEST_FONT_SIZE }), syntax: '{points}' };
}

/** As 0xRRGGBB. */
function colour(initial: number, description: string): Setting<number, string> {
  return {
    description,
    syntax: '{#rrggbb}',
    shownDefault: `{#${initial.toString(16).padStart(6, '0')}}`,
    initial,
    read({ args: [arg = ''] }) {
      const [, digits] = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(arg) ?? [];
      if (digits) return Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
      throw new BadSetting(`cannot be \`${arg}\``, { help: 'write a colour in hexadecimal, such as `#0b63c5`' });
    },
  };
}

/** A setting whose default depends on the theme. */
function unset<Value, Input>(setting: Setting<Value, Input>): Setting<Value | undefined, Input> {
  return { ...setting, initial: undefined, shownDefault: '' };
}

/** PostScript names. */
export interface FontNames {
  readonly names: readonly [normal: string, emphasis: string, strong: string, code: string];
  /** The last of exactly three names. Halibut takes it for the strong font, but its manual says it is for code. */
  readonly third?: string;
}

function fonts(
  names: FontNames['names'],
  description: string,
  syntax = '{normal}{emphasis}{strong}{code}',
): Setting<FontNames, string | readonly string[]> {
  return {
    description: `${description} Those left out stay as they are.`,
    syntax,
    shownDefault: showArguments(names),
    initial: { names },
    read({ args }, { names: old, third }) {
      const given = upToEmpty(args);
      const [normal = old[0], emphasis = old[1], strong = old[2], code = old[3]] = given;
      if (given.length >= 3) third = given.length === 3 ? strong : undefined;
      return { names: [normal, emphasis, strong, code], third };
    },
  };
}

const HEADING_FONTS = ['Helvetica-Bold', 'Helvetica-BoldOblique', 'Helvetica-Bold', 'Courier-Bold'] as const;

const SECTION_SIZES = [16, 14, 13];

const layoutSettings = {
  'paper-theme': added(
    oneOf(
      ['classic', 'modern'],
      'classic',
      'The look of the pages. `modern` has its own defaults for the other settings.',
    ),
  ),
  'paper-accent': added(colour(0x0b63c5, 'The colour of links, numbers and rules in the modern theme.')),
  'paper-size': added(paperSize),
  'paper-page-width': points(595, 'The width of the paper.', 1),
  'paper-page-height': points(842, 'The height of the paper.', 1),
  'paper-left-margin': points(72, 'The left margin, which holds the numbers of sections.'),
  'paper-top-margin': points(72, 'The top margin.'),
  'paper-right-margin': points(72, 'The right margin.'),
  'paper-bottom-margin': points(108, 'The bottom margin, which holds the page number.'),
  'paper-base-leading': points(1, 'The space between the lines of a paragraph.'),
  'paper-base-para-spacing': points(10, 'The space between paragraphs.'),
  'paper-list-indent': points(6, "The indent of a list item's bullet or number."),
  'paper-listitem-indent': points(18, "The further indent of a list item's text."),
  'paper-quote-indent': points(18, 'The indent of a `\\quote`.'),
  'paper-chapter-top-space': points(72, "The space above a chapter's heading."),
  'paper-chapter-underline-thickness': points(3, "The thickness of the rule under a chapter's heading."),
  'paper-chapter-underline-depth': points(14, "From the baseline of a chapter's heading to the bottom of its rule."),
  'paper-sect-num-left-space': points(12, "From a section's number to its heading."),
  'paper-contents-depth': added(
    unset(
      integer(
        2,
        'The levels of heading in the table of contents: 1 for chapters only, 0 for no table. By default all, or 2 in the modern theme.',
        { min: 0 },
      ),
    ),
  ),
  'paper-contents-indent-step': points(24, 'The indent of each level in the table of contents.'),
  'paper-contents-margin': points(84, 'The room kept for page numbers in the table of contents.'),
  'paper-leader-separation': points(12, 'From one dot to the next in the table of contents.', 1),
  'paper-footer-distance': points(32, 'From the bottom margin down to the baseline of the page number.'),
  'paper-index-columns': integer(2, 'The number of columns in the index.', { min: 1, max: MOST_COLUMNS }),
  'paper-index-gutter': points(36, 'The space between the columns of the index.'),
  'paper-index-minsep': points(18, 'The least space between an index term and page numbers on the same line.'),
  'paper-rule-thickness': points(1, 'The thickness of a `\\rule`.'),
  'paper-base-fonts': fonts(['Times-Roman', 'Times-Italic', 'Times-Bold', 'Courier'], 'The fonts of body text.'),
  'paper-base-font-size': fontSize(12, 'body text'),
  'paper-code-fonts': fonts(
    ['Courier-Bold', 'Courier-Oblique', 'Courier', 'Courier'],
    'The fonts of code paragraphs.',
    '{bold}{italic}{normal, if of fixed pitch}{normal}',
  ),
  'paper-code-font-size': fontSize(12, 'code paragraphs'),
  'paper-title-fonts': fonts(HEADING_FONTS, 'The fonts of the title.'),
  'paper-title-font-size': fontSize(24, 'the title'),
  'paper-chapter-fonts': fonts(HEADING_FONTS, "The fonts of chapters' headings."),
  'paper-chapter-font-size': fontSize(20, "chapters' headings"),
  'paper-section-fonts': perLevel(
    fonts(HEADING_FONTS, "The fonts of sections' headings."),
    SECTION_SIZES.map(() => ({ names: HEADING_FONTS })),
  ),
  'paper-section-font-size': {
    ...perLevel(fontSize(16, "sections' headings"), SECTION_SIZES),
    shownDefault: '{0}{16}, {1}{14}, {2}{13}',
  },
  'paper-pagenum-font-size': fontSize(12, 'page numbers'),
  'paper-fallback-fonts': {
    ...alternatives([], 'Fonts to try, in order, for a character that has neither a glyph nor fallback text.'),
    syntax: '{font}...',
  },
  'paper-bullet': alternatives(['\u2022', '-'], 'The bullet of a list item: the first that the font has.'),
  'paper-quotes': quotes([
    ['\u2018', '\u2019'],
    ["'", "'"],
  ]),
};

/** What the two formats share. Names are given whole, since each format has two prefixes. */
export const paperSettings = defineSettings({ prefixes: [''], settings: layoutSettings });

export const pdfSettings = defineSettings({
  prefixes: [''],
  settings: {
    'pdf-filename': fileName('output.pdf', 'The name of the PDF file.'),
    'pdf-tagged': added(
      unset(boolean(false, 'Whether to tag the structure, for screen readers. By default, only in the modern theme.')),
    ),
    ...layoutSettings,
  },
});

export const psSettings = defineSettings({
  prefixes: [''],
  settings: { 'ps-filename': fileName('output.ps', 'The name of the PostScript file.'), ...layoutSettings },
});

export type PaperSettings = ValuesOf<typeof paperSettings>;
