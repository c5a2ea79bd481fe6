// Tagged PDF. It is loaded only for a document that asks for it.
import { PRODUCER } from '../../../format.js';
import type { Frame } from '../../layout/frame.js';
import type { Layout } from '../../layout/model.js';
import { textString } from '../../syntax.js';
import type { PdfFile, Reference } from '../file.js';
import type { PdfPictures } from '../pictures.js';
import { TaggedPen } from './pen.js';
import { Tagger, type TaggedPage } from './tagger.js';

/** That of the words that we supply, such as "Chapter". */
const DEFAULT_LANGUAGE = 'en';

export class Tags {
  private readonly tagger: Tagger;
  readonly pen: TaggedPen;

  constructor(
    private readonly file: PdfFile,
    layout: Layout,
    pictures: PdfPictures | undefined,
  ) {
    this.tagger = new Tagger(file);
    this.pen = new TaggedPen(layout, pictures);
  }

  addPage(page: Frame, reference: Reference): TaggedPage & { readonly contents: Uint8Array } {
    const tagged = this.tagger.addPage(page, reference);
    return { ...tagged, contents: this.pen.taggedPage(page, tagged.marks) };
  }

  /** Writes the structure and the metadata, and gives the catalogue's entries for them. */
  finish(title: string, language: string): string {
    const metadata = this.file.addStream(Buffer.from(xmp(title)), '/Type/Metadata/Subtype/XML');
    return (
      `/MarkInfo<</Marked true>>/StructTreeRoot ${this.tagger.tree.write()}/Metadata ${metadata}` +
      `/Lang${textString(language || DEFAULT_LANGUAGE)}${title && '/ViewerPreferences<</DisplayDocTitle true>>'}`
    );
  }
}

function xmp(title: string): string {
  const text = title.replace(/[\0-\x1f\ufffe\uffff]/g, ' ').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return [
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    '<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">',
    title && `<dc:title><rdf:Alt><rdf:li xml:lang="x-default">${text}</rdf:li></rdf:Alt></dc:title>`,
    `<pdf:Producer>${PRODUCER}</pdf:Producer>`,
    '</rdf:Description></rdf:RDF></x:xmpmeta>',
    '<?xpacket end="r"?>',
  ].join('\n');
}
