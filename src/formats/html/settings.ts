import type { Directive } from '../../document/model.js';
import { boolean, charset, integer, oneOf, perLevel, quotes, repeated, text } from '../../document/settings/kinds.js';
import { added, defineSettings, type SettingGroup, type ValuesOf } from '../../document/settings/setting.js';
import { ASCII, UTF_8 } from '../../source/charsets/index.js';
import {
  ANY_COUNT,
  contentsDepths,
  fragmentTemplates,
  leafLevel,
  localHead,
  onlyAs,
  optionalText,
  themeTexts,
  verbatim,
} from './kinds.js';

const HALIBUT_VERSIONS = ['html3.2', 'html4', 'iso-html', 'xhtml1.0transitional', 'xhtml1.0strict'] as const;

/** What HTML and CHM both have, with the defaults of HTML. */
const pageSettings = {
  'contents-filename': verbatim('{file name}', 'The name of the front page.', 'Contents.html'),
  'index-filename': verbatim('{file name}', 'The name of the index page.', 'IndexPage.html'),
  'single-filename': verbatim('{file name}', 'The name of the only page, when the leaf level is 0.', 'Manual.html'),
  'template-filename': verbatim(
    '{template}',
    "Names the other pages: `%n` is a section's label, `%b` its short label, `%k` its keyword and `%N` its title. " +
      'HTML5 defaults to `%k.html`.',
    '%n.html',
  ),
  'template-fragment': fragmentTemplates(
    "Names a section's anchors, as `template-filename` names pages. Links use the first. HTML5 defaults to `%k`.",
  ),

  'leaf-level': leafLevel(2, 'The deepest sections that have a page each: 1 for chapters, or 0 for a single page.'),
  'contents-depth': contentsDepths('The deepest headings listed on pages of a level. The front page has level 0.'),
  'leaf-contains-contents': boolean(false, 'Whether a page with no pages below it starts with its own contents.'),
  'leaf-smallest-contents': integer(4, 'The fewest entries for which such a page lists its contents.', ANY_COUNT),

  'head-end': verbatim('{HTML}', 'Raw HTML for the end of every `<head>`.'),
  'local-head': localHead,
  'body-tag': verbatim('{HTML}', 'Raw HTML that replaces the `<body>` tag.', '<body>'),
  'body-start': verbatim('{HTML}', 'Raw HTML for the start of every `<body>`.'),
  'body-end': verbatim('{HTML}', 'Raw HTML for the end of every page, before the address.'),
  'address-start': verbatim('{HTML}', 'Raw HTML for the start of the address.'),
  'address-end': verbatim('{HTML}', 'Raw HTML for the end of the address.'),
  'navigation-attributes': verbatim('{attributes}', 'Raw attributes for the element around the navigation links.'),

  'chapter-numeric': boolean(false, 'Whether a chapter\'s heading leaves out the word "Chapter".'),
  'chapter-shownumber': boolean(true, "Whether a chapter's heading shows more than its title."),
  'chapter-suffix': text(': ', "What follows the number in a chapter's heading."),
  'section-numeric': perLevel(boolean(true, 'Whether a section\'s heading leaves out the word "Section".')),
  'section-shownumber': perLevel(boolean(true, "Whether a section's heading shows more than its title.")),
  'section-suffix': perLevel(text(' ', "What follows the number in a section's heading.")),

  'preamble-text': text('Preamble', 'What the index calls the text before the first chapter, if there is no title.'),
  'contents-text': {
    ...text('Contents', 'What the front page is called; wins over `contents`.'),
    inherits: 'contents',
  },
  'index-text': { ...text('Index', 'What the index is called; wins over `index`.'), inherits: 'index' },
  'title-separator': text(' - ', "What separates a page's title from the document's, in the modern theme's `<title>`."),
  'index-main-separator': text(': ', 'What follows a term in the index.'),
  'index-multiple-separator': text(', ', "What separates a term's links in the index."),
  'pre-versionid': text('[', 'What precedes a version ID.'),
  'post-versionid': text(']', 'What follows a version ID.'),
  'nav-prev-text': text('Previous', 'The link to the previous page.'),
  'nav-next-text': text('Next', 'The link to the next page.'),
  'nav-up-text': text('Up', 'The link to the page above.'),
  'nav-separator': text(' | ', 'What separates the navigation links.'),
  'label-suffix': added(text(': ', 'What separates the label of a caption or a note from its own words.')),
  'table-text': added({
    ...text('Table', 'What a screen reader calls a table with no caption; wins over `table`.'),
    inherits: 'table',
  }),
  'footnotes-text': added(text('Footnotes', 'What a screen reader calls the list of footnotes.')),
  'footnote-back-text': added(text('Back to the text', 'The name of the link from a footnote to its mark.')),

  'output-charset': charset(
    ASCII,
    'The charset of the pages; other characters become entities. HTML5 is always UTF-8.',
  ),
  'restrict-charset': charset(UTF_8, 'A character outside this charset gives way to its fallback text, if it has any.'),
  quotes: quotes([
    ['\u2018', '\u2019'],
    ['"', '"'],
  ]),

  version: oneOf(HALIBUT_VERSIONS, 'html4', 'The version of HTML.', 'error'),
  versionid: boolean(true, 'Whether version IDs are shown in the address, rather than put in a comment.'),
  rellinks: boolean(true, 'Whether each `<head>` has `<link>`s to related pages.'),
  'suppress-navlinks': boolean(false, 'Whether to leave out the navigation links.'),
  'suppress-address': boolean(false, 'Whether to leave out the address at the foot of each page.'),
  author: optionalText('The author, for a `<meta>` tag.'),
  description: optionalText('A description, for a `<meta>` tag.'),
};

/** The settings for the pages of a help file, whose viewer has its own navigation. */
export const helpPageSettings = {
  ...pageSettings,
  'leaf-level': leafLevel(Infinity, pageSettings['leaf-level'].description),
  'suppress-navlinks': boolean(true, pageSettings['suppress-navlinks'].description),
  'suppress-address': boolean(true, pageSettings['suppress-address'].description),
};

/** Reads `html-contents-depth-1` as `html-contents-depth` with 1 as its first argument. */
export function moderniseContentsDepth(directive: Directive): readonly Directive[] | undefined {
  const older = /^((?:x?html|htmlall|chm)-contents-depth)-(.*)$/.exec(directive.name);
  if (!older) return undefined;
  const [, name, level] = older;
  return [{ ...directive, name, args: [level, ...directive.args], rawArgs: [level, ...directive.rawArgs] }];
}

const projectFile = (description: string): (typeof pageSettings)['head-end'] =>
  onlyAs(['html-', 'xhtml-'], verbatim('{file name}', description));

export const htmlSettings = defineSettings({
  prefixes: ['html-', 'xhtml-', 'htmlall-'],
  modernise: moderniseContentsDepth,
  settings: {
    ...pageSettings,
    version: oneOf([...HALIBUT_VERSIONS, 'html5'], 'html4', pageSettings.version.description, 'error'),
    theme: oneOf(['classic', 'modern'], 'classic', 'The look of the pages. `modern` implies HTML5.', 'error'),
    'theme-text': themeTexts("Replaces one of the modern theme's own phrases."),
    lang: optionalText('The language of HTML5 pages; wins over `language`. With neither, it is `en`.'),
    stylesheet: repeated('{file name}', 'A CSS file to copy beside the pages and link from them. May be repeated.'),
    'mshtmlhelp-project': projectFile("Writes a project file for Microsoft's HTML Help compiler."),
    'mshtmlhelp-chm': projectFile('The help file that the project builds.'),
    'mshtmlhelp-contents': projectFile('Adds a contents file to the project.'),
    'mshtmlhelp-index': projectFile('Adds an index file to the project, in place of the index page.'),
  },
});

export type HtmlSettings = ValuesOf<typeof htmlSettings>;

/** What the pages of both HTML and CHM depend on. */
export type PageSettings = Omit<ValuesOf<SettingGroup<string, typeof pageSettings>>, 'version'> &
  Pick<HtmlSettings, 'version'> &
  Partial<Pick<HtmlSettings, 'lang'>>;
