import { limitExceeded } from '../diagnostics/limits.js';
import type { Position, Problem } from '../diagnostics/problem.js';
import { isAscii, isUtf8 } from '../runtime/bytes.js';
import type { Charset, DecodedText } from './charsets/charset.js';
import { UTF_8, WINDOWS_1252 } from './charsets/index.js';
import { detectUnicode } from './detect.js';
import { afterLines, countLineEnds, normaliseLineEnds } from './line-ends.js';
import { isPlain, scanPlain, scanText, type Prepare, type ScannedText } from './scanned-text.js';

/** Each change of charset makes the file's text again, so that work is bounded. */
const MOST_BYTES_DECODED = 64 * 1024 * 1024;

/** A stretch of a file in one charset. It runs to the start of the next. */
interface Stretch {
  readonly offset: number;
  readonly byteOffset: number;
  /** Absent where none is declared. */
  readonly charset: Charset | undefined;
  /** The offset of the first character whose bytes were not valid. */
  readonly firstInvalid: number | undefined;
}

/** The text of a source, with every line ending in LF. A declaration in it can change how the rest is decoded. */
export class SourceFile {
  /** Absent for as long as the bytes are plain. */
  private decoded: string | undefined;
  private plainText: string | undefined;
  private readonly stretches: Stretch[] = [];
  private readonly bytes: Buffer;
  /** Set when the charset is beyond doubt, so that a declaration left over from before a conversion does no harm. */
  private readonly isSettled: boolean;
  /** The offset from which a charset has been named. */
  private declaredFrom: number;
  private bytesDecoded = 0;
  private validLines = '';
  private scanned: ScannedText | undefined;

  constructor(
    contents: string | Buffer,
    /** The position of the first character. */
    readonly base: Position,
    defaultCharset: Charset | undefined,
  ) {
    const isText = typeof contents === 'string';
    const bytes = isText ? Buffer.from(contents) : contents;
    const detected = detectUnicode(bytes);
    this.bytes = bytes.subarray(detected?.markLength ?? 0);
    const charset = isText ? UTF_8 : (detected?.charset ?? defaultCharset);
    const isUtf16 = charset?.name.startsWith('UTF-16') ?? false;
    this.isSettled = isText || isUtf16 || (detected !== undefined && isUtf8(bytes));
    this.declaredFrom = defaultCharset ? 0 : Infinity;
    if ((charset ?? UTF_8) !== UTF_8 || !isPlain(this.bytes)) this.decodeFrom(0, 0, charset);
    else this.stretches.push({ offset: 0, byteOffset: 0, charset, firstInvalid: undefined });
  }

  /** Most builds never ask for that of a plain file. */
  get text(): string {
    return this.decoded ?? (this.plainText ??= this.bytes.toString('latin1'));
  }

  /** In bytes. */
  get size(): number {
    return this.bytes.length;
  }

  /** The charset in force at the end of what has been read. */
  get charset(): Charset | undefined {
    return this.stretches[this.stretches.length - 1].charset;
  }

  hasDeclaredCharset(position: Position): boolean {
    return position - this.base >= this.declaredFrom;
  }

  /** Decodes everything from `offset`, which is the start of a line, in another charset. */
  switchCharset(offset: number, charset: Charset): void {
    this.declaredFrom = Math.min(this.declaredFrom, offset);
    if (this.isSettled || charset === this.charset) return;
    if (this.bytesDecoded > MOST_BYTES_DECODED) {
      const message = 'the charset changes too often for a file of this size';
      throw limitExceeded(message, this.base + offset, 'split the file');
    }
    const last = this.stretches[this.stretches.length - 1];
    const lines = countLineEnds(this.text, last.offset, offset);
    if (last.charset?.isStateful) this.decodeFrom(...this.afterDecodedLines(last, last.charset, lines), charset);
    else this.decodeFrom(offset, afterLines(this.bytes, last.byteOffset, lines), charset);
  }

  /** Made once, however many includes divide the file. */
  forScanning(prepare: Prepare): ScannedText {
    return (this.scanned ??= this.decoded === undefined ? scanPlain(this.bytes) : scanText(this.decoded, prepare));
  }

  /** The bytes that `text`, from the stretch being read, was saved as: a character for each byte. */
  savedForm(text: string): string {
    if (!/[^\0-\x7f]/.test(text)) return text;
    const { charset, firstInvalid } = this.stretches[this.stretches.length - 1];
    const asUtf8 = Buffer.from(text);
    const wasUtf8 = this.isSettled || (!charset && (firstInvalid === undefined || this.validLines.includes(text)));
    return (wasUtf8 ? asUtf8 : Buffer.from((charset ?? WINDOWS_1252).encode(text))).toString('latin1');
  }

  /** A warning for each stretch that has invalid bytes. Ask once the whole file has been parsed. */
  decodingProblems(): Problem[] {
    return this.stretches.flatMap(({ charset, firstInvalid }, index): Problem[] => {
      if (firstInvalid === undefined || firstInvalid >= (this.stretches[index + 1]?.offset ?? Infinity)) return [];
      const place = {
        severity: 'warning',
        position: this.base + firstInvalid,
        subject: this.text[firstInvalid],
      } as const;
      if (charset) {
        const message = `these bytes are not valid in ${charset.name}, so what they meant is lost`;
        const help = 'name the charset that the file is really in with `\\cfg{input-charset}`';
        return [{ ...place, code: 'invalid-bytes', message, help }];
      }
      const message = 'this text is not UTF-8 and declares no charset, so it is read as Windows-1252';
      const help = 'save the file as UTF-8, or start it with `\\cfg{input-charset}{windows-1252}` or its real charset';
      return [{ ...place, code: 'undeclared-charset', message, help }];
    });
  }

  /** HZ can join lines and UTF-7 can hide their ends, so this searches for the fewest lines of bytes that are enough. */
  private afterDecodedLines(from: Stretch, charset: Charset, lines: number): [offset: number, byteOffset: number] {
    const read = (byteLines: number): { text: string; end: number; isEnough: boolean } => {
      const end = afterLines(this.bytes, from.byteOffset, byteLines);
      const text = normaliseLineEnds(charset.decode(this.bytes.subarray(from.byteOffset, end)).text);
      this.bytesDecoded += end - from.byteOffset;
      return { text, end, isEnough: end === this.bytes.length || countLineEnds(text, 0, text.length) >= lines };
    };
    let [low, high] = [0, Math.max(lines, 1)];
    while (!read(high).isEnough) [low, high] = [high + 1, high * 2];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (read(middle).isEnough) high = middle;
      else low = middle + 1;
    }
    const { text, end } = read(low);
    return [from.offset + text.length, end];
  }

  private decodeFrom(offset: number, byteOffset: number, charset: Charset | undefined): void {
    const bytes = this.bytes.subarray(byteOffset);
    const { text, firstInvalid, validLines }: Guess = charset ? charset.decode(bytes) : decodeUndeclared(bytes);
    this.validLines = validLines ?? '';
    this.bytesDecoded += this.bytes.length;
    this.scanned = undefined;
    this.decoded = (offset > 0 ? this.text.slice(0, offset) : '') + normaliseLineEnds(text);
    const invalidAt =
      firstInvalid === undefined ? undefined : offset + normaliseLineEnds(text.slice(0, firstInvalid)).length;
    this.stretches.push({ offset, byteOffset, charset, firstInvalid: invalidAt });
  }
}

interface Guess extends DecodedText {
  /** Where some lines are not UTF-8, those that are and have more than ASCII. */
  readonly validLines?: string;
}

/** Judges line by line, since a file may hold a declaration further on, or a line pasted from another editor. */
function decodeUndeclared(bytes: Buffer): Guess {
  if (isAscii(bytes)) return { text: bytes.toString('latin1') };
  if (isUtf8(bytes)) return { text: bytes.toString('utf8') };
  let text = '';
  let validLines = '';
  let firstInvalid: number | undefined;
  for (let start = 0; start < bytes.length;) {
    const line = bytes.subarray(start, afterLines(bytes, start, 1));
    const isValid = isUtf8(line);
    if (!isValid) firstInvalid ??= text.length + line.findIndex((byte) => byte > 0x7f);
    text += isValid ? line.toString('utf8') : WINDOWS_1252.decode(line).text;
    if (isValid && !isAscii(line)) validLines += line.toString('utf8');
    start += line.length;
  }
  return { text, firstInvalid, validLines };
}
