import { plainText } from '../../../document/plain-text.js';
import type { RenderContext, RenderedFile } from '../../format.js';
import type { Assets } from '../assets.js';
import { HeadWriter } from '../markup/head.js';
import { InlineWriter } from '../markup/inlines.js';
import { pageFiles } from '../page-files.js';
import type { HtmlSettings } from '../settings.js';
import type { Site } from '../site.js';
import searchScript from './browser/search/index.ts?bundled';
import themeStyles from './browser/styles/index.css?bundled';
import themeScript from './browser/index.ts?bundled';
import type { ScriptTexts } from './data.js';
import { MAIN_ID, SIDEBAR_ID, writeFooter, writeFormats, writeHeader, writePager, writeUpLink } from './furniture.js';
import { writeMain } from './main.js';
import { searchEntries } from './search-entries.js';
import { contentsScript, nameOfPage, writeSidebarList } from './sidebar.js';

const SCRIPT = 'text/javascript';

export function renderModernPages(
  site: Site,
  settings: HtmlSettings,
  assets: Assets,
  context: RenderContext,
): RenderedFile[] {
  const { encoding, pages } = site;
  const title = plainText(site.title ?? []) || settings['contents-text'];
  const css = themeStyles + (site.additions?.css ?? '');
  const styles = assets.addStylesheet('halibut.css', css) + assets.addCustomStylesheets(settings, context);
  const head = new HeadWriter(site, {
    assets: styles + addScripts(site, settings, assets, title),
  });

  const header = encoding.verbatim(settings['body-start']) + writeHeader(site, settings, title);
  const sidebarStart = `<nav id="${SIDEBAR_ID}" class="hb-sidebar" aria-label="${encoding.attribute(settings['contents-text'])}" popover>\n`;
  // The script blocks, so that the sidebar is whole when it is first painted.
  const wholeTree =
    pages.length > 1
      ? `<script src="${assets.add(
          'contents.js',
          SCRIPT,
          site.reuse('contents', [], () => Buffer.from(contentsScript(site))),
        )}"></script>\n`
      : '';
  const sidebarEnd = `${writeFormats(site, settings, context.otherFormats())}\n</nav>\n${wholeTree}`;
  const footer = `${writeFooter(new InlineWriter(site, pages[0]))}</body>\n</html>\n`;

  return pageFiles(site, (writer) => {
    const { page } = writer;
    const ownName = page.depth === 0 ? [] : [nameOfPage(site, page)];
    const names = site.title || page.depth === 0 ? [...ownName, title] : ownName;
    const main = writeUpLink(site, page) + writeMain(writer, settings);
    return (
      head.write(page, encoding.text(names.join(settings['title-separator']))) +
      header +
      (sidebarStart + writeSidebarList(site, page) + sidebarEnd) +
      `<main id="${MAIN_ID}">\n${main}</main>\n` +
      writePager(site, settings, page) +
      footer
    );
  });
}

/** Returns the tag of the theme's script, which says where to find search when that is first used. */
function addScripts(site: Site, settings: HtmlSettings, assets: Assets, title: string): string {
  const all = settings['theme-text'];
  const texts: ScriptTexts = {
    search: all.search,
    'no-results': all['no-results'],
    'search-failed': all['search-failed'],
    copy: all.copy,
    copied: all.copied,
  };
  const theme = assets.add('halibut.js', SCRIPT, `self.halibutTheme={texts:${JSON.stringify(texts)}};\n${themeScript}`);
  const entries = `halibutTheme.entries=${searchEntries(site, title)};\n`;
  const search = assets.add('search.js', SCRIPT, entries + searchScript);
  return `<script src="${theme}" data-search="${search}"></script>\n`;
}
