// A PDF font for each encoding. The encodings of one face share its descriptor and its program.
import { createHash } from 'node:crypto';
import { isFixedPitch, type Description, type Face, type SfntProgram } from '../fonts/face.js';
import { codesOf, usesOfFaces, type Encoding, type FaceUse } from '../layout/font.js';
import { glyphMap, IDENTITY, unicodeMap } from './cmap.js';
import { pdfName, type PdfFile } from './file.js';

const FLAGS = { fixedPitch: 1, symbolic: 4, nonSymbolic: 32, italic: 64 };
/** A descriptor must give the thickness of stems, which only a reader without the font has a use for. */
const USUAL_STEM = 80;
const SUBSET_TAG_LENGTH = 6;

/** Gives the entries of a font's dictionary that depend on its kind. */
type DescribeFont = (encoding: Encoding) => string;

/** Gives the dictionary that names the fonts, `F0` onwards. */
export function addFonts(file: PdfFile, encodings: readonly Encoding[]): string {
  let entries = '';
  for (const use of usesOfFaces(encodings)) {
    const { program } = use.face;
    const describe = program && program.kind !== 'type1' ? subsetFonts(file, use, program) : type1Fonts(file, use.face);
    for (const encoding of use.encodings) {
      const font = file.add(`<</Type/Font${describe(encoding)}/ToUnicode ${file.addStream(unicodeMap(encoding))}>>`);
      entries += `/F${encoding.index} ${font}`;
    }
  }
  return `<<${entries}>>`;
}

function type1Fonts(file: PdfFile, face: Face): DescribeFont {
  let embedded = '';
  if (face.program?.kind === 'type1') {
    const { clear, encrypted, trailer } = face.program;
    const lengths = `/Length1 ${clear.length}/Length2 ${encrypted.length}/Length3 ${trailer.length}`;
    embedded = `/FontFile ${file.addStream(Buffer.concat([clear, encrypted, trailer]), lengths)}`;
  }
  const descriptor = addDescriptor(file, face, face.name, embedded);
  return (encoding) => {
    const codes = codesOf(encoding);
    const differences = codes.map(([code, codePoint]) => `${code}${pdfName(face.glyphName(codePoint))}`);
    const first = codes.at(0)?.[0] ?? 0;
    const last = codes.at(-1)?.[0] ?? 0;
    const widths = new Array<number | undefined>(last - first + 1).fill(0);
    for (const [code, codePoint] of codes) widths[code - first] = face.width(codePoint);
    return (
      `/Subtype/Type1/BaseFont${pdfName(face.name)}/Encoding<</Type/Encoding/Differences[${differences.join(' ')}]>>` +
      // A standard font has either all of these or none.
      (descriptor && `/FirstChar ${first}/LastChar ${last}/Widths[${widths.join(' ')}]${descriptor}`)
    );
  };
}

function subsetFonts(file: PdfFile, { face, codePoints }: FaceUse, program: SfntProgram): DescribeFont {
  const { bytes, glyphIds } = program.subset(codePoints);
  const name = `${subsetTag(bytes)}+${face.name}`;
  const [subtype, embedded] =
    program.kind === 'cff'
      ? ['/CIDFontType0', `/FontFile3 ${file.addStream(bytes, '/Subtype/CIDFontType0C')}`]
      : ['/CIDFontType2/CIDToGIDMap/Identity', `/FontFile2 ${file.addStream(bytes, `/Length1 ${bytes.length}`)}`];
  const widths = new Map(glyphIds.map((id, index) => [id, `${id}[${face.width(codePoints[index])}]`]));
  const descendant = file.add(
    `<</Type/Font/Subtype${subtype}/BaseFont${pdfName(name)}/CIDSystemInfo${IDENTITY}` +
      `/W[${[...widths.values()].join('')}]${addDescriptor(file, face, name, embedded)}>>`,
  );
  const glyphIdOf = new Map(codePoints.map((codePoint, index) => [codePoint, glyphIds[index]]));
  return (encoding) => {
    const mapName = `F${encoding.index}-H`;
    const entries = `/Type/CMap/CMapName/${mapName}/CIDSystemInfo${IDENTITY}`;
    const map = file.addStream(glyphMap(mapName, encoding, glyphIdOf), entries);
    return `/Subtype/Type0/BaseFont${pdfName(name)}/Encoding ${map}/DescendantFonts[${descendant}]`;
  };
}

/** Capital letters that tell one subset of a font from another. */
function subsetTag(subset: Uint8Array): string {
  const hash = createHash('sha256').update(subset).digest().subarray(0, SUBSET_TAG_LENGTH);
  return String.fromCharCode(...hash.map((byte) => 'A'.charCodeAt(0) + (byte % 26)));
}

/** Gives the entry that refers to the descriptor, or nothing for a standard face. */
function addDescriptor(file: PdfFile, face: Face, name: string, embedded: string): string {
  if (!face.description) return '';
  const { box, italicAngle, ascent, descent, capHeight } = face.description;
  const descriptor = file.add(
    `<</Type/FontDescriptor/FontName${pdfName(name)}/Flags ${flagsOf(face, face.description)}` +
      `/FontBBox[${box.join(' ')}]/ItalicAngle ${italicAngle}/Ascent ${ascent}/Descent ${descent}` +
      `/CapHeight ${capHeight}/StemV ${USUAL_STEM}${embedded}>>`,
  );
  return `/FontDescriptor ${descriptor}`;
}

function flagsOf(face: Face, { italicAngle }: Description): number {
  const repertoire = face.program ? FLAGS.symbolic : FLAGS.nonSymbolic;
  return repertoire | (isFixedPitch(face) ? FLAGS.fixedPitch : 0) | (italicAngle === 0 ? 0 : FLAGS.italic);
}
