// |SYSTEM: the version, the title and whatever else applies to the whole file.
import { ByteWriter } from '../../binary/byte-writer.js';
import { checkLimit, MAX_U16 } from './limit.js';
import type { FileDetails } from './model.js';

const MAGIC = 0x036c;
const WINDOWS_95_VERSION = { minor: 33, major: 1 };
const UNCOMPRESSED = 0;
const US_ENGLISH = 0x0409;
const FIRST_TOPIC_OFFSET = 0;
const RecordType = { title: 1, copyright: 2, contents: 3, macro: 4, language: 9, charset: 11 };
/** The ANSI charset, as Halibut records it. What the fourth byte means is not documented. */
const ANSI_CHARSET = [0, 0, 0, 2, 0];

export function writeSystemFile(file: FileDetails): Uint8Array {
  const seconds = Math.floor((file.created?.getTime() ?? 0) / 1000);
  const out = new ByteWriter().u16le(MAGIC).u16le(WINDOWS_95_VERSION.minor).u16le(WINDOWS_95_VERSION.major);
  out.u32le(seconds).u16le(UNCOMPRESSED);

  function addRecord(type: number, data: ByteWriter): void {
    out.u16le(type).u16le(data.length).bytes(data.toBytes());
  }

  addRecord(RecordType.language, new ByteWriter().u32le(0).u32le(0).u16le(US_ENGLISH));
  addRecord(RecordType.charset, new ByteWriter().bytes(ANSI_CHARSET));
  for (const macro of file.macros) addRecord(RecordType.macro, new ByteWriter().cString(macro));
  for (const name of ['title', 'copyright'] as const) {
    const { text, position } = file[name];
    checkLimit(text.length, MAX_U16 - 1, `characters in its ${name}`, position);
    if (text !== '') addRecord(RecordType[name], new ByteWriter().cString(text));
  }
  addRecord(RecordType.contents, new ByteWriter().u32le(FIRST_TOPIC_OFFSET));
  return out.toBytes();
}
