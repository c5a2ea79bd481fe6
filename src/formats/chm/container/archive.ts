// The ITSF container. Its first section is stored as it is, and holds the second, compressed, as one of its files.
import { ByteWriter } from '../../binary/byte-writer.js';
import { compress, type Compressed } from '../lzx/compress.js';
import { FRAME_SIZE, WINDOW_SIZE } from '../lzx/format.js';
import { writeDirectory, type DirectoryEntry } from './directory.js';
import { guid } from './guid.js';

export interface ArchiveFile {
  /** A character for each byte. No two may differ only in the case of A to Z. */
  readonly name: string;
  readonly contents: Uint8Array;
}

/** The language of the help file. It decides how Windows reads the titles, which are in Windows-1252. */
export const BRITISH_ENGLISH = 0x809;

const SECTION_NAMES = ['Uncompressed', 'MSCompressed'];
const STORED_SECTION = 0;
const COMPRESSED_SECTION = 1;
const STORAGE = '::DataSpace/Storage/MSCompressed';
const LZX_TRANSFORM = '{7FC28940-9D31-11D0-9B27-00A0C91E9C7C}';

const ITSF = {
  version: 3,
  size: 0x60,
  unknown: 1,
  /** Fixed, so that a build is reproducible. */
  timestamp: 0x12345678,
  guids: ['7C01FD10-7BAA-11D0-9E0C-00A0C922E6EC', '7C01FD11-7BAA-11D0-9E0C-00A0C922E6EC'],
};
/** The header that gives the size of the whole file. */
const SIZE_HEADER = { signature: 0x1fe, size: 0x18 };
const CONTROL_DATA = { wordsAfterFirst: 6, version: 2, cacheSize: 1 };
const RESET_TABLE = { version: 2, entrySize: 8, headerSize: 0x28 };

export function writeArchive(stored: readonly ArchiveFile[], compressed: readonly ArchiveFile[]): Uint8Array {
  const firstSection = [...stored, ...describeSections(compressed)];
  const directory = writeDirectory([
    { name: '/', section: STORED_SECTION, offset: 0, length: 0 },
    ...entriesOf(firstSection, STORED_SECTION),
    ...entriesOf(compressed, COMPRESSED_SECTION),
  ]);
  const directoryOffset = ITSF.size + SIZE_HEADER.size;
  const contentsOffset = directoryOffset + directory.length;
  const fileSize = contentsOffset + sizeOf(firstSection);

  const file = new ByteWriter(fileSize);
  file.latin1('ITSF').u32le(ITSF.version).u32le(ITSF.size).u32le(ITSF.unknown);
  file.u32be(ITSF.timestamp).u32le(BRITISH_ENGLISH);
  for (const text of ITSF.guids) file.bytes(guid(text));
  file.u64le(ITSF.size).u64le(SIZE_HEADER.size).u64le(directoryOffset).u64le(directory.length).u64le(contentsOffset);
  file.u64le(SIZE_HEADER.signature).u64le(fileSize).padTo(directoryOffset).bytes(directory);
  for (const { contents } of firstSection) file.bytes(contents);
  return file.toBytes();
}

function sizeOf(files: readonly ArchiveFile[]): number {
  return files.reduce((size, { contents }) => size + contents.length, 0);
}

function entriesOf(files: readonly ArchiveFile[], section: number): DirectoryEntry[] {
  let end = 0;
  return files.map(({ name, contents: { length } }) => {
    end += length;
    return { name, section, offset: end - length, length };
  });
}

/** The files that hold the compressed section and say how to read it. */
function describeSections(files: readonly ArchiveFile[]): ArchiveFile[] {
  const padding = paddingFor(sizeOf(files));
  const size = sizeOf(files) + padding.length;
  const stream = compress([...files.map(({ contents }) => contents), padding]);
  return [
    { name: '::DataSpace/NameList', contents: nameList() },
    { name: `${STORAGE}/Content`, contents: stream.bytes },
    // Microsoft's compiler counts characters as bytes here, and so writes only half of the name.
    { name: `${STORAGE}/Transform/List`, contents: utf16(LZX_TRANSFORM).subarray(0, LZX_TRANSFORM.length) },
    { name: `${STORAGE}/SpanInfo`, contents: new ByteWriter().u64le(size).toBytes() },
    { name: `${STORAGE}/ControlData`, contents: controlData() },
    { name: `${STORAGE}/Transform/${LZX_TRANSFORM}/InstanceData/ResetTable`, contents: resetTable(stream, size) },
  ];
}

/** 7-Zip miscounts the frames of a section that ends with a frame or one byte short of it, and refuses the file. */
function paddingFor(size: number): Uint8Array {
  return new Uint8Array((size + 1) % FRAME_SIZE < 2 ? 2 : 0);
}

function utf16(text: string): Uint8Array {
  return Buffer.from(text, 'utf16le');
}

function nameList(): Uint8Array {
  const list = new ByteWriter();
  const sizeInWords = list.reserve(2);
  list.u16le(SECTION_NAMES.length);
  for (const name of SECTION_NAMES) list.u16le(name.length).bytes(utf16(`${name}\0`));
  return list.patchU16le(sizeInWords, list.length / 2).toBytes();
}

function controlData(): Uint8Array {
  const windowFrames = WINDOW_SIZE / FRAME_SIZE;
  const framesBetweenResets = windowFrames;
  const data = new ByteWriter().u32le(CONTROL_DATA.wordsAfterFirst).latin1('LZXC').u32le(CONTROL_DATA.version);
  return data.u32le(framesBetweenResets).u32le(windowFrames).u32le(CONTROL_DATA.cacheSize).u32le(0).toBytes();
}

function resetTable({ bytes, frameOffsets }: Compressed, uncompressedSize: number): Uint8Array {
  const table = new ByteWriter();
  table.u32le(RESET_TABLE.version).u32le(frameOffsets.length).u32le(RESET_TABLE.entrySize);
  table.u32le(RESET_TABLE.headerSize).u64le(uncompressedSize).u64le(bytes.length).u64le(FRAME_SIZE);
  for (const offset of frameOffsets) table.u64le(offset);
  return table.toBytes();
}
