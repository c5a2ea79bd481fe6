import { BIBLIOGRAPHY } from './bibliography.js';
import { BLOCK_QUOTE } from './block-quote.js';
import { CAPTION } from './caption.js';
import { CHARACTER, UNBREAKABLES } from './characters.js';
import { CODE, CODE_LANGUAGE } from './code.js';
import type { InlineCommand, ParagraphCommand } from './command.js';
import { COMMENT, INLINE_COMMENT } from './comments.js';
import { DATE } from './date.js';
import { FOOTNOTE } from './footnote.js';
import { FRONT_MATTER } from './front-matter.js';
import { HEADINGS } from './headings.js';
import { IMAGE } from './image.js';
import { INCLUDE } from './include.js';
import { INDEX_REWRITE, INDEX_TERMS } from './index-terms.js';
import { LINE_BREAK } from './line-break.js';
import { LINK } from './links.js';
import { LISTS } from './lists.js';
import { DEFINE, NOTHING } from './macros.js';
import { NOTES } from './notes.js';
import { QUOTES } from './quotes.js';
import { REFERENCES } from './references.js';
import { RULE } from './rule.js';
import { SETTING } from './settings.js';
import { STYLES } from './styles.js';
import { CELL_MARKS, TABLES } from './tables.js';

const INLINE: readonly InlineCommand[] = [
  ...STYLES,
  ...QUOTES,
  LINK,
  ...REFERENCES,
  ...INDEX_TERMS,
  CHARACTER,
  DATE,
  INLINE_COMMENT,
  ...UNBREAKABLES,
  NOTHING,
  LINE_BREAK,
  IMAGE,
  FOOTNOTE,
  ...CELL_MARKS,
];

const PARAGRAPH: readonly ParagraphCommand[] = [
  ...FRONT_MATTER,
  ...HEADINGS,
  ...LISTS,
  BLOCK_QUOTE,
  CODE,
  CODE_LANGUAGE,
  ...NOTES,
  ...TABLES,
  CAPTION,
  RULE,
  ...BIBLIOGRAPHY,
  INDEX_REWRITE,
  SETTING,
  DEFINE,
  INCLUDE,
  COMMENT,
];

export const BUILT_IN_COMMANDS = [...INLINE, ...PARAGRAPH];

export const inlineCommand = finderOf(INLINE);
export const paragraphCommand = finderOf(PARAGRAPH);

/** Whether Halibut itself has the command, so that no extension can have its name. */
export function isHalibutCommand(name: string): boolean {
  return [inlineCommand(name), paragraphCommand(name)].some((command) => command && !command.isAddition);
}

function finderOf<Command extends InlineCommand | ParagraphCommand>(
  commands: readonly Command[],
): (name: string) => Command | undefined {
  const byName = new Map(commands.map((command) => [command.name, command]));
  const withVariants = commands.filter(({ variants }) => variants);
  return (name) => byName.get(name) ?? withVariants.find(({ variants }) => variants?.test(name));
}
