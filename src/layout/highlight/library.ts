// Loads highlight.js's core, and only the grammars that are asked for.
import { createRequire } from 'node:module';
import type { HLJSApi, LanguageFn } from 'highlight.js';
import { loadGrammars } from './grammars.js';

/** The build points this at its own copy. */
const FOLDER = 'highlight.js/lib/';

const load = <Exports>(file: string): Exports => createRequire(import.meta.url)(FOLDER + file) as Exports;

/** A grammar uses whichever others its instance has, so each has its own, and no result depends on earlier ones. */
const instances = new Map<string, HLJSApi>();

function instanceFor(grammar: string): HLJSApi {
  const instance = load<HLJSApi>('core').newInstance();
  instance.configure({ classPrefix: '' });
  const needed = new Set([grammar]);
  for (const name of needed) {
    instance.registerLanguage(name, load<LanguageFn>(`languages/${name}`));
    for (const other of loadGrammars().embedded[name]?.split(' ') ?? []) needed.add(other);
  }
  instances.set(grammar, instance);
  return instance;
}

/** Escaped text in nested `span`s, each with its scope as its class. */
export function markUp(code: string, grammar: string): string {
  const instance = instances.get(grammar) ?? instanceFor(grammar);
  return instance.highlight(code, { language: grammar, ignoreIllegals: true }).value;
}
