// A rename changes every use or none. It is tried first, and refused unless the documents then differ by that name alone.
import path from 'node:path';
import { LSPErrorCodes, ResponseError, type Range, type TextEdit, type WorkspaceEdit } from 'vscode-languageserver';
import { symbolsOf } from '../../compiler/symbols.js';
import { NOWHERE, type Position } from '../../diagnostics/problem.js';
import { canonical } from '../../syntax/canonical.js';
import { isCommandName } from '../../syntax/commands/command.js';
import { inlineCommand, paragraphCommand } from '../../syntax/commands/registry.js';
import type { ParsedBlock } from '../../syntax/tree.js';
import { definitionsOf, mentionAt, type Mention, type Name } from '../mentions.js';
import type { Document } from '../workspace/document.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Cursor } from './cursor.js';
import { distinctMentions, documentsSharing } from './navigation.js';

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, `Cannot rename: ${reason}.`);
}

function renamed({ document, source, offset }: Cursor): Mention {
  return mentionAt(document, source, offset) ?? refuse('there is no keyword or macro here');
}

export function prepareRename(cursor: Cursor): { range: Range; placeholder: string } {
  const mention = renamed(cursor);
  return { range: cursor.source.rangeOf(mention), placeholder: mention.name };
}

export async function rename(cursor: Cursor, workspace: Workspace, given: string): Promise<WorkspaceEdit> {
  const old = renamed(cursor);
  const newName = old.kind === 'macro' ? given.replace(/^\\/, '') : given;
  if (newName === old.name) return { changes: {} };
  const documents = await documentsSharing(old, cursor.document, workspace);
  const mentions = distinctMentions(old, documents);
  for (const document of documents) checkNames(old, newName, document);
  if (!mentions.some(({ isDefinition }) => isDefinition)) refuse(`no source defines \`${old.name}\``);

  const texts = new Map<string, string>();
  const changes: Record<string, TextEdit[]> = {};
  for (const mention of mentions.sort((a, b) => b.start - a.start)) {
    const { source, start, end } = mention;
    const text = texts.get(source.file) ?? source.text;
    texts.set(source.file, text.slice(0, start) + newName + text.slice(end));
    (changes[source.uri] ??= []).unshift({ range: source.rangeOf(mention), newText: newName });
  }
  for (const before of documents) checkOutcome(old, newName, before, await before.withTexts(texts));
  return { changes };
}

function checkNames(old: Name, newName: string, document: Document): void {
  if (!document.inputs.isComplete) refuse('not all of the document could be read');
  if (old.kind === 'keyword') {
    if (!/^[^\s\\{}\0]+(?: [^\s\\{}\0]+)*$/.test(newName))
      refuse(
        'a keyword cannot be empty, or have a brace, a backslash or white space other than single spaces within it',
      );
  } else {
    const { macros } = document.inputs;
    if (macros.get(old.name)?.position === NOWHERE) refuse(`\`\\${old.name}\` comes from the \`define\` option`);
    if (!isCommandName(newName)) refuse("a macro's name is made of letters and digits, and does not start with `u`");
    if (inlineCommand(newName) ?? paragraphCommand(newName) ?? document.isReplaced(newName))
      refuse(`there is already a command or macro \`\\${newName}\``);
  }
  const placeOf = ({ source, start }: Mention): string => describePlace(document, source.base + start);
  const [taken] = definitionsOf({ kind: old.kind, name: canonical(newName) }, document);
  if (taken) refuse(`\`${newName}\` is already defined, at ${placeOf(taken)}`);
  const [first, second] = definitionsOf(old, document);
  if (second) refuse(`\`${old.name}\` is defined twice, at ${placeOf(first)} and ${placeOf(second)}`);
}

function checkOutcome(old: Name, newName: string, before: Document, after: Document): void {
  const isKeyword = old.kind === 'keyword';
  const { keywords, references } = symbolsOf(after.inputs, after.analysis);
  const missed = isKeyword && [...keywords, ...references].find(({ name }) => canonical(name) === old.name);
  if (missed) refuse(`the use at ${describePlace(after, missed.position)} is put together by a macro or an extension`);

  const formOf = (block: ParsedBlock | undefined): string =>
    JSON.stringify(block, (key, value: unknown) => {
      if (key === 'position' || key === 'end' || key === 'rawArgs') return undefined;
      return isKeyword && value === newName ? old.name : typeof value === 'string' ? canonical(value) : value;
    });
  const [blocks, newBlocks] = [before.analysis.blocks, after.analysis.blocks];
  const changed = blocks.find((block, index) => formOf(block) !== formOf(newBlocks[index]));
  if (changed) refuse(`it would change the text at ${describePlace(before, changed.position)}`);
  if (newBlocks.length !== blocks.length || after.problems.length > before.problems.length)
    refuse('it would change the meaning of the document');
}

function describePlace(document: Document, position: Position): string {
  const source = document.sourceAt(position);
  if (!source) return 'a place outside the sources';
  return `${path.basename(source.path)}:${source.placeOf(position - source.base).line + 1}`;
}
