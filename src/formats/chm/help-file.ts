// Puts pages and the viewer's own tables into an archive.
import { ByteWriter } from '../binary/byte-writer.js';
import { writeArchive, type ArchiveFile } from './container/archive.js';
import { writeContentsTree } from './tables/contents-tree.js';
import { writeIndexHeader, writeSystem, writeWindows, type Project } from './tables/project.js';
import { StringTable } from './tables/strings.js';
import { writeUrlTables } from './tables/urls.js';

/** A row of the contents. Each text has a character for each byte. */
export interface Topic {
  readonly path: string;
  readonly title: string;
  readonly depth: number;
}

const NO_TITLE = -1;
const NO_NODE = 0;
const IN_CONTENTS = 6;
const NOT_IN_CONTENTS = 2;

/** @param files The pages, sitemaps and extra files, named as links name them. */
export function writeHelpFile(project: Project, pages: readonly Topic[], files: readonly ArchiveFile[]): Uint8Array {
  const strings = new StringTable();
  const windows = writeWindows(project, strings);
  const sitemaps = project.hasIndex ? [project.contentsName, project.indexName] : [project.contentsName];
  const tree = writeContentsTree(pages.map((page) => page.depth));
  const urls = writeUrlTables(
    pages.map((page) => page.path),
    sitemaps,
  );
  const indexHeader = writeIndexHeader(urls.offsets.length);

  const topics = new ByteWriter();
  urls.offsets.forEach((url, topic) => {
    const page = pages.at(topic);
    if (page) topics.u32le(tree.offsets[topic]).u32le(strings.offsetOf(page.title)).u32le(url).u32le(IN_CONTENTS);
    else topics.u32le(NO_NODE).u32le(NO_TITLE).u32le(url).u32le(NOT_IN_CONTENTS);
  });

  const stored = [
    { name: '#ITBITS', contents: new Uint8Array() },
    { name: '#SYSTEM', contents: writeSystem(project, indexHeader) },
  ];
  const compressed = [
    ...files,
    { name: '#WINDOWS', contents: windows },
    { name: '#TOCIDX', contents: tree.bytes },
    { name: '#TOPICS', contents: topics.toBytes() },
    { name: '#URLTBL', contents: urls.hashes },
    { name: '#URLSTR', contents: urls.names },
    { name: '#IDXHDR', contents: indexHeader },
    { name: '#STRINGS', contents: strings.toBytes() },
  ];
  return writeArchive(stored.map(underRoot), compressed.map(underRoot));
}

function underRoot({ name, contents }: ArchiveFile): ArchiveFile {
  return { name: `/${name}`, contents };
}
