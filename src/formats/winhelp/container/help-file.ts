// A .hlp file is a small file system, whose inner files have names that start with a bar. The layout is described in
// helpfile.txt, in the helpdeco project.
import { NOWHERE } from '../../../diagnostics/problem.js';
import { ByteWriter } from '../../binary/byte-writer.js';
import { DIRECTORY_PAGES, LEAF_HEADER_SIZE, ORDINARY_PAGES, writeTree, type TreeLayout } from './btree.js';
import { contextHash } from './context-hash.js';
import { writeFontFile } from './font-file.js';
import { checkLimit, MAX_U16 } from './limit.js';
import type { FileDetails, Keyword, Topic, TopicText } from './model.js';
import { writeSystemFile } from './system-file.js';
import { TopicFile } from './topic-file.js';

const MAGIC = 0x00035f3f;
const NO_FREE_LIST = -1;
const FILE_HEADER_SIZE = 9;
const FILE_FLAGS = 0;
const OFFSET_SIZE = 4;
const KEYWORD_VALUE_SIZE = 6;
/** A title or a keyword has to fit in a leaf with its NUL and its other fields. */
const LONGEST_TITLE = ORDINARY_PAGES.pageSize - LEAF_HEADER_SIZE - OFFSET_SIZE - 1;
export const LONGEST_KEYWORD = ORDINARY_PAGES.pageSize - LEAF_HEADER_SIZE - KEYWORD_VALUE_SIZE - 1;

type Pointer<Key> = readonly [key: Key, offset: number];

const POINTER_FIELDS = {
  key: ([key]: Pointer<string | number>) => key,
  valueSize: () => OFFSET_SIZE,
  writeValue: (out: ByteWriter, [, offset]: Pointer<string | number>) => out.u32le(offset),
};
const DIRECTORY: TreeLayout<Pointer<string>> = { ...DIRECTORY_PAGES, structure: 'z4', ...POINTER_FIELDS };
const CONTEXTS: TreeLayout<Pointer<number>> = { ...ORDINARY_PAGES, structure: 'L4', ...POINTER_FIELDS };
const TITLES: TreeLayout<Pointer<string>> = {
  ...ORDINARY_PAGES,
  structure: 'Lz',
  key: ([, offset]) => offset,
  valueSize: ([title]) => title.length + 1,
  writeValue: (out, [title]) => out.cString(title),
};
const KEYWORDS: TreeLayout<Pointer<Keyword>> = {
  ...ORDINARY_PAGES,
  structure: 'F24',
  key: ([keyword]) => keyword.text,
  valueSize: () => KEYWORD_VALUE_SIZE,
  writeValue: (out, [keyword, dataOffset]) => out.u16le(keyword.topicNumbers.length).u32le(dataOffset),
};

/** Takes topics one at a time, so that a whole manual's paragraphs are never in memory at once. */
export class HelpFile {
  /** In browsing order. The first is the contents topic. */
  readonly topics: Topic[] = [];
  private readonly topicFile = new TopicFile();

  add(topic: Topic, text: TopicText): void {
    this.topics.push(topic);
    this.topicFile.add(topic, text);
  }

  finish(details: FileDetails): Uint8Array {
    const { offsets } = this.topicFile;
    const mappedNumberCount = 0;
    return pack({
      '|CONTEXT': writeContextTree(this.topics, offsets),
      '|CTXOMAP': new ByteWriter().u16le(mappedNumberCount).toBytes(),
      '|FONT': writeFontFile(details.fonts),
      ...writeKeywordFiles(details.keywords, offsets),
      '|SYSTEM': writeSystemFile(details),
      '|TOPIC': this.topicFile.finish(),
      '|TTLBTREE': writeTitleTree(this.topics, offsets),
    });
  }
}

/** `files` are in order of name. */
function pack(files: Record<string, Uint8Array>): Uint8Array {
  const capacity = Object.values(files).reduce((sum, { length }) => sum + length, 2 * DIRECTORY_PAGES.pageSize);
  const out = new ByteWriter(capacity).u32le(MAGIC);
  const directoryField = out.reserve(OFFSET_SIZE);
  const sizeField = out.u32le(NO_FREE_LIST).reserve(OFFSET_SIZE);

  function addFile(contents: Uint8Array): number {
    const start = out.length;
    out
      .u32le(FILE_HEADER_SIZE + contents.length)
      .u32le(contents.length)
      .u8(FILE_FLAGS)
      .bytes(contents);
    return start;
  }

  const entries = Object.entries(files).map(([name, contents]): Pointer<string> => [name, addFile(contents)]);
  const directory = addFile(writeTree(DIRECTORY, entries, NOWHERE).bytes);
  return out.patchU32le(directoryField, directory).patchU32le(sizeField, out.length).toBytes();
}

function writeContextTree(topics: readonly Topic[], offsets: readonly number[]): Uint8Array {
  const entries = topics
    .flatMap((topic, number) => topic.contextIds.map((id): Pointer<number> => [contextHash(id), offsets[number]]))
    .sort(([a], [b]) => a - b);
  return writeTree(CONTEXTS, entries, topics[topics.length - 1].position).bytes;
}

function writeTitleTree(topics: readonly Topic[], offsets: readonly number[]): Uint8Array {
  const entries = topics.map(({ title, position }, number): Pointer<string> => {
    checkLimit(title.length, LONGEST_TITLE, 'characters in a heading', position);
    return [title, offsets[number]];
  });
  return writeTree(TITLES, entries, topics[topics.length - 1].position).bytes;
}

/** The tree of keywords, the lists of topics that it points to, and a map from a keyword's number to its leaf. */
function writeKeywordFiles(keywords: readonly Keyword[], offsets: readonly number[]): Record<string, Uint8Array> {
  if (keywords.length === 0) return {};
  const data = new ByteWriter();
  const entries = [...keywords]
    .sort((a, b) => (a.text < b.text ? -1 : 1))
    .map((keyword): Pointer<Keyword> => {
      checkLimit(keyword.text.length, LONGEST_KEYWORD, 'characters in an index term', keyword.position);
      checkLimit(keyword.topicNumbers.length, MAX_U16, 'sections under an index term', keyword.position);
      const dataOffset = data.length;
      for (const number of keyword.topicNumbers) data.u32le(offsets[number]);
      return [keyword, dataOffset];
    });
  const { bytes, leafCounts } = writeTree(KEYWORDS, entries, keywords[keywords.length - 1].position);

  const map = new ByteWriter().u16le(leafCounts.length);
  let firstKeyword = 0;
  leafCounts.forEach((count, page) => {
    map.u32le(firstKeyword).u16le(page);
    firstKeyword += count;
  });
  return { '|KWBTREE': bytes, '|KWDATA': data.toBytes(), '|KWMAP': map.toBytes() };
}
