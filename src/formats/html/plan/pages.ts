// Splits a document into pages, and names them.
import type { Position } from '../../../diagnostics/problem.js';
import type { Document, Section } from '../../../document/model.js';
import { directParent } from '../../../document/outline.js';
import type { Verbatim } from '../kinds.js';
import type { Manner } from '../manner.js';
import type { PageSettings } from '../settings.js';
import { HTML5_PAGE_NAMES, Names, PAGE_NAMES, urlPart } from './names.js';
import { compileTemplate } from './template.js';

export interface Page {
  readonly path: string;
  /** `path`, escaped. */
  readonly url: string;
  /** Where it comes in reading order, from 0. */
  readonly order: number;
  /** The section that it is for. The front page and the index page have none. */
  readonly section: Section | undefined;
  /** 0 for the front page, 1 for a chapter or the index. */
  readonly depth: number;
  readonly parent: Page | undefined;
  /** Every section whose text it holds. */
  readonly sections: Section[];
  /** Whether no page lies below it. */
  isLeaf: boolean;
  readonly position: Position | undefined;
}

export interface Split {
  /** In reading order, so the front page is the first. */
  readonly pages: readonly Page[];
  /** The page that holds the index, which may be the only page. */
  readonly indexPage: Page | undefined;
}

interface SplitOptions {
  readonly hasIndex: boolean;
  defaultName(name: string): string;
}

/** A heading can skip a level after `\U`. Halibut then puts its section directly under the front page. */
export function parentInOutline(section: Section, { mimicsHalibut }: Manner): Section | undefined {
  return mimicsHalibut ? directParent(section) : section.parent;
}

export function splitIntoPages(
  document: Document,
  settings: PageSettings,
  manner: Manner,
  options: SplitOptions,
): Split {
  const { isHtml5 } = manner.dialect;
  const given = (setting: Verbatim | undefined): string | undefined => (isHtml5 ? setting?.text : setting?.bytes);
  const names = new Names(isHtml5 ? HTML5_PAGE_NAMES : PAGE_NAMES);
  const nameOf = (setting: Verbatim | undefined, usual: string): string => {
    const name = given(setting);
    return name === undefined ? names.claimValid(options.defaultName(usual)) : names.claim(name);
  };

  const pages: Page[] = [];
  function addPage(path: string, parent?: Page, section?: Section): Page {
    const depth = section?.depth ?? (parent ? 1 : 0);
    const { position } = section ?? {};
    const order = pages.length;
    pages.push({ path, url: urlPart(path), order, section, depth, parent, sections: [], isLeaf: true, position });
    if (parent) parent.isLeaf = false;
    return pages[order];
  }

  const leafLevel = settings['leaf-level'];
  const front = addPage(
    leafLevel === 0
      ? nameOf(settings['single-filename'], 'Manual.html')
      : nameOf(settings['contents-filename'], 'Contents.html'),
  );
  const pathOf = compileTemplate(
    given(settings['template-filename']) ?? (manner.mimicsHalibut ? '%n.html' : '%k.html'),
  );
  /** By depth: the page of the last section that had it. */
  const latestPages = [front];
  for (const section of document.sections) {
    let page = latestPages[parentInOutline(section, manner)?.depth ?? 0];
    if (section.depth <= leafLevel) page = addPage(names.claim(pathOf(section)), page, section);
    page.sections.push(section);
    latestPages[section.depth] = page;
  }

  if (!options.hasIndex) return { pages, indexPage: undefined };
  const indexPage = leafLevel === 0 ? front : addPage(nameOf(settings['index-filename'], 'IndexPage.html'), front);
  return { pages, indexPage };
}
