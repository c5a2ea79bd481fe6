// Everything that is settled before the first page is written.
import type { AddedKind, Block, Document, Footnote, Image, Inline, Section } from '../../document/model.js';
import type { Pair } from '../../document/settings/kinds.js';
import { UTF_8 } from '../../source/charsets/index.js';
import type { CodeBlock } from '../../syntax/tree.js';
import type { RenderContext, Rendered, RenderedFile, Reuse } from '../format.js';
import { MissingCharacters } from '../missing-characters.js';
import { withEquivalents } from '../plain-equivalents.js';
import { preferred } from '../repertoire.js';
import { mannerOf, type Manner } from './manner.js';
import { Encoding } from './markup/encoding.js';
import { pageLanguage, type PageLanguage } from './plan/language.js';
import { splitIntoPages, type Page, type Split } from './plan/pages.js';
import { Places, urlOf } from './plan/places.js';
import type { PageSettings } from './settings.js';

/** `help` is the classic look, within a CHM file. */
export type Look = 'classic' | 'help' | 'modern' | 'fragment';

export type AddedBlock = Extract<Block, { kind: AddedKind }>;

/** Draws what Halibut lacks. See additions/. */
export interface Additions {
  readonly css: string;
  /** The images. */
  readonly files: readonly RenderedFile[];
  block(block: AddedBlock, page: Page): string;
  inline(node: Image | Footnote, page: Page): string;
  colouredCode(block: CodeBlock): string | undefined;
  /** The footnotes that stand before a section's heading, or else at the foot of the page. */
  footnotesBefore(next: Section | undefined, page: Page): string;
}

export interface Site extends Split, Manner, PageLanguage {
  readonly document: Document;
  readonly settings: PageSettings;
  /** The last of the document's titles. */
  readonly title: readonly Inline[] | undefined;
  /** The language that sorted the index, or empty. */
  readonly indexLanguage: string;
  readonly places: Places;
  readonly encoding: Encoding;
  /** Escapes the document's own text, with equivalents for what is outside `restrict-charset`. */
  readonly escapeText: (text: string) => string;
  readonly quotes: Pair;
  readonly escapedQuotes: Pair;
  readonly missingFromAddresses: MissingCharacters;
  readonly reuse: Reuse;
  /** Loaded only for a document that has some. */
  readonly additions?: Additions;
}

export function planSite(
  document: Document,
  settings: PageSettings,
  context: Pick<RenderContext, 'report' | 'defaultName' | 'quirks' | 'general' | 'reuse'>,
  wantsIndex = true,
): Site {
  const manner = mannerOf(settings, context.quirks);
  const { split, places } = context.reuse('plan', [], () => {
    const split = splitIntoPages(document, settings, manner, {
      hasIndex: wantsIndex && document.index.length > 0,
      defaultName: (name) => context.defaultName(name),
    });
    return { split, places: new Places(document, settings, split, manner) };
  });
  const allowed = settings['restrict-charset'];
  const quotes = preferred(settings.quotes, (text) => allowed.canEncode(text));
  const encoding = manner.dialect.isHtml5 ? new Encoding(UTF_8, true) : new Encoding(settings['output-charset']);
  // `\_` gives a no-break space whatever the charset.
  const isAllowed = (text: string): boolean => text === '\xa0' || allowed.canEncode(text);
  return {
    pages: split.pages,
    indexPage: split.indexPage,
    document,
    settings,
    title: document.titles.at(-1),
    ...pageLanguage(settings, context.general.language),
    indexLanguage: context.general.language,
    places,
    reuse: context.reuse,
    ...manner,
    encoding,
    escapeText: (text) => encoding.text(allowed === UTF_8 ? text : withEquivalents(text, isAllowed)),
    quotes,
    escapedQuotes: [encoding.text(quotes[0]), encoding.text(quotes[1])],
    missingFromAddresses: new MissingCharacters(
      context.report,
      "ASCII, to which a link's address is limited before HTML5",
      'percent-encode the address',
    ),
  };
}

/** The URLs by which others can link to the site. */
export function urlsOf({ document, places, reuse }: Site): Pick<Rendered, 'anchors' | 'sectionUrls'> {
  return reuse('urls', [], () => {
    const anchors = new Map<string, string>();
    for (const [keyword, target] of document.targets) anchors.set(keyword, urlOf(places.of(target)));
    return { anchors, sectionUrls: document.sections.map((section) => urlOf(places.of(section))) };
  });
}
