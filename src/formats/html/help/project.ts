// The input for Microsoft's HTML Help compiler.
import { positionOfSetting } from '../../../document/settings/read.js';
import { utf8Bytes } from '../../byte-text.js';
import type { RenderedFile } from '../../format.js';
import type { Verbatim } from '../kinds.js';
import { htmlSettings, type HtmlSettings } from '../settings.js';
import type { Site } from '../site.js';
import { contentsSitemap, indexSitemap, topicsOf } from './sitemaps.js';

/** The fields of a window after its default page. The numbers choose the panes and the toolbar's buttons. */
const WINDOW_STYLE = ',,,,,,0x62520,,0x70304e,,,,,,,,0';

export function renderHelpProject(site: Site, settings: HtmlSettings): RenderedFile[] {
  const topics = topicsOf(site);
  const files: RenderedFile[] = [];
  function addFile(role: 'project' | 'contents' | 'index', make: () => Uint8Array | undefined): Verbatim | undefined {
    const name = settings[`mshtmlhelp-${role}`];
    const contents = name && make();
    if (!name || !contents) return undefined;
    const position = positionOfSetting(htmlSettings, site.document.directives, `mshtmlhelp-${role}`);
    files.push({ path: name.text, contents, mediaType: role === 'project' ? 'text/plain' : 'text/html', position });
    return name;
  }

  const contents = addFile('contents', () => contentsSitemap(site, topics))?.bytes;
  const index = addFile('index', () => indexSitemap(site))?.bytes;
  // After a line end, the rest of a title would be read as options or as files to compile.
  const title = topics[0].name.unescaped.replace(/[\r\n]/g, ' ');
  const paths = site.pages.map(({ path }) => utf8Bytes(path));
  const window = [title.replaceAll('"', "'"), contents ?? '', index ?? '', paths[0]];
  const lines = [
    '[OPTIONS]',
    'Binary TOC=Yes',
    'Compatibility=1.1 or later',
    `Compiled file=${settings['mshtmlhelp-chm']?.bytes}`,
    'Default Window=main',
    `Default topic=${paths[0]}`,
    'Display compile progress=Yes',
    'Full-text search=Yes',
    `Title=${title}`,
    ...(contents === undefined ? [] : [`Contents file=${contents}`]),
    ...(index === undefined ? [] : [`Index file=${index}`]),
    '',
    '[WINDOWS]',
    `main="${window.join('","')}"${WINDOW_STYLE}`,
    '',
    '[FILES]',
    ...paths,
    ...(site.additions?.files ?? []).map(({ path }) => path),
  ];
  addFile('project', () => Buffer.from(`${lines.join('\n')}\n`, 'latin1'));
  return files;
}
