import fs from 'node:fs';
import path from 'node:path';
import { MarkupKind, type Hover } from 'vscode-languageserver';
import { symbolsOf } from '../../compiler/symbols.js';
import { plainText } from '../../document/plain-text.js';
import { canonical } from '../../syntax/canonical.js';
import { inlineCommand, paragraphCommand } from '../../syntax/commands/registry.js';
import { foldCase } from '../../syntax/fold-case.js';
import { commandAt, type Extent, type TypedCommand } from '../lexer.js';
import { mentionAt, type Mention } from '../mentions.js';
import { roleOf, settingNamed } from '../roles.js';
import type { Document } from '../workspace/document.js';
import type { Cursor } from './cursor.js';
import { describeSetting, describeTarget, targetsOf, usageOf } from './describe.js';

export function hover(cursor: Cursor): Hover | null {
  const [extent, value] = explain(cursor) ?? [];
  return extent && value
    ? { range: cursor.source.rangeOf(extent), contents: { kind: MarkupKind.Markdown, value } }
    : null;
}

/** Gives Markdown. */
function explain(cursor: Cursor): [Extent, string | undefined] | undefined {
  const { document, source, offset } = cursor;
  const mention = mentionAt(document, source, offset);
  if (mention) return [mention, explainName(mention, document)];
  // A hover is over the character that follows the offset.
  const { command, index } = commandAt(source.commands, offset + 1) ?? {};
  if (!command) return undefined;
  if (index === undefined) return [command, explainCommand(command, cursor)];
  return [command.args[index], explainArgument(command, index, cursor)];
}

function explainName({ kind, name }: Mention, document: Document): string | undefined {
  if (kind === 'macro') {
    const macro = document.inputs.macros.get(name);
    return macro && asCode(`\\define{${name}} ${macro.text}`);
  }
  const target = [...targetsOf(document)].find(([keyword]) => canonical(keyword) === name)?.[1];
  const home = target && document.sourceAt(target.position);
  return target && asText(describeTarget(target, document) + (home ? `\n\n${path.basename(home.path)}` : ''));
}

function explainCommand({ name, args }: TypedCommand, { document }: Cursor): string | undefined {
  const [inline, paragraph] = [inlineCommand(name), paragraphCommand(name)];
  const added = document.commands.find((command) => command.extension && command.name === name);
  const command = added ?? (args.length > 0 ? (inline ?? paragraph) : (paragraph ?? inline));
  return command && `${asCode(usageOf(command))}\n\n${asText(command.help)}`;
}

function explainArgument(command: TypedCommand, index: number, { document, source }: Cursor): string | undefined {
  const { name, args } = command;
  const { text } = args[index];
  const role = roleOf(command, index, document);
  if (name === 'cfg') {
    const setting = settingNamed(args[0].text, document);
    return setting && `${asCode(`\\cfg{${args[0].text}}${setting.syntax}`)}\n\n${describeSetting(setting)}`;
  }
  if (role === 'index tag') return explainTag(canonical(name === 'ii' ? foldCase(text) : text), document);
  const file = role === 'path' ? path.resolve(source.path, '..', text) : undefined;
  return file && fs.existsSync(file) ? asText(file) : undefined;
}

function explainTag(tag: string, { inputs, analysis }: Document): string | undefined {
  const marks = symbolsOf(inputs, analysis).indexMarks.filter(({ name }) => name === tag);
  const terms = analysis.resolved.document.index
    .filter((entry) => entry.marks.some(({ position }) => position === marks.at(0)?.position))
    .map(({ term }) => `“${plainText(term)}”`);
  if (terms.length === 0) return undefined;
  return asText(
    `Indexed in ${marks.length === 1 ? '1 place' : `${marks.length} places`}, under ${terms.join(' and ')}.`,
  );
}

function asText(text: string): string {
  return text.replace(/[\\`*_[\]<>&#~|]/g, '\\$&');
}

function asCode(text: string): string {
  const fence = (text.match(/`{3,}/g) ?? []).reduce((longest, run) => (run >= longest ? `${run}\`` : longest), '```');
  return `${fence}halibut\n${text}\n${fence}`;
}
