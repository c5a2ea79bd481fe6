// |FONT: the faces, and the fonts that paragraphs choose by number.
import { ByteWriter } from '../../binary/byte-writer.js';
import type { Font } from './model.js';

const HEADER_SIZE = 8;
const FACE_NAME_SIZE = 32;
const COLOUR_SIZE = 3;
const Attribute = { bold: 0x01, italic: 0x02, strikeOut: 0x08 };
const Family = { modern: 1, roman: 2, swiss: 3 };

export function writeFontFile(fonts: readonly Font[]): Uint8Array {
  const faces = [...new Set(fonts.map((font) => font.face))].sort();
  const descriptorsOffset = HEADER_SIZE + faces.length * FACE_NAME_SIZE;
  const out = new ByteWriter().u16le(faces.length).u16le(fonts.length).u16le(HEADER_SIZE).u16le(descriptorsOffset);
  for (const face of faces) out.latin1(face.padEnd(FACE_NAME_SIZE, '\0'));
  for (const font of fonts) {
    const attributes =
      (font.isBold ? Attribute.bold : 0) |
      (font.isItalic ? Attribute.italic : 0) |
      (font.isStruckOut ? Attribute.strikeOut : 0);
    const halfPoints = font.points * 2;
    out.u8(attributes).u8(halfPoints).u8(Family[font.family]).u16le(faces.indexOf(font.face));
    // The foreground is black, and the background is not used.
    out.zeros(2 * COLOUR_SIZE);
  }
  return out.toBytes();
}
