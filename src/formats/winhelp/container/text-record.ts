// A paragraph as |TOPIC stores it: its format and commands in one part, and the text around them in another.
import { contextHash } from './context-hash.js';
import type { Command, Content, Paragraph, ParagraphFormat } from './model.js';

const Opcode = { font: 0x80, endParagraph: 0x82, tab: 0x83, endJump: 0x89, jump: 0xe3, end: 0xff };
const COMMAND_SIZES = { font: 3, jump: 5, endJump: 1, tab: 1 };
const FormatFlag = {
  spaceBelow: 0x0004,
  leftIndent: 0x0010,
  firstLineIndent: 0x0040,
  tabStops: 0x0200,
  centred: 0x0800,
};
/** Two bytes of unknown meaning and an id, the same in every paragraph. */
const FORMAT_PREFIX = [0x00, 0x80, 0x00, 0x00];
/** What a compressed signed number adds to its value, by its size in bytes. */
const ONE_BYTE_BIAS = 0x40;
const TWO_BYTE_BIAS = 0x4000;
const LARGEST_MEASURE = TWO_BYTE_BIAS - 1;

/** The most that either part of a record holds. Halibut aborts beyond it. */
const PART_LIMIT = 4096;
/** More than a record needs for its format, for its ending and to close a jump. */
const OVERHEAD = 32;

/** The text part: a string before each command, each ending in a NUL. */
export function textOf(content: Content): string {
  let text = '';
  for (const item of content) text += typeof item === 'string' ? item : '\0';
  return `${text}\0\0`;
}

/** The other part: its own size, the length of the text, the format and the commands. */
export function commandsOf({ format, content }: Paragraph, textLength: number): number[] {
  const bytes = formatBytes(format);
  for (const item of content) {
    if (typeof item === 'string') continue;
    bytes.push(Opcode[item.kind]);
    if (item.kind === 'font') bytes.push(...u16(item.fontNumber));
    else if (item.kind === 'jump') bytes.push(...u32(contextHash(item.contextId)));
  }
  bytes.push(Opcode.endParagraph, Opcode.end);
  return u16((bytes.length + TWO_BYTE_BIAS) << 1).concat(compressedUnsigned(textLength), bytes);
}

function formatBytes({ spaceBelow, leftIndent, firstLineIndent, tabStop, isCentred }: ParagraphFormat): number[] {
  const flags =
    (spaceBelow === undefined ? 0 : FormatFlag.spaceBelow) |
    (leftIndent === undefined ? 0 : FormatFlag.leftIndent) |
    (firstLineIndent === undefined ? 0 : FormatFlag.firstLineIndent) |
    (tabStop === undefined ? 0 : FormatFlag.tabStops) |
    (isCentred ? FormatFlag.centred : 0);
  const bytes = [...FORMAT_PREFIX, ...u16(flags)];
  for (const measure of [spaceBelow, leftIndent, firstLineIndent]) {
    if (measure !== undefined) bytes.push(...compressedSigned(Math.min(measure, LARGEST_MEASURE)));
  }
  const tabStopCount = 1;
  if (tabStop !== undefined) bytes.push(...compressedSigned(tabStopCount), ...compressedUnsigned(tabStop));
  return bytes;
}

function u16(value: number): number[] {
  return [value & 0xff, (value >> 8) & 0xff];
}

function u32(value: number): number[] {
  return [...u16(value), ...u16(value >> 16)];
}

/** The lowest bit of a compressed number says whether a second byte follows. */
function compressedUnsigned(value: number): number[] {
  return value < 2 * ONE_BYTE_BIAS ? [value << 1] : u16((value << 1) | 1);
}

function compressedSigned(value: number): number[] {
  const isSmall = value >= -ONE_BYTE_BIAS && value < ONE_BYTE_BIAS;
  return isSmall ? [(value + ONE_BYTE_BIAS) << 1] : u16(((value + TWO_BYTE_BIAS) << 1) | 1);
}

/** The records for `paragraph`. One that is too long carries on in more records, each of which starts a new line. */
export function fitToRecords(paragraph: Paragraph): Paragraph[] {
  let textSize = textOf([]).length;
  let commandSize = 0;
  for (const item of paragraph.content) {
    textSize += typeof item === 'string' ? item.length : 1;
    commandSize += typeof item === 'string' ? 0 : COMMAND_SIZES[item.kind];
  }
  if (textSize <= PART_LIMIT && commandSize <= PART_LIMIT) return [paragraph];

  const { format } = paragraph;
  return divide(paragraph.content).map((content, index, { length }) => ({
    content,
    format: {
      ...format,
      firstLineIndent: index === 0 ? format.firstLineIndent : undefined,
      spaceBelow: index === length - 1 ? format.spaceBelow : undefined,
    },
  }));
}

/** Cuts after a space where it can, and carries the font and any jump over each cut. */
function divide(content: Content): Content[] {
  let part: Content = [];
  const parts = [part];
  let room = PART_LIMIT - OVERHEAD;
  let font: Command | undefined;
  let jump: Command | undefined;

  function cut(): void {
    if (jump) part.push({ kind: 'endJump' });
    part = [font, jump].filter((command) => command !== undefined);
    parts.push(part);
    room = PART_LIMIT - OVERHEAD;
  }

  for (const item of content) {
    if (typeof item === 'string') {
      let rest = item;
      while (rest.length > room) {
        const afterSpace = rest.slice(0, room).lastIndexOf(' ') + 1;
        // A long word is cut only if the next record would not be much better for it.
        const length = afterSpace > 0 || room < PART_LIMIT / 2 ? afterSpace : room;
        part.push(rest.slice(0, length));
        rest = rest.slice(length);
        cut();
      }
      part.push(rest);
      room -= rest.length;
    } else {
      if (COMMAND_SIZES[item.kind] > room) cut();
      part.push(item);
      room -= COMMAND_SIZES[item.kind];
      if (item.kind === 'font') font = item;
      else if (item.kind !== 'tab') jump = item.kind === 'jump' ? item : undefined;
    }
  }
  return parts;
}
