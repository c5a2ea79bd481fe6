import type { Document } from '../../../document/model.js';
import { positionOfSetting } from '../../../document/settings/read.js';
import type { ValuesOf } from '../../../document/settings/setting.js';
import { PRODUCER, type RenderContext, type Rendered } from '../../format.js';
import { encodePart, encodePath } from '../../url.js';
import { layOut } from '../layout/document.js';
import type { Layout } from '../layout/model.js';
import { pdfSettings } from '../settings.js';
import { points, textString } from '../syntax.js';
import { PdfPen } from './content.js';
import { PdfFile } from './file.js';
import { addFonts } from './fonts.js';
import { Navigation } from './navigation.js';

export async function render(
  document: Document,
  settings: ValuesOf<typeof pdfSettings>,
  context: RenderContext,
): Promise<Rendered> {
  const isTagged = settings['pdf-tagged'] ?? settings['paper-theme'] === 'modern';
  const layout = await layOut(document, settings, context, isTagged);
  const contents = await writePdf(layout, isTagged, context);
  const path = settings['pdf-filename'];
  const position = positionOfSetting(pdfSettings, document.directives, 'pdf-filename');

  const url = encodePath(path);
  const urlOf = (keyword: string): string => `${url}#nameddest=${encodePart(keyword)}`;
  return {
    files: [{ path, contents, mediaType: 'application/pdf', position }],
    anchors: new Map([...layout.destinations.keys()].map((keyword) => [keyword, urlOf(keyword)])),
    sectionUrls: document.sections.map((section) =>
      section.keyword === undefined ? `${url}#page=${layout.placeOfSection(section).page}` : urlOf(section.keyword),
    ),
  };
}

async function writePdf(layout: Layout, isTagged: boolean, context: RenderContext): Promise<Uint8Array> {
  const { title } = layout;
  const { images, general, report } = context;
  const file = new PdfFile();
  const tree = file.reserve();
  const pages = layout.pages.map(() => file.reserve());
  const pictures =
    images.length > 0 ? await (await import('./pictures.js')).addPictures(file, layout.pages, report) : undefined;
  const resources = file.add(`<</Font${addFonts(file, layout.encodings)}${pictures?.resources ?? ''}>>`);
  const navigation = new Navigation(file, pages);
  const tags = isTagged ? new (await import('./tagged/index.js')).Tags(file, layout, pictures) : undefined;
  const pen = new PdfPen(layout, pictures);
  const common = `/Parent ${tree}/MediaBox[0 0 ${points(layout.width)} ${points(layout.height)}]/Resources ${resources}`;
  layout.pages.forEach((page, index) => {
    const tagged = tags?.addPage(page, pages[index]);
    const contents = file.addStream(tagged?.contents ?? pen.page(page));
    const links = navigation.addLinks((tags?.pen ?? pen).links, tagged?.links);
    file.add(`<</Type/Page${common}/Contents ${contents}${links}${tagged?.entries ?? ''}>>`, pages[index]);
  });
  file.add(`<</Type/Pages/Count ${pages.length}/Kids[${pages.join(' ')}]>>`, tree);

  const outline = navigation.addOutline(layout.outline);
  const destinations = navigation.addDestinations(layout.destinations);
  const labels = isTagged || layout.frontPages > 0 ? navigation.pageLabels(layout.frontPages) : '';
  const structure = tags?.finish(title, general.language) ?? '';
  const root = file.add(`<</Type/Catalog/Pages ${tree}${outline}${destinations}${labels}${structure}>>`);
  const info = file.add(`<</Producer${textString(PRODUCER)}${title && `/Title${textString(title)}`}>>`);
  return file.finish(root, info);
}
