// Loads the fonts and the code that a document needs, and has it laid out.
import type { Document } from '../../../document/model.js';
import type { RenderContext } from '../../format.js';
import { preferred } from '../../repertoire.js';
import { loadFaces } from '../fonts/catalogue.js';
import type { PaperSettings } from '../settings.js';
import { Book } from './book.js';
import { CLASSIC } from './classic.js';
import { finalSettings } from './final-settings.js';
import { Geometry } from './geometry.js';
import type { Layout } from './model.js';
import { checkFontNames, Styles } from './styles.js';
import { Typesetter, type TypeOptions } from './typesetter.js';
import { prepareUnspaced } from './unspaced.js';

/** PDF and PostScript look the same, so a build that wants both lays out once, unless only one of them is tagged. */
export function layOut(
  document: Document,
  given: PaperSettings,
  context: RenderContext,
  isTagged = given['paper-theme'] === 'modern',
): Promise<Layout> {
  return context.shared(isTagged ? 'tagged-paper-layout' : 'paper-layout', async (report) => {
    const faces = await loadFaces(context.fonts, report);
    checkFontNames(document.directives, faces, report);
    const modern = given['paper-theme'] === 'modern' ? await import('./modern/index.js') : undefined;
    const added = modern || context.additions.length > 0 ? await import('./added/index.js') : undefined;
    const colourCode = context.hasColouredCode ? (await import('./added/code-colours.js')).colourCode : undefined;
    const hasImages = context.additions.includes('image');
    const sizer = hasImages ? await (await import('../pictures/sizer.js')).pictureSizer(context, report) : undefined;

    const prepared = await prepareUnspaced(document, context);

    const settings = finalSettings(given, document.directives, modern?.defaultsFor);
    const look = modern?.modernLook(settings['paper-accent']) ?? CLASSIC;
    const styles = new Styles(settings, faces);
    const geometry = new Geometry(settings, document);
    const bullet = preferred(settings['paper-bullet'], (text) => styles.body.fonts.plain.has(text));
    const options: TypeOptions = {
      quotes: settings['paper-quotes'],
      alignment: look.alignment,
      linkColour: look.accent,
      isTagged,
      withBreaks: prepared.withBreaks,
      pictureOf: (image) => sizer?.(image, geometry),
    };
    const typesetter = new Typesetter(styles, options, report);
    const tools = { geometry, styles, typesetter, bullet, language: context.general.language, look, added, colourCode };
    return new Book(prepared.document, settings, { ...context, quirks: prepared.quirks }, tools, report).layOut();
  });
}
