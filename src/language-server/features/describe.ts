// The words for things, which completion, hover and the outline share.
import type { ReferenceTarget } from '../../document/model.js';
import { plainText } from '../../document/plain-text.js';
import type { Setting } from '../../document/settings/setting.js';
import type { CommandInfo } from '../../syntax/commands/command.js';
import type { Document } from '../workspace/document.js';

const LONGEST_TEXT = 80;

export function shortened(text: string): string {
  const characters = [...text.replace(/\s+/g, ' ').trim()];
  return characters.slice(0, LONGEST_TEXT).join('') + (characters.length > LONGEST_TEXT ? '…' : '');
}

/** Such as "Section 2.1: Proxies". A number that rests on a guessed order of files is left out. */
export function describeTarget(target: ReferenceTarget, document: Document): string {
  const text = shortened(plainText(target.kind === 'section' ? target.title : target.children));
  if (target.kind === 'listItem') return `Item ${target.number}: ${text}`;
  const unnumbered = target.kind === 'bibliographyEntry' ? '' : target.designation;
  const label = document.hasTrueNumbers ? plainText(target.label).trim() : unnumbered;
  return `${label || 'Bibliography'}: ${text}`;
}

/** With the bibliography entries that nothing cites yet. */
export function targetsOf({ analysis: { resolved } }: Document): Map<string, ReferenceTarget> {
  const uncited = resolved.quirks.uncited.map((entry) => [entry.keyword, entry] as const);
  return new Map([...resolved.document.targets, ...uncited]);
}

export function usageOf({ name, args }: CommandInfo): string {
  return `\\${name}${'{}'.repeat(args)}`;
}

export function describeSetting({ description, shownDefault }: Setting<unknown>): string {
  return shownDefault === '' ? description : `${description} Default \`${shownDefault}\`.`;
}
