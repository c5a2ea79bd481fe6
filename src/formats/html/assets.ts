// The files that pages link to: stylesheets, scripts and images.
import type { Position } from '../../diagnostics/problem.js';
import type { RenderContext, RenderedFile } from '../format.js';
import { HTML5_PAGE_NAMES, Names, urlPart } from './plan/names.js';
import type { HtmlSettings } from './settings.js';
import type { Site } from './site.js';

export class Assets {
  readonly files: RenderedFile[];
  private readonly folder: string;
  private names: Names | undefined;

  constructor(private readonly site: Site) {
    this.files = [...(site.additions?.files ?? [])];
    // Documents of a single page can share an output folder, so each has its assets under its own name.
    const isSingle = site.settings['leaf-level'] === 0;
    this.folder = isSingle ? `${site.pages[0].path.replace(/\.[^.]*$/, '')}-assets` : 'assets';
  }

  /** Returns the file's URL. */
  add(wanted: string, mediaType: string, contents: string | Uint8Array, position?: Position): string {
    const name = (this.names ??= new Names(HTML5_PAGE_NAMES)).claim(wanted);
    const bytes = typeof contents === 'string' ? Buffer.from(contents) : contents;
    this.files.push({ path: `${this.folder}/${name}`, contents: bytes, mediaType, position });
    return `${urlPart(this.folder)}/${urlPart(name)}`;
  }

  /** Returns the tag that links to it. */
  addStylesheet(name: string, contents: string | Uint8Array, position?: Position): string {
    const url = this.add(name.replace(/(?:\.css)?$/i, '.css'), 'text/css', contents, position);
    const type = this.site.dialect.isHtml5 ? '' : ' type="text/css"';
    return `<link rel="stylesheet"${type} href="${url}"${this.site.dialect.voidEnd}\n`;
  }

  /** Adds what classic pages need for the document's additions, if anything. Returns its tag. */
  addClassicStylesheet(): string {
    const css = this.site.additions?.css;
    return css ? this.addStylesheet('halibut.css', css) : '';
  }

  /** Adds the extensions' stylesheets and then the user's, so that the user's win. Returns their tags. */
  addCustomStylesheets(settings: HtmlSettings, context: RenderContext): string {
    let tags = context.stylesheets.map(({ name, css }) => this.addStylesheet(name, css)).join('');
    for (const { args, position } of settings.stylesheet) {
      const [path = ''] = args;
      const contents = context.readFile(path, position);
      if (contents) tags += this.addStylesheet(path.split(/[/\\]/).at(-1) ?? path, contents, position);
    }
    return tags;
  }
}
