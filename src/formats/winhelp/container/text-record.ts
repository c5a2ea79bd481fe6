// A paragraph as |TOPIC stores it: its format and commands in one part, and the text around them in another.
import { contextHash } from './context-hash.js';
import type { Command, Content, Paragraph, ParagraphFormat } from './model.js';

const Opcode = { font: 0x80, newLine: 0x81, endParagraph: 0x82, tab: 0x83, endJump: 0x89, jump: 0xe3, end: 0xff };
const COMMAND_SIZES = { font: 3, jump: 5, endJump: 1, tab: 1, newLine: 1 };
const FormatFlag = {
  spaceBelow: 0x0004,
  leftIndent: 0x0010,
  firstLineIndent: 0x0040,
  tabStops: 0x0200,
  centred: 0x0800,
};
/** Two bytes of unknown meaning and an id, the same in every paragraph. */
const FORMAT_PREFIX = 0x00008000;
/** What a compressed signed number adds to its value, by its size in bytes. */
const ONE_BYTE_BIAS = 0x40;
const TWO_BYTE_BIAS = 0x4000;
const LARGEST_MEASURE = TWO_BYTE_BIAS - 1;

/** The most that either part of a record holds. Halibut aborts beyond it. */
const PART_LIMIT = 4096;
/** More than a record needs for its format, for its ending and to close a jump. */
const OVERHEAD = 32;

export interface TextRecord {
  /** Their own size, the length of the text, the format and then the commands. */
  readonly commands: readonly number[];
  /** A string before each command, each ending in a NUL. */
  readonly text: string;
}

/** A paragraph that is too long for one record carries on in more, each of which starts a new line. */
export function recordsOf({ format, content }: Paragraph): TextRecord[] {
  const whole = toRecord(format, content);
  if (whole.text.length <= PART_LIMIT && whole.commands.length <= PART_LIMIT + OVERHEAD) return [whole];
  return divide(content).map((part, index, { length }) => {
    const firstLineIndent = index === 0 ? format.firstLineIndent : undefined;
    const spaceBelow = index === length - 1 ? format.spaceBelow : undefined;
    return toRecord({ ...format, firstLineIndent, spaceBelow }, part);
  });
}

function toRecord(format: ParagraphFormat, content: Content): TextRecord {
  let text = '';
  for (const item of content) text += typeof item === 'string' ? item : '\0';
  text += '\0\0';

  const commands = [0, 0];
  addUnsigned(commands, text.length);
  const start = commands.length;
  addFormat(commands, format);
  for (const item of content) {
    if (typeof item === 'string') continue;
    commands.push(Opcode[item.kind]);
    if (item.kind === 'font') addU16(commands, item.fontNumber);
    else if (item.kind === 'jump') addU32(commands, contextHash(item.contextId));
  }
  commands.push(Opcode.endParagraph, Opcode.end);
  const size = (commands.length - start + TWO_BYTE_BIAS) << 1;
  commands[0] = size & 0xff;
  commands[1] = size >> 8;
  return { commands, text };
}

function addFormat(bytes: number[], format: ParagraphFormat): void {
  const { spaceBelow, leftIndent, firstLineIndent, tabStop } = format;
  const flags =
    (spaceBelow === undefined ? 0 : FormatFlag.spaceBelow) |
    (leftIndent === undefined ? 0 : FormatFlag.leftIndent) |
    (firstLineIndent === undefined ? 0 : FormatFlag.firstLineIndent) |
    (tabStop === undefined ? 0 : FormatFlag.tabStops) |
    (format.isCentred ? FormatFlag.centred : 0);
  addU32(bytes, FORMAT_PREFIX);
  addU16(bytes, flags);
  if (spaceBelow !== undefined) addSigned(bytes, spaceBelow);
  if (leftIndent !== undefined) addSigned(bytes, Math.min(leftIndent, LARGEST_MEASURE));
  if (firstLineIndent !== undefined) addSigned(bytes, firstLineIndent);
  if (tabStop !== undefined) {
    const tabStopCount = 1;
    addSigned(bytes, tabStopCount);
    addUnsigned(bytes, tabStop);
  }
}

function addU16(bytes: number[], value: number): void {
  bytes.push(value & 0xff, (value >> 8) & 0xff);
}

function addU32(bytes: number[], value: number): void {
  addU16(bytes, value);
  addU16(bytes, value >> 16);
}

/** The lowest bit of a compressed number says whether a second byte follows. */
function addUnsigned(bytes: number[], value: number): void {
  if (value < 2 * ONE_BYTE_BIAS) bytes.push(value << 1);
  else addU16(bytes, (value << 1) | 1);
}

function addSigned(bytes: number[], value: number): void {
  if (value >= -ONE_BYTE_BIAS && value < ONE_BYTE_BIAS) bytes.push((value + ONE_BYTE_BIAS) << 1);
  else addU16(bytes, ((value + TWO_BYTE_BIAS) << 1) | 1);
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
      else if (item.kind === 'jump' || item.kind === 'endJump') jump = item.kind === 'jump' ? item : undefined;
    }
  }
  return parts;
}
