import { decompress } from './decompress.js';

const DIRECTORY = 0x78;
const CHUNKS = DIRECTORY + 0x54;
const CHUNK_SIZE = 0x1000;
const STORAGE = '::DataSpace/Storage/MSCompressed';
const RESET_TABLE = `${STORAGE}/Transform/{7FC28940-9D31-11D0-9B27-00A0C91E9C7C}/InstanceData/ResetTable`;

/** Yields `[name, section, offset, length]` for each file under a chunk, checking the index on the way. */
function* entriesUnder(file, number) {
  const chunk = file.subarray(CHUNKS + number * CHUNK_SIZE).subarray(0, CHUNK_SIZE);
  const isListing = chunk.toString('latin1', 0, 4) === 'PMGL';
  const start = isListing ? 20 : 8;
  let at = start;
  function readNumber() {
    let value = 0;
    do value = value * 0x80 + (chunk[at] & 0x7f);
    while (chunk[at++] & 0x80);
    return value;
  }
  for (let index = 0; index < chunk.readUInt16LE(CHUNK_SIZE - 2); index++) {
    const hasQuickReference = index > 0 && index % 5 === 0;
    if (hasQuickReference && chunk.readUInt16LE(CHUNK_SIZE - 2 - (index / 5) * 2) !== at - start) {
      throw new Error('wrong quick reference');
    }
    const length = readNumber();
    const name = chunk.toString('utf8', at, (at += length));
    const entries = isListing
      ? [[name, readNumber(), readNumber(), readNumber()]]
      : [...entriesUnder(file, readNumber())];
    if (entries[0][0] !== name) throw new Error('wrong index entry');
    yield* entries;
  }
}

/** Gives the depth of the directory, and a map of the inner files in the directory's order. */
export function readHelpFile(bytes) {
  const file = Buffer.from(bytes);
  const entries = [...entriesUnder(file, file.readUInt32LE(DIRECTORY + 0x1c))];
  const sections = [file.subarray(file.readUInt32LE(0x58))];
  const contentsOf = ([, section, offset, length]) => sections[section].subarray(offset, offset + length);
  const [stream, table] = [`${STORAGE}/Content`, RESET_TABLE].map((name) =>
    contentsOf(entries.find(([it]) => it === name)),
  );
  const offsets = Array.from({ length: table.readUInt32LE(4) }, (_, frame) => table.readUInt32LE(0x28 + frame * 8));
  sections.push(decompress(offsets.map((offset, frame) => stream.subarray(offset, offsets[frame + 1]))));
  const files = entries.filter(([name]) => /^\/./.test(name)).map((entry) => [entry[0].slice(1), contentsOf(entry)]);
  return { depth: file.readUInt32LE(DIRECTORY + 0x18), files: new Map(files) };
}
