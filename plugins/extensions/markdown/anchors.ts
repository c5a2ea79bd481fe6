// Sites make anchors from headings in different ways, and none makes one for a list item, so the file has its own.
import { plainText, type Document, type ReferenceTarget } from '../../../src/index.js';

interface Anchors {
  readonly top: string;
  readonly targets: ReadonlyMap<ReferenceTarget, string>;
}

/** An anchor is made from the keyword, or from the title of a chapter that has none. */
export function anchorsOf(document: Document, otherHeadings: readonly string[]): Anchors {
  /** Each anchor that is taken, with the last number that was added to it to make another. */
  const taken = new Map<string, number>();

  function claim(name: string): string {
    const stem = slugOf(name) || 'section';
    let anchor = stem;
    let number = taken.get(stem) ?? 0;
    while (taken.has(anchor)) anchor = `${stem}-${++number}`;
    taken.set(anchor, 0).set(stem, number);
    return anchor;
  }

  // Headings with no number come first, since the anchors that GitHub gives them would hide any others of their names.
  for (const heading of otherHeadings) claim(heading);
  const targets = new Map<ReferenceTarget, string>();
  for (const section of document.sections) {
    if (section.number === undefined) targets.set(section, claim(plainText(section.title)));
  }
  for (const [keyword, target] of document.targets) if (!targets.has(target)) targets.set(target, claim(keyword));
  for (const section of document.sections) if (!targets.has(section)) targets.set(section, claim(''));
  return { top: claim('top'), targets };
}

/** Like GitHub's anchor for a heading. It needs no escaping in HTML or in a link. */
function slugOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

export function anchorTag(anchor: string | undefined): string {
  return anchor === undefined ? '' : `<a id="${anchor}"></a>`;
}
