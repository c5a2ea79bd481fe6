// Font resources, and the fonts with our encodings that pages select.
import { encryptCharstring } from '../fonts/cipher.js';
import { UNITS_PER_EM, type Segment, type SfntProgram, type Type1Program } from '../fonts/face.js';
import { codesOf, type Encoding, type FaceUse } from '../layout/font.js';

const BYTES_IN_A_LINE = 40;
const CODES_IN_A_LINE = 8;

/** Supplies a face, or asks the printer for it. */
export function fontResource(use: FaceUse): string {
  const { name, program } = use.face;
  if (!program) return `%%IncludeResource: font ${name}\n`;
  const text = program.kind === 'type1' ? asciiOfType1(program) : type1OfOutlines(use, program);
  return `%%BeginResource: font ${name}\n${text}\n%%EndResource\n`;
}

export function encodedFont(encoding: Encoding): string {
  const { face, index } = encoding;
  const pairs = codesOf(encoding).map(
    ([code, codePoint], at) => `${at % CODES_IN_A_LINE === 0 ? '\n' : ' '}${code}/${face.glyphName(codePoint)}`,
  );
  return `/F${index} /${face.name} [${pairs.join('')}\n] Encode\n`;
}

function hexLines(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_IN_A_LINE) {
    lines.push(Buffer.from(bytes.subarray(at, at + BYTES_IN_A_LINE)).toString('hex'));
  }
  return lines.join('\n');
}

function asciiOfType1({ clear, encrypted, trailer }: Type1Program): string {
  // Outside the encrypted part, only comments and notices have other bytes, such as a copyright sign.
  const ascii = (bytes: Uint8Array): string =>
    Buffer.from(bytes)
      .toString('latin1')
      .replace(/\r\n?/g, '\n')
      .replace(/[^\t\n -~]/g, ' ')
      .replace(/^%%/gm, '% ')
      .trimEnd();
  return `${ascii(clear)}\n${hexLines(encrypted)}\n${ascii(trailer)}`;
}

/**
 * The glyphs in use from a TrueType or OpenType font, as a Type 1 font without hints. Every interpreter reads that,
 * whereas CFF needs Level 3 and TrueType a later Level 2.
 */
function type1OfOutlines({ face, codePoints }: FaceUse, program: SfntProgram): string {
  const entry = (name: string, width: number, outline: readonly Segment[]): string =>
    `/${name} <${hexLines(encryptCharstring(charstring(width, outline)))}> def`;
  const scale = 1 / UNITS_PER_EM;
  return [
    '10 dict begin',
    `/FontName /${face.name} def /FontType 1 def /PaintType 0 def /Encoding StandardEncoding def`,
    `/FontMatrix [${scale} 0 0 ${scale} 0 0] def /FontBBox [${face.description?.box.join(' ')}] def`,
    '/Private <</BlueValues [] /MinFeature {16 16} /password 5839>> def',
    `/CharStrings ${codePoints.length + 1} dict def CharStrings begin`,
    entry('.notdef', 0, []),
    ...codePoints.map((each) => entry(face.glyphName(each), face.width(each) ?? 0, program.outline(each))),
    'end FontName currentdict end definefont pop',
  ].join('\n');
}

/** From "Adobe Type 1 Font Format", chapter 6. */
const COMMAND = { line: 5, curve: 8, close: 9, sideBearingAndWidth: 13, end: 14, move: 21 };
const NUMBER = { small: 107, smallBias: 139, medium: 1131, positiveLead: 247, negativeLead: 251, longLead: 255 };

function charstring(width: number, outline: readonly Segment[]): number[] {
  const bytes = [...encodeNumber(0), ...encodeNumber(width), COMMAND.sideBearingAndWidth];
  const pen = [0, 0];
  for (const { kind, coordinates } of outline) {
    coordinates.forEach((coordinate, index) => {
      bytes.push(...encodeNumber(coordinate - pen[index % 2]));
      pen[index % 2] = coordinate;
    });
    bytes.push(COMMAND[kind]);
  }
  bytes.push(COMMAND.end);
  return bytes;
}

function encodeNumber(value: number): number[] {
  const size = Math.abs(value);
  if (size <= NUMBER.small) return [value + NUMBER.smallBias];
  if (size > NUMBER.medium) return [NUMBER.longLead, ...[24, 16, 8, 0].map((shift) => (value >> shift) & 0xff)];
  const excess = size - NUMBER.small - 1;
  return [(value > 0 ? NUMBER.positiveLead : NUMBER.negativeLead) + (excess >> 8), excess & 0xff];
}
