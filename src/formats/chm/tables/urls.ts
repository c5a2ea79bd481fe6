// `#URLSTR` holds the name of each topic's file, and `#URLTBL` finds a topic by the hash of that name.
import { ByteWriter } from '../../binary/byte-writer.js';
import { BLOCK_SIZE, fitsInBlock, startRecord } from './blocks.js';

const HASH_BASE = 43;
const SLASH = 0x2f;
const BACKSLASH = 0x5c;
const DIGIT_ZERO = 0x30;
const CAPITAL_Z = 0x5a;
const CASE_BIT = 0x20;

/** The offsets of another URL and of a frame's name, which no topic of ours has. */
const NAME_PREFIX_SIZE = 8;
const HASH_RECORD_SIZE = 12;

interface UrlTables {
  readonly names: Uint8Array;
  readonly hashes: Uint8Array;
  /** For each topic, the offset of its record in `hashes`. */
  readonly offsets: readonly number[];
}

/** Reads the name as a number in base 43, ignoring case. Bytes are signed, a slash counts as `\`, and 0 is avoided. */
export function hashOfName(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++) {
    const byte = (name.charCodeAt(index) << 24) >> 24;
    const folded = byte > CAPITAL_Z ? byte - CASE_BIT : byte;
    hash = (Math.imul(hash, HASH_BASE) + (folded === SLASH ? BACKSLASH : folded) - DIGIT_ZERO) >>> 0;
  }
  return hash || 1;
}

/** The topics are the pages, then the sitemaps. */
export function writeUrlTables(pages: readonly string[], sitemaps: readonly string[]): UrlTables {
  const names = new ByteWriter(pages.length * BLOCK_SIZE).u8(0);
  const records = [...pages, ...sitemaps].map((name, topic) => {
    const size = NAME_PREFIX_SIZE + name.length + 1;
    // As in Halibut, a page that does not fit ends at this same place in the next block, so most pages take a block.
    if (topic < pages.length && !fitsInBlock(names, size)) names.zeros(BLOCK_SIZE - size);
    const nameOffset = names.reserve(NAME_PREFIX_SIZE);
    names.cString(name);
    return { hash: hashOfName(name), topic, nameOffset };
  });

  const hashes = new ByteWriter();
  const offsets = records.map(() => 0);
  for (const { hash, topic, nameOffset } of records.sort((a, b) => a.hash - b.hash || b.topic - a.topic)) {
    offsets[topic] = startRecord(hashes, HASH_RECORD_SIZE);
    hashes.u32le(hash).u32le(topic).u32le(nameOffset);
  }
  return { names: names.toBytes(), hashes: hashes.toBytes(), offsets };
}
