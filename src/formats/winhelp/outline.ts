// After `\U`, a section may skip a level. Halibut then gives it no parent, so no menu lists it, and it is a book of
// its own in the contents.
import type { Section } from '../../document/model.js';

export function parentOf({ parent, depth }: Section): Section | undefined {
  return parent?.depth === depth - 1 ? parent : undefined;
}

export function childrenOf(section: Section): Section[] {
  return section.subsections.filter((subsection) => parentOf(subsection) === section);
}

/** 1 for a section with no parent. */
export function levelOf(section: Section): number {
  const parent = parentOf(section);
  return parent ? levelOf(parent) + 1 : 1;
}
