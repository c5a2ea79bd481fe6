import type { Section } from './model.js';

/** The section exactly one level up. After `\U` a heading may skip a level, and Halibut's formats then give it none. */
export function directParent({ parent, depth }: Section): Section | undefined {
  return parent?.depth === depth - 1 ? parent : undefined;
}

export function directChildren(section: Section): Section[] {
  return section.subsections.filter((subsection) => directParent(subsection) === section);
}

/** 1 for a section with no parent. */
export function levelOf(section: Section): number {
  const parent = directParent(section);
  return parent ? levelOf(parent) + 1 : 1;
}
