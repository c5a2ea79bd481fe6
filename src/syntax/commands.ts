/** A command that documents can use. */
export interface CommandInfo {
  /** Without the backslash. */
  readonly name: string;
  /** How many arguments in braces it needs. */
  readonly args: number;
  /** Whether it stands within a paragraph or starts one. */
  readonly level: 'inline' | 'paragraph';
  readonly help: string;
  /** The extension that adds it. */
  readonly extension?: string;
}

type Row = readonly [name: string, args: number, help: string];

const INLINE: readonly Row[] = [
  ['e', 1, 'Emphasised text.'],
  ['s', 1, 'Strong text.'],
  ['c', 1, 'Code, in quotes where the font cannot change.'],
  ['cw', 1, 'Code, never in quotes.'],
  ['cq', 1, 'Code, always in quotes.'],
  ['q', 1, 'Text in quotation marks.'],
  ['W', 2, 'A link: an address, then its text.'],
  ['k', 1, 'A reference to a keyword.'],
  ['K', 1, 'A reference that starts a sentence.'],
  ['i', 1, 'Text that is also an index term.'],
  ['ii', 1, 'Text that is also an index term, in lower case.'],
  ['I', 1, 'An index term that is not shown here.'],
  ['u', 0, 'The character with this hex code, then any fallback text in braces.'],
  ['date', 0, 'The date, with an optional strftime format in braces.'],
  ['#', 1, 'A comment.'],
  ['-', 0, 'A hyphen at which no line breaks.'],
  ['_', 0, 'A space at which no line breaks.'],
  ['.', 0, "Nothing: it ends a macro's name."],
];

const PARAGRAPH: readonly Row[] = [
  ['title', 0, "The document's title."],
  ['copyright', 0, 'A copyright notice.'],
  ['versionid', 0, 'A version, shown out of the way.'],
  ['preamble', 0, 'An ordinary paragraph (obsolete).'],
  ['C', 1, 'A chapter, with its keyword.'],
  ['A', 1, 'An appendix, with its keyword.'],
  ['U', 0, 'An unnumbered chapter.'],
  ['H', 1, 'A section, with its keyword.'],
  ['S', 1, 'A subsection, with its keyword. \\S2, \\S3 and so on go deeper.'],
  ['b', 0, 'A bulleted item.'],
  ['n', 0, 'A numbered item, with an optional keyword.'],
  ['dt', 0, 'A term in a description list.'],
  ['dd', 0, 'The description of a term.'],
  ['lcont', 1, 'More paragraphs for the item before.'],
  ['quote', 1, 'Quoted paragraphs.'],
  ['c', 0, 'A line of code. An \\e line below it marks bold (b) and italic (i).'],
  ['rule', 0, 'A horizontal rule.'],
  ['B', 1, 'A bibliography entry, with its keyword.'],
  ['BR', 1, 'What citations of an entry say.'],
  ['nocite', 1, 'Keeps bibliography entries that nothing cites.'],
  ['IM', 1, 'What the index shows for some tags.'],
  ['cfg', 1, 'A setting: its name, then its values.'],
  ['define', 1, 'A macro: its name, then its text.'],
  ['include', 1, 'Reads a file, or the matches of a glob, at this point.'],
  ['#', 0, 'A comment, to the end of the paragraph.'],
];

export const BUILT_IN_COMMANDS: readonly CommandInfo[] = [
  ...INLINE.map(([name, args, help]): CommandInfo => ({ name, args, level: 'inline', help })),
  ...PARAGRAPH.map(([name, args, help]): CommandInfo => ({ name, args, level: 'paragraph', help })),
];

export function isBuiltInCommand(name: string, level?: CommandInfo['level']): boolean {
  const listed = /^S\d+$/.test(name) ? 'S' : name;
  return BUILT_IN_COMMANDS.some((command) => command.name === listed && command.level === (level ?? command.level));
}

/** A name ends after a leading `u` and its hex digits, so no longer name can start with that letter. */
export function isCommandName(name: string): boolean {
  return /^(?!u.)[A-Za-z0-9]+$/.test(name);
}
