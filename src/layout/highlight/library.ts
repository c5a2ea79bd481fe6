// Loads highlight.js's core, and only the grammars that are asked for.
import { createRequire } from 'node:module';
import type { HLJSApi, LanguageFn } from 'highlight.js';
import { loadGrammars } from './grammars.js';

/** The build points this at its own copy. */
const FOLDER = 'highlight.js/lib/';

const load = <Exports>(file: string): Exports => createRequire(import.meta.url)(FOLDER + file) as Exports;

/** A grammar uses whichever others its instance has, so each has its own, and no result depends on earlier ones. */
const instances = new Map<string, HLJSApi>();

/** C#'s pattern for the start of a method takes cubic time, unless its modifiers and its type parameters have a limit. */
function withShortSignatures(define: LanguageFn): LanguageFn {
  return (api) => {
    const language = define(api);
    for (const mode of language.contains) {
      if (typeof mode.begin !== 'string' || mode.className !== 'function') continue;
      mode.begin = mode.begin.replace('\\s+)+', '\\s+){1,8}').replace('<[^=]+>', '<[^=]{1,200}>');
    }
    return language;
  };
}

function instanceFor(grammar: string): HLJSApi {
  const instance = load<HLJSApi>('core').newInstance();
  instance.configure({ classPrefix: '' });
  const needed = new Set([grammar]);
  for (const name of needed) {
    const define = load<LanguageFn>(`languages/${name}`);
    instance.registerLanguage(name, name === 'csharp' ? withShortSignatures(define) : define);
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
