// A code is the bytes of one character, read as a big-endian number. No table reaches beyond U+FFFF.
import { requireLazily } from '../../runtime/require.js';
import { NONE } from './text-builder.js';

export type Range = readonly [first: number, last: number];

/** iconv-lite has the newest edition of each charset. The other fields turn that into the one that Halibut has. */
export interface TableDefinition {
  /** iconv-lite's name for the charset. Without one, the table starts as Latin-1. */
  readonly base?: string;
  /** The codes of more than one byte, in rising order. */
  readonly longCodes?: () => number[];
  /** From a code to the characters of that code and the next ones. */
  readonly changes?: Readonly<Record<number, string>>;
  readonly without?: readonly Range[];
  /** Codes that are understood but never written. */
  readonly readOnly?: readonly Range[];
  /** Codes that are written for these characters, but read as something else. */
  readonly writeOnly?: Readonly<Record<string, number>>;
}

/** Marks a code with no character, in `changes` and in what iconv-lite gives. */
export const GAP = '\ufffd';

const LINE_FEED = 0x0a;

export function numbersIn(...ranges: Range[]): number[] {
  return ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index));
}

export class CodeTable {
  private readonly units = new Map<number, number>();
  private readonly codes = new Int32Array(0x10000).fill(NONE);
  /** Whether ASCII text is both read and written unchanged. */
  readonly keepsAscii: boolean;

  constructor({ base, longCodes, changes = {}, without = [], readOnly = [], writeOnly = {} }: TableDefinition) {
    const codes = numbersIn([0, 0xff]).concat(longCodes?.() ?? []);
    const characters = base ? decodeEach(codes, base) : codes.map((code) => String.fromCharCode(code));
    for (const [first, run] of Object.entries(changes)) {
      characters.splice(codes.indexOf(Number(first)), run.length, ...run);
    }
    codes.forEach((code, index) => {
      if (characters[index] === GAP || isWithin(code, without)) return;
      const unit = characters[index].charCodeAt(0);
      this.units.set(code, unit);
      // Of two codes for one character the later is written, unless the earlier is the ASCII one.
      const isAsciiAlready = unit < 0x80 && this.codes[unit] === unit;
      if (!isAsciiAlready && !isWithin(code, readOnly)) this.codes[unit] = code;
    });
    for (const [character, code] of Object.entries(writeOnly)) this.codes[character.charCodeAt(0)] = code;
    this.keepsAscii = numbersIn([0, 0x7f]).every((code) => this.codeOf(code) === code && this.unitOf(code) === code);
  }

  /** The UTF-16 code unit that `code` stands for, or `NONE`. */
  unitOf(code: number): number {
    return this.units.get(code) ?? NONE;
  }

  /** The code for a UTF-16 code unit, or `NONE`. */
  codeOf(unit: number): number {
    return this.codes[unit];
  }
}

/** Gives a function that builds the table when it is first called. */
export function lazyTable(definition: TableDefinition): () => CodeTable {
  let table: CodeTable | undefined;
  return () => (table ??= new CodeTable(definition));
}

/** Writes the bytes of `code` at `offset`, and returns the offset after them. */
export function writeCode(bytes: Uint8Array, offset: number, code: number): number {
  if (code > 0xffff) bytes[offset++] = code >> 16;
  if (code > 0xff) bytes[offset++] = code >> 8;
  bytes[offset] = code;
  return offset + 1;
}

function isWithin(code: number, ranges: readonly Range[]): boolean {
  return ranges.some(([first, last]) => code >= first && code <= last);
}

/** Asks iconv-lite for the character of each code, all in one call with a line for each. */
function decodeEach(codes: readonly number[], base: string): string[] {
  const iconv = requireLazily<typeof import('iconv-lite')>('iconv-lite');
  const lines = Buffer.alloc(codes.length * 4, LINE_FEED);
  let end = 0;
  for (const code of codes) end = writeCode(lines, end, code === LINE_FEED ? 0 : code) + 1;
  const characters = iconv.decode(lines.subarray(0, end - 1), base).split('\n');
  characters[LINE_FEED] = '\n';
  return characters.map((character) => (character.length === 1 ? character : GAP));
}
