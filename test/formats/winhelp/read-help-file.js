// Reads a .hlp file as a viewer does, by following its pointers, and asserts that they agree with each other.
import assert from 'node:assert/strict';

const BLOCK_SIZE = 4096;
const BLOCK_HEADER_SIZE = 12;
const TREE_HEADER_SIZE = 38;
const FILE_HEADER_SIZE = 9;
const TOPIC_HEADER = 2;

class Cursor {
  constructor(bytes, at = 0) {
    this.bytes = bytes;
    this.at = at;
  }
  skip = (count) => ((this.at += count), this);
  u8 = () => this.bytes[this.at++];
  u16 = () => this.bytes.readUInt16LE(this.skip(2).at - 2);
  i32 = () => this.bytes.readInt32LE(this.skip(4).at - 4);
  u32 = () => this.i32() >>> 0;
  unsigned = () => (this.bytes[this.at] & 1 ? this.u16() : this.u8()) >> 1;
  signed = () => -(this.bytes[this.at] & 1 ? 0x4000 : 0x40) + this.unsigned();
  string() {
    const start = this.at;
    this.at = this.bytes.indexOf(0, start) + 1;
    return this.bytes.toString('latin1', start, this.at - 1);
  }
}

/** Every entry, found from the root, as a map. Each key must lie where the index pages say. */
function readTree(bytes, keyType, readValue) {
  const pageSize = bytes.readUInt16LE(4);
  const levels = bytes.readUInt16LE(32);
  const entries = new Map();
  let lastKey;
  (function visit(number, level, firstKey) {
    const page = new Cursor(bytes, TREE_HEADER_SIZE + number * pageSize).skip(2);
    const count = page.u16();
    if (level < levels) visit(page.u16(), level + 1, firstKey);
    else page.skip(4);
    for (let place = 0; place < count; place++) {
      const key = page[keyType]();
      if (level < levels) {
        visit(page.u16(), level + 1, key);
        continue;
      }
      assert(lastKey === undefined || lastKey < key, 'keys rise');
      assert(place > 0 || firstKey === undefined || key === firstKey, 'an index page names the first key');
      entries.set((lastKey = key), readValue(page));
    }
  })(bytes.readUInt16LE(26), 1);
  assert.equal(entries.size, bytes.readInt32LE(34));
  return Object.assign(entries, { levels });
}

/** A paragraph's format, its text, and its text with the commands shown: `<3>` is a font and `[hash|...]` a jump. */
function readParagraph(data, strings) {
  data.skip(2).unsigned();
  const flags = data.skip(4).u16();
  const format = {};
  for (const [name, flag] of Object.entries({ spaceBelow: 0x04, leftIndent: 0x10, firstLineIndent: 0x40 })) {
    if (flags & flag) format[name] = data.signed();
  }
  if (flags & 0x200) format.tabStops = Array.from({ length: data.signed() }, data.unsigned);
  if (flags & 0x800) format.isCentred = true;
  const commands = {
    0x80: () => `<${data.u16()}>`,
    0x81: () => '\n',
    0x82: () => '',
    0x83: () => '\t',
    0x89: () => ']',
    0xe3: () => `[${data.u32()}|`,
    0xff: () => '',
  };
  const marked = strings.slice(0, -1).map((string) => string + commands[data.u8()]());
  assert.equal(data.at, data.bytes.length, 'there is a command for each string');
  return { format, text: strings.join(''), marked: marked.join('') };
}

/** The topics by offset. */
function readTopics(bytes) {
  const blocks = [];
  for (let at = 0; at < bytes.length; at += BLOCK_SIZE) blocks.push(bytes.subarray(at, at + BLOCK_SIZE));
  const chain = Buffer.concat(blocks.map((block) => block.subarray(BLOCK_HEADER_SIZE)));
  const topics = new Map();
  let topic, offset;
  for (let position = BLOCK_HEADER_SIZE, last = -1; ;) {
    const block = position >> 14;
    if (block !== last >> 14) {
      assert.deepEqual([blocks[block].readInt32LE(0), blocks[block].readInt32LE(4)], [last, position]);
      offset = block << 15;
    }
    const start = block * (BLOCK_SIZE - BLOCK_HEADER_SIZE) + (position & 0x3fff) - BLOCK_HEADER_SIZE;
    const record = new Cursor(chain, start);
    const [size, textSize, previous, next, textStart] = Array.from({ length: 5 }, record.i32);
    assert.equal(previous, last);
    if (next === -1) return topics;
    const type = record.u8();
    const data = new Cursor(chain.subarray(record.at, start + textStart));
    const strings = chain.toString('latin1', start + textStart, start + size).split('\0');
    if (type === TOPIC_HEADER) {
      topic = { title: strings[0], macro: strings[1], paragraphs: [] };
      topics.set(offset, topic);
    } else {
      topic.paragraphs.push(readParagraph(data, strings));
      offset += textSize;
    }
    [last, position] = [position, next];
  }
}

export function readHelpFile(contents) {
  const bytes = Buffer.from(contents);
  assert.equal(bytes.readInt32LE(12), bytes.length);
  const fileAt = (at) => bytes.subarray(at + FILE_HEADER_SIZE, at + FILE_HEADER_SIZE + bytes.readInt32LE(at + 4));
  const files = readTree(fileAt(bytes.readInt32LE(4)), 'string', (page) => fileAt(page.i32()));
  const topics = readTopics(files.get('|TOPIC'));
  const titleAt = (offset) => topics.get(offset).title;

  const titles = readTree(files.get('|TTLBTREE'), 'i32', (page) => page.string());
  assert.deepEqual(
    [...titles],
    [...topics.keys()].map((offset) => [offset, titleAt(offset)]),
  );
  const readPlaces = (page) => {
    const length = page.u16();
    const data = new Cursor(files.get('|KWDATA'), page.i32());
    return Array.from({ length }, () => titleAt(data.i32()));
  };

  const system = new Cursor(files.get('|SYSTEM')).skip(6);
  const created = system.i32();
  const records = new Map();
  for (system.skip(2); system.at < system.bytes.length;) {
    const [type, size] = [system.u16(), system.u16()];
    records.set(type, system.bytes.toString('latin1', system.at, system.skip(size).at - 1));
  }

  return {
    created,
    title: records.get(1),
    copyright: records.get(2),
    topics: [...topics.values()],
    titles,
    /** From hash to title. */
    contexts: readTree(files.get('|CONTEXT'), 'u32', (page) => titleAt(page.i32())),
    /** From keyword to titles. */
    keywords: files.has('|KWBTREE') ? readTree(files.get('|KWBTREE'), 'string', readPlaces) : new Map(),
  };
}
