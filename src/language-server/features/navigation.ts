import fs from 'node:fs';
import path from 'node:path';
import type { Location } from 'vscode-languageserver';
import { realPath } from '../../disk/links.js';
import { commandAt } from '../lexer.js';
import { definitionsOf, mentionAt, mentionsOf, type Mention, type Name } from '../mentions.js';
import { roleOf } from '../roles.js';
import type { Document } from '../workspace/document.js';
import { TOP_OF_FILE } from '../workspace/source.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Cursor } from './cursor.js';

const locationOf = (mention: Mention): Location => mention.source.locationOf(mention);

/** Of a keyword or a macro, or the file that a path names. */
export function definition({ document, source, offset }: Cursor, { buffers }: Workspace): Location[] {
  const mention = mentionAt(document, source, offset);
  if (mention) {
    const all = definitionsOf(mention, document);
    const own = all.filter((other) => other.source === source);
    return (own.length > 0 ? own : all).map(locationOf);
  }
  const { command, index } = commandAt(source.commands, offset) ?? {};
  if (!command || index === undefined || roleOf(command, index, document) !== 'path') return [];
  const file = path.resolve(source.path, '..', command.args[index].text);
  return fs.existsSync(file) && fs.statSync(file).isFile()
    ? [{ uri: buffers.uriOf(realPath(file)), range: TOP_OF_FILE }]
    : [];
}

export async function references(cursor: Cursor, workspace: Workspace, withDefinition: boolean): Promise<Location[]> {
  const mention = mentionAt(cursor.document, cursor.source, cursor.offset);
  if (!mention) return [];
  const mentions = distinctMentions(mention, await documentsSharing(mention, cursor.document, workspace));
  return mentions.filter(({ isDefinition }) => withDefinition || !isDefinition).map(locationOf);
}

/** A file may be in several documents, which then share the names in it. */
export async function documentsSharing(name: Name, first: Document, workspace: Workspace): Promise<Document[]> {
  const documents = new Set([first]);
  for (const document of documents) {
    const files = new Set(mentionsOf(name, document).map(({ source }) => source.file));
    for (const other of await workspace.documentsOf([...files])) documents.add(other);
  }
  // A chapter that nothing includes yet is checked against its neighbours, and may use their names.
  const homes = definitionsOf(name, first).map(({ source }) => source.file);
  for (const other of await workspace.documentsBeside(first)) {
    const [only, second] = definitionsOf(name, other);
    if (other.inputs.isComplete && !second && homes.includes(only?.source.file)) documents.add(other);
  }
  return [...documents];
}

export function distinctMentions(name: Name, documents: readonly Document[]): Mention[] {
  const mentions = documents.flatMap((document) => mentionsOf(name, document));
  return [...new Map(mentions.map((mention) => [`${mention.start} ${mention.source.file}`, mention])).values()];
}
