// The directory of an ITSF file: a B-tree of chunks. Listing chunks hold the files, and index chunks lead to them.
import { foldCase } from '../../../syntax/fold-case.js';
import { ByteWriter } from '../../binary/byte-writer.js';
import { guid } from './guid.js';

export interface DirectoryEntry {
  /** A character for each byte. */
  readonly name: string;
  readonly section: number;
  readonly offset: number;
  readonly length: number;
}

/** In bytes. Two names must fit in an index chunk, or the tree would never narrow to a root. */
export const LONGEST_NAME = 2000;

const CHUNK_SIZE = 0x1000;
const LISTING_HEADER_SIZE = 20;
const INDEX_HEADER_SIZE = 8;
const NO_CHUNK = -1;

/** The end of a chunk has the offset of every so many entries, for a binary search. */
const QUICK_REFERENCE_DENSITY = 2;
const QUICK_REFERENCE_STEP = 1 + (1 << QUICK_REFERENCE_DENSITY);

const DIRECTORY_VERSION = 1;
const DIRECTORY_HEADER_SIZE = 0x54;
const DIRECTORY_GUID = '5D02926A-212E-11D0-9DF9-00A0C922E6EC';
const US_ENGLISH = 0x409;
/** Every known file has this, and its meaning is not known. */
const UNKNOWN_TEN = 10;

/** An entry of either kind of chunk: a name and some numbers, encoded with a character for each byte. */
interface Row {
  readonly name: string;
  readonly bytes: string;
}

export function writeDirectory(entries: readonly DirectoryEntry[]): Uint8Array {
  const rows = entries
    .map((entry) => ({ key: foldCase(entry.name), entry }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ entry }) => rowOf(entry.name, entry.section, entry.offset, entry.length));

  const chunks = new ByteWriter();
  const listings = intoChunks(rows, LISTING_HEADER_SIZE);
  listings.forEach((chunk, number) => {
    chunks.latin1('PMGL').u32le(spaceAfter(chunk, LISTING_HEADER_SIZE)).u32le(0);
    chunks.u32le(number > 0 ? number - 1 : NO_CHUNK).u32le(number + 1 < listings.length ? number + 1 : NO_CHUNK);
    writeRows(chunks, chunk);
  });

  let depth = 1;
  for (let level = listings; level.length > 1; depth++) {
    const firstNumber = chunks.length / CHUNK_SIZE - level.length;
    const pointers = level.map(([{ name }], index) => rowOf(name, firstNumber + index));
    level = intoChunks(pointers, INDEX_HEADER_SIZE);
    for (const chunk of level) writeRows(chunks.latin1('PMGI').u32le(spaceAfter(chunk, INDEX_HEADER_SIZE)), chunk);
  }
  return withHeader(chunks.toBytes(), depth, listings.length);
}

function withHeader(chunks: Uint8Array, depth: number, listingCount: number): Uint8Array {
  const chunkCount = chunks.length / CHUNK_SIZE;
  const [root, firstListing, lastListing] = [chunkCount - 1, 0, listingCount - 1];
  const directory = new ByteWriter(DIRECTORY_HEADER_SIZE + chunks.length);
  directory.latin1('ITSP').u32le(DIRECTORY_VERSION).u32le(DIRECTORY_HEADER_SIZE).u32le(UNKNOWN_TEN);
  directory.u32le(CHUNK_SIZE).u32le(QUICK_REFERENCE_DENSITY).u32le(depth);
  directory.u32le(root).u32le(firstListing).u32le(lastListing).u32le(NO_CHUNK).u32le(chunkCount);
  directory.u32le(US_ENGLISH).bytes(guid(DIRECTORY_GUID)).u32le(DIRECTORY_HEADER_SIZE);
  return directory.u32le(NO_CHUNK).u32le(NO_CHUNK).u32le(NO_CHUNK).bytes(chunks).toBytes();
}

function rowOf(name: string, ...numbers: number[]): Row {
  return { name, bytes: variableLength(name.length) + name + numbers.map(variableLength).join('') };
}

/** Seven bits to a byte, the highest first. Every byte but the last has its top bit set. */
function variableLength(number: number): string {
  let bytes = String.fromCharCode(number % 0x80);
  for (let rest = Math.floor(number / 0x80); rest > 0; rest = Math.floor(rest / 0x80)) {
    bytes = String.fromCharCode(0x80 | (rest % 0x80)) + bytes;
  }
  return bytes;
}

/** The offsets, and the count of rows after them. */
function quickReferenceSize(rowCount: number): number {
  return 2 * Math.ceil(rowCount / QUICK_REFERENCE_STEP);
}

function intoChunks(rows: readonly Row[], headerSize: number): Row[][] {
  const chunks: Row[][] = [];
  let chunk: Row[] = [];
  let used = headerSize;
  for (const row of rows) {
    if (used + row.bytes.length + quickReferenceSize(chunk.length + 1) > CHUNK_SIZE) {
      chunks.push(chunk);
      chunk = [];
      used = headerSize;
    }
    chunk.push(row);
    used += row.bytes.length;
  }
  return [...chunks, chunk];
}

function spaceAfter(rows: readonly Row[], headerSize: number): number {
  return rows.reduce((space, row) => space - row.bytes.length, CHUNK_SIZE - headerSize);
}

/** Completes a chunk whose header has been written. */
function writeRows(chunks: ByteWriter, rows: readonly Row[]): void {
  const start = chunks.length;
  const quickReference = [rows.length];
  rows.forEach((row, index) => {
    if (index > 0 && index % QUICK_REFERENCE_STEP === 0) quickReference.push(chunks.length - start);
    chunks.latin1(row.bytes);
  });
  chunks.align(CHUNK_SIZE);
  quickReference.forEach((value, index) => chunks.patchU16le(chunks.length - 2 * (index + 1), value));
}
