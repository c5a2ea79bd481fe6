// Where keywords and macros are named, to the character. The parser knows what a command means, but gives what comes
// from a macro the place of the macro's use; the lexer knows where a name is typed.
import { symbolsOf, type Occurrence } from '../compiler/symbols.js';
import { canonical } from '../syntax/canonical.js';
import { inlineCommand, paragraphCommand } from '../syntax/commands/registry.js';
import { holds, type Extent, type TypedCommand } from './lexer.js';
import { roleOf } from './roles.js';
import type { Document } from './workspace/document.js';
import type { Source } from './workspace/source.js';

export interface Name {
  readonly kind: 'keyword' | 'macro';
  /** In its canonical form. */
  readonly name: string;
}

export interface Mention extends Name, Extent {
  readonly source: Source;
  readonly isDefinition: boolean;
}

const known = new WeakMap<Document, readonly Mention[]>();

function mentionsIn(document: Document): readonly Mention[] {
  if (!known.has(document)) known.set(document, findMentions(document));
  return known.get(document) ?? [];
}

export function mentionsOf({ kind, name }: Name, document: Document): Mention[] {
  return mentionsIn(document).filter((mention) => mention.kind === kind && mention.name === name);
}

export function definitionsOf(name: Name, document: Document): Mention[] {
  return mentionsOf(name, document).filter(({ isDefinition }) => isDefinition);
}

/** A macro's backslash counts as part of it. */
export function mentionAt(document: Document, source: Source, offset: number): Mention | undefined {
  const own = mentionsIn(document).filter((mention) => mention.source === source);
  return (
    own.find(({ kind, start }) => kind === 'macro' && start === offset + 1) ??
    own.find((mention) => holds(mention, offset))
  );
}

function findMentions(document: Document): Mention[] {
  const { keywords, references, macroUses } = symbolsOf(document.inputs, document.analysis);
  const expanded = new Set(macroUses.map(({ position }) => position));
  const mentions = new Map<number, Mention>();
  const add = (kind: Name['kind'], name: string, source: Source, at: Extent, isDefinition: boolean): void => {
    const { start, end } = at;
    if (name !== '')
      mentions.set(source.base + start, { kind, name: canonical(name), source, start, end, isDefinition });
  };

  /** A macro may have the name of a built-in command, which then has some of the uses. */
  function usesMacro({ name, start }: TypedCommand, { base }: Source): boolean {
    const { macros } = document.inputs;
    if (!macros.has(name)) return false;
    if (expanded.has(base + start) || !(inlineCommand(name) ?? paragraphCommand(name))) return true;
    return [...macros.values()].some(({ position, end = position }) => holds({ start: position, end }, base + start));
  }

  /** An extension's command may take a keyword, and so may a macro that ends in `\k`. */
  function addIndirect({ name, position }: Occurrence, isDefinition: boolean): void {
    const source = document.sourceAt(position);
    const command = source?.commandStarting(position - source.base);
    if (!source || !command || !(expanded.has(position) || document.isReplaced(command.name))) return;
    const argument = command.args.find(({ text }) => text === name);
    if (argument) add('keyword', name, source, argument, isDefinition);
  }

  for (const source of document.sources) {
    for (const command of source.commands) {
      const { name, start, end, args } = command;
      if (usesMacro(command, source)) add('macro', name, source, { start: start + 1, end }, false);
      else
        args.forEach((argument, index) => {
          const role = argument.isClosed ? roleOf(command, index, document) : undefined;
          if (role === 'new macro') add('macro', argument.text, source, argument, true);
          if (role === 'keyword' || role === 'new keyword')
            add('keyword', argument.text, source, argument, role === 'new keyword');
        });
    }
  }
  for (const keyword of keywords) addIndirect(keyword, true);
  for (const reference of references) addIndirect(reference, false);
  return [...mentions].sort(([a], [b]) => a - b).map(([, mention]) => mention);
}
