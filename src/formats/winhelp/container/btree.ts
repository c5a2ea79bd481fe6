// The B+ trees that hold the directory, the context hashes, the titles and the keywords.
import type { Position } from '../../../diagnostics/problem.js';
import { ByteWriter } from '../../binary/byte-writer.js';
import { checkLimit, MAX_U16 } from './limit.js';

const MAGIC = 0x293b;
const STRUCTURE_FIELD_SIZE = 16;
const INDEX_HEADER_SIZE = 6;
const PAGE_NUMBER_SIZE = 2;
const NO_PAGE = -1;
export const LEAF_HEADER_SIZE = 8;

/** The size of a page and the flags that go with it. */
export const DIRECTORY_PAGES = { pageSize: 1024, flags: 0x0402 };
export const ORDINARY_PAGES = { pageSize: 2048, flags: 0x0002 };

export interface TreeLayout<Entry> {
  readonly pageSize: number;
  readonly flags: number;
  /** A letter for each field of an entry. */
  readonly structure: string;
  /** A string ends in a NUL, and a number takes four bytes. */
  key(entry: Entry): string | number;
  valueSize(entry: Entry): number;
  writeValue(out: ByteWriter, entry: Entry): void;
}

interface Tree {
  readonly bytes: Uint8Array;
  /** The number of entries in each leaf. The leaves are the first pages, in order. */
  readonly leafCounts: readonly number[];
}

interface Child {
  readonly firstKey: string | number;
  readonly page: number;
}

/** `entries` are sorted, there is at least one, and each fits in a leaf. A tree too large is reported at `position`. */
export function writeTree<Entry>(layout: TreeLayout<Entry>, entries: readonly Entry[], position: Position): Tree {
  const { pageSize } = layout;
  const pages = new ByteWriter(pageSize);

  function addPage(entryCount: number, writeRest: (page: number) => void): number {
    const start = pages.reserve(2);
    pages.u16le(entryCount);
    writeRest(start / pageSize);
    const unusedBytes = start + pageSize - pages.length;
    pages.patchU16le(start, unusedBytes).zeros(unusedBytes);
    return start / pageSize;
  }

  const leaves = fill(
    entries,
    pageSize - LEAF_HEADER_SIZE,
    (entry) => keySize(layout.key(entry)) + layout.valueSize(entry),
  );
  let level = leaves.map((leaf): Child => {
    const page = addPage(leaf.length, (number) => {
      pages.u16le(number === 0 ? NO_PAGE : number - 1).u16le(number === leaves.length - 1 ? NO_PAGE : number + 1);
      for (const entry of leaf) layout.writeValue(writeKey(pages, layout.key(entry)), entry);
    });
    return { firstKey: layout.key(leaf[0]), page };
  });

  let levelCount = 1;
  for (; level.length > 1; levelCount++) {
    // The first child of an index page is named in the header, without its key.
    const sizeOf = (child: Child, place: number): number =>
      place === 0 ? 0 : keySize(child.firstKey) + PAGE_NUMBER_SIZE;
    level = fill(level, pageSize - INDEX_HEADER_SIZE, sizeOf).map(([first, ...others]): Child => {
      const page = addPage(others.length, () => {
        pages.u16le(first.page);
        for (const child of others) writeKey(pages, child.firstKey).u16le(child.page);
      });
      return { firstKey: first.firstKey, page };
    });
  }

  const pageCount = pages.length / pageSize;
  checkLimit(pageCount, MAX_U16, 'pages of titles or index terms', position);
  const pageSplits = pageCount - levelCount;
  const rootPage = level[0].page;
  const out = new ByteWriter().u16le(MAGIC).u16le(layout.flags).u16le(pageSize);
  out.latin1(layout.structure.padEnd(STRUCTURE_FIELD_SIZE, '\0')).u16le(0).u16le(pageSplits);
  out.u16le(rootPage).u16le(NO_PAGE).u16le(pageCount).u16le(levelCount).u32le(entries.length);
  return { bytes: out.bytes(pages.toBytes()).toBytes(), leafCounts: leaves.map((leaf) => leaf.length) };
}

/** Divides `items` among pages, filling each in turn. `place` is where an item would stand in its page. */
function fill<Item>(items: readonly Item[], room: number, sizeOf: (item: Item, place: number) => number): Item[][] {
  let page: Item[] = [];
  const pages = [page];
  let used = 0;
  for (const item of items) {
    used += sizeOf(item, page.length);
    if (used > room) {
      page = [];
      pages.push(page);
      used = sizeOf(item, 0);
    }
    page.push(item);
  }
  return pages;
}

function keySize(key: string | number): number {
  return typeof key === 'string' ? key.length + 1 : 4;
}

function writeKey(out: ByteWriter, key: string | number): ByteWriter {
  return typeof key === 'string' ? out.cString(key) : out.u32le(key);
}
