// PostScript of level 2, or 3 if it has pictures, that follows the Document Structuring Conventions, version 3.0.
import type { Document } from '../../../document/model.js';
import { plainText } from '../../../document/plain-text.js';
import { positionOfSetting } from '../../../document/settings/read.js';
import type { ValuesOf } from '../../../document/settings/setting.js';
import { PRODUCER, type RenderContext, type Rendered } from '../../format.js';
import { layOut } from '../layout/document.js';
import { usesOfFaces, type FaceUse } from '../layout/font.js';
import { POINT } from '../layout/frame.js';
import type { Layout } from '../layout/model.js';
import { pageLabels } from '../layout/page-labels.js';
import { OperandWriter } from '../operand-writer.js';
import { psSettings } from '../settings.js';
import { points } from '../syntax.js';
import { encodedFont, fontResource } from './fonts.js';
import { destinationMarks, documentMarks, linkMarks } from './marks.js';
import { PostScriptPen } from './page.js';
import type { PostScriptPictures } from './pictures.js';
import { PROCSET, PROLOGUE } from './prologue.js';

const LONGEST_COMMENT = 120;
/** Enough for most books, which then need not be copied as they grow. Memory that is never written costs nothing. */
const BYTES_FOR_A_GLYPH = 4;

export async function render(
  document: Document,
  settings: ValuesOf<typeof psSettings>,
  context: RenderContext,
): Promise<Rendered> {
  const layout = await layOut(document, settings, context);
  const path = settings['ps-filename'];
  const position = positionOfSetting(psSettings, document.directives, 'ps-filename');
  const { images, report } = context;
  const pictures =
    images.length > 0 ? await (await import('./pictures.js')).preparePictures(layout.pages, report) : undefined;
  const contents = writePostScript(document, layout, pictures);
  return { files: [{ path, contents, mediaType: 'application/postscript', position }] };
}

function writePostScript(document: Document, layout: Layout, pictures: PostScriptPictures | undefined): Uint8Array {
  const { title } = layout;
  const uses = usesOfFaces(layout.encodings);
  const out = new OperandWriter(layout.glyphs.length * BYTES_FOR_A_GLYPH);
  out.latin1(header(layout, uses, pictures ? 3 : 2));
  out.latin1(`%%BeginProlog\n%%BeginResource: procset ${PROCSET}\n${PROLOGUE}%%EndResource\n%%EndProlog\n`);

  out.latin1('%%BeginSetup\n');
  for (const id of document.versionIds) out.latin1(`% ${commentText(plainText(id))}\n`);
  out.latin1(`<</PageSize [${points(layout.width)} ${points(layout.height)}]>> setpagedevice\n`);
  for (const use of uses) out.latin1(fontResource(use));
  out.latin1(`HalibutJs begin\n${layout.encodings.map(encodedFont).join('')}`);
  pictures?.writeSetup(out);
  out.latin1(`${documentMarks(title, layout.outline)}${destinationMarks(layout.destinations)}%%EndSetup\n`);

  const labelOf = pageLabels(layout.frontPages);
  const pen = new PostScriptPen(layout, out, pictures);
  layout.pages.forEach((page, index) => {
    out.latin1(`%%Page: ${labelOf(index + 1)} ${index + 1}\n%%BeginPageSetup\n/before save def\n%%EndPageSetup\n`);
    pen.page(page);
    out.latin1(`${linkMarks(pen.links)}before restore showpage\n`);
  });
  return out.latin1('%%Trailer\nend\n%%EOF\n').toBytes();
}

function header({ width, height, pages, title }: Layout, uses: readonly FaceUse[], level: number): string {
  const resources = (isSupplied: boolean): string[] =>
    uses.filter(({ face }) => (face.program !== undefined) === isSupplied).map(({ face }) => `font ${face.name}`);
  const list = (key: string, items: string[]): string[] =>
    items.length > 0 ? [`${key}: ${items.join('\n%%+ ')}`] : [];
  const comments = [
    `Creator: ${PRODUCER}`,
    ...list('Title', title ? [`(${commentText(title).replace(/[()\\]/g, '\\$&')})`] : []),
    `BoundingBox: 0 0 ${Math.ceil(width / POINT)} ${Math.ceil(height / POINT)}`,
    `DocumentMedia: Plain ${points(width)} ${points(height)} 0 () ()`,
    'DocumentData: Clean7Bit',
    `LanguageLevel: ${level}`,
    `Pages: ${pages.length}`,
    'PageOrder: Ascend',
    ...list('DocumentNeededResources', resources(false)),
    ...list('DocumentSuppliedResources', [`procset ${PROCSET}`, ...resources(true)]),
    'EndComments',
  ];
  return `%!PS-Adobe-3.0\n${comments.map((comment) => `%%${comment}\n`).join('')}`;
}

/** A comment is one short line of ASCII. */
function commentText(text: string): string {
  return text.slice(0, LONGEST_COMMENT).replace(/[^ -~]/gu, '?');
}
