import { limitExceeded } from '../../diagnostics/limits.js';
import { NOWHERE } from '../../diagnostics/problem.js';
import type { RenderedFile } from '../format.js';
import { InlineWriter } from './markup/inlines.js';
import type { Page } from './plan/pages.js';
import type { Site } from './site.js';

/** Titles, version IDs and settings are repeated for each page or link, so a small source can ask for much more. */
const MOST_CHARACTERS = 400_000_000;

/** Makes a file of what `write` gives for each page. */
export function pageFiles(site: Site, write: (writer: InlineWriter) => string): RenderedFile[] {
  let total = 0;
  return site.pages.map((page) => {
    const shown = page.depth === 0 ? [undefined, ...page.sections] : page.sections;
    const file = site.reuse(page, shown, () => pageFile(new InlineWriter(site, page), write));
    total += file.contents.length;
    if (total > MOST_CHARACTERS) throw tooLarge(page);
    return file;
  });
}

function pageFile(writer: InlineWriter, write: (writer: InlineWriter) => string): RenderedFile {
  const { site, page } = writer;
  try {
    const contents = site.encoding.finish(write(writer));
    return { path: page.path, contents, mediaType: 'text/html', position: page.position };
  } catch (error) {
    // A string cannot grow much past the limit. V8 tells that from any other `RangeError` only in words.
    throw error instanceof RangeError && error.message === 'Invalid string length' ? tooLarge(page) : error;
  }
}

function tooLarge({ position = NOWHERE }: Page): Error {
  return limitExceeded(
    `the HTML has more than ${MOST_CHARACTERS / 1e6} million characters`,
    position,
    'shorten what is repeated for every page or link: titles, version IDs and the text in settings',
  );
}
