import path from 'node:path';
import { CompletionItemKind as Kind, type CompletionItem } from 'vscode-languageserver';
import { symbolsOf } from '../../compiler/symbols.js';
import { entriesOf } from '../../disk/folders.js';
import { languageNames } from '../../layout/highlight/languages.js';
import { charsetNames } from '../../source/charsets/index.js';
import { escapeText } from '../../syntax/escape.js';
import { commandAt, type TypedArgument, type TypedCommand } from '../lexer.js';
import { roleOf, type Role } from '../roles.js';
import type { Document } from '../workspace/document.js';
import { isSourceName } from '../workspace/survey.js';
import type { Cursor } from './cursor.js';
import { describeSetting, describeTarget, shortened, targetsOf, usageOf } from './describe.js';

/** What can stand on a line before a command that starts a paragraph. */
const PARAGRAPH_START = /^\s*(?:\\(?:lcont|quote)\{\s*|\\define\{\w*\}\s*)*$/;

export function complete(cursor: Cursor): CompletionItem[] {
  const { command, index } = commandAt(cursor.source.commands, cursor.offset) ?? {};
  if (!command) return [];
  return index === undefined ? completeCommand(cursor, command) : completeArgument(cursor, command, index);
}

function completeCommand({ document, source, offset }: Cursor, { name, start }: TypedCommand): CompletionItem[] {
  if (offset > start + 1 && !/^\w/.test(name)) return [];
  const canStart = PARAGRAPH_START.test(source.text.slice(source.text.lastIndexOf('\n', start) + 1, start));
  const commands = document.commands
    .filter(
      (command) =>
        (canStart || command.level === 'inline') && !(document.isReplaced(command.name) && !command.extension),
    )
    .map((command) => ({
      label: `\\${command.name}`,
      kind: Kind.Keyword,
      detail: usageOf(command),
      documentation: command.help,
    }));
  const macros = [...document.inputs.macros.values()].map((macro) => ({
    label: `\\${macro.name}`,
    kind: Kind.Constant,
    detail: shortened(macro.text),
  }));
  const range = source.rangeOf({ start, end: offset });
  return [...macros, ...commands].map((item) => ({ ...item, textEdit: { range, newText: item.label } }));
}

function completeArgument(cursor: Cursor, command: TypedCommand, index: number): CompletionItem[] {
  const { document, source, offset } = cursor;
  const role = roleOf(command, index, document);
  const argument = command.args[index];
  const typed = source.text.slice(argument.start, offset);
  // An edit must stay on one line.
  if (role === undefined || typed.includes('\n')) return [];
  const isClosed = ownsBrace(cursor, argument);
  const folder = role === 'path' ? typed.slice(0, typed.lastIndexOf('/') + 1) : '';
  const items =
    role === 'path' ? pathsIn(path.resolve(source.path, '..', folder), command, source.path) : namesFor(role, document);
  const range = source.rangeOf({ start: argument.start + folder.length, end: isClosed ? argument.end : offset });
  return items.map((item) => {
    const closing = isClosed || item.kind === Kind.Folder ? '' : '}';
    return { ...item, textEdit: { range, newText: escapeText(item.label) + closing } };
  });
}

/** In `\q{see \k{ for more}` the brace is that of `\q`, and the words before it are not to be replaced. */
function ownsBrace({ document, source, offset }: Cursor, { isClosed, end }: TypedArgument): boolean {
  const rest = source.text.slice(offset, end);
  const isBraceMissing = document.problems.some(
    ({ code, position }) => code === 'unclosed-brace' && position >= source.base && position < source.base + offset,
  );
  return isClosed && !rest.includes('\n') && (rest === '' || !isBraceMissing);
}

function namesFor(role: Role, document: Document): CompletionItem[] {
  const words = (all: Iterable<string>): CompletionItem[] =>
    [...new Set(all)].map((label) => ({ label, kind: Kind.Value }));
  switch (role) {
    case 'keyword':
      return [...targetsOf(document)].map(([label, target]) => ({
        label,
        kind: Kind.Reference,
        detail: describeTarget(target, document),
      }));
    case 'index tag':
      return words(symbolsOf(document.inputs, document.analysis).indexMarks.flatMap(({ name }) => name || []));
    case 'setting':
      return settingsOf(document);
    case 'charset':
      return words(charsetNames());
    case 'language':
      return words(languageNames());
    default:
      return typeof role === 'string' ? [] : words(role);
  }
}

function settingsOf({ settingGroups }: Document): CompletionItem[] {
  const items = settingGroups.flatMap(({ prefixes: [prefix], settings }) =>
    Object.entries(settings).map(([key, setting]) => ({
      label: prefix + key,
      kind: Kind.Property,
      detail: setting.syntax,
      documentation: describeSetting(setting),
    })),
  );
  return [...new Map(items.map((item) => [item.label, item])).values()];
}

function pathsIn(folder: string, command: TypedCommand, own: string): CompletionItem[] {
  return entriesOf(folder).flatMap((entry): CompletionItem | [] => {
    const { name } = entry;
    if (name.startsWith('.') || path.join(folder, name) === own) return [];
    if (entry.isDirectory()) return { label: `${name}/`, kind: Kind.Folder };
    return isSourceName(name) === (command.name === 'include') ? { label: name, kind: Kind.File } : [];
  });
}
