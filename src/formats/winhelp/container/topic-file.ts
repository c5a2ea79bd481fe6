// |TOPIC: a chain of records, a header for each topic and then its paragraphs, cut into blocks. It has two kinds of
// address. A record's *position* is its block and its byte there. A topic's *offset* is its block and the number of
// characters in the paragraphs that start before it in that block.
import { ByteWriter } from '../../binary/byte-writer.js';
import { checkLimit } from './limit.js';
import type { Paragraph, Topic } from './model.js';
import { fitToRecords, textOf, writeCommands } from './text-record.js';

const BLOCK_HEADER_SIZE = 12;
const BLOCK_DATA_SIZE = 4096 - BLOCK_HEADER_SIZE;
const POSITIONS_PER_BLOCK = 0x4000;
const OFFSETS_PER_BLOCK = 0x8000;
const MAX_BLOCKS = 2 ** 31 / OFFSETS_PER_BLOCK;
const NONE = -1;
const RecordType = { topicHeader: 0x02, text: 0x20 };

/** Where the fields are, in the header that every record has and in what a topic header adds. */
const RecordField = { size: 0, textSize: 4, previous: 8, next: 12, textStart: 16, type: 20 };
const RECORD_HEADER_SIZE = 21;
const TopicField = { size: 21, browseBack: 25, browseForward: 29, number: 33, heading: 37, body: 41, nextTopic: 45 };
const TOPIC_HEADER_SIZE = 49;

interface BlockHeader {
  readonly lastRecordBefore: number;
  readonly firstRecord: number;
  readonly lastTopicBefore: number;
}

export interface TopicFile {
  readonly bytes: Uint8Array;
  /** The offset of each topic. */
  readonly offsets: readonly number[];
}

export function writeTopicFile(topics: readonly Topic[]): TopicFile {
  const chain = new RecordChain();
  const { out } = chain;
  const offsets: number[] = [];
  let previous: number | undefined;

  function addHeader(text: string): number {
    const header = chain.addTopicHeader(text);
    out.patchU32le(header + TopicField.number, offsets.length);
    for (const field of ['browseBack', 'browseForward', 'heading', 'body', 'nextTopic'] as const) {
      out.patchU32le(header + TopicField[field], NONE);
    }
    if (previous !== undefined) out.patchU32le(previous + TopicField.nextTopic, positionOf(header));
    return header;
  }

  for (const topic of topics) {
    const header = addHeader(`${topic.title}\0${topic.macro}`);
    if (previous !== undefined) {
      out.patchU32le(previous + TopicField.browseForward, chain.offset);
      out.patchU32le(header + TopicField.browseBack, offsets[offsets.length - 1]);
    }
    offsets.push(chain.offset);
    previous = header;

    const sizeBefore = chain.size;
    for (const region of ['heading', 'body'] as const) {
      const starts = topic[region].flatMap(fitToRecords).map((paragraph) => chain.addParagraph(paragraph));
      if (starts.length > 0) out.patchU32le(header + TopicField[region], positionOf(starts[0]));
    }
    out.patchU32le(header + TopicField.size, chain.size - sizeBefore);
    checkLimit(out.length, (MAX_BLOCKS - 1) * BLOCK_DATA_SIZE, 'bytes of topics', topic.position);
  }
  // An empty topic ends the chain.
  addHeader('');
  return { bytes: chain.toBlocks(), offsets };
}

/** Records end to end. They are known by their index in `out`, which has no block headers yet. */
class RecordChain {
  readonly out = new ByteWriter();
  /** The bytes in all the records, without the gaps between them. */
  size = 0;
  private readonly blocks: BlockHeader[] = [];
  private last: number | undefined = undefined;
  private lastTopicPosition = 0;
  private charactersInBlock = 0;

  /** The offset of the end of the last record. */
  get offset(): number {
    return (this.blocks.length - 1) * OFFSETS_PER_BLOCK + this.charactersInBlock;
  }

  addTopicHeader(text: string): number {
    const start = this.begin(TOPIC_HEADER_SIZE);
    this.finish(start, RecordType.topicHeader, text);
    this.lastTopicPosition = positionOf(start);
    return start;
  }

  addParagraph(paragraph: Paragraph): number {
    const text = textOf(paragraph.content);
    const start = this.begin(RECORD_HEADER_SIZE);
    writeCommands(this.out, paragraph, text.length);
    this.finish(start, RecordType.text, text);
    this.charactersInBlock += text.length;
    return start;
  }

  toBlocks(): Uint8Array {
    const data = this.out.toBytes();
    this.openBlocksUpTo(data.length - 1, NONE);
    const file = new ByteWriter(data.length + this.blocks.length * BLOCK_HEADER_SIZE);
    this.blocks.forEach((block, number) => {
      file.u32le(block.lastRecordBefore).u32le(block.firstRecord).u32le(block.lastTopicBefore);
      file.bytes(data.subarray(number * BLOCK_DATA_SIZE, (number + 1) * BLOCK_DATA_SIZE));
    });
    return file.toBytes();
  }

  private get lastPosition(): number {
    return this.last === undefined ? NONE : positionOf(this.last);
  }

  private begin(headerSize: number): number {
    const { out } = this;
    const start = out.reserve(headerSize);
    this.openBlocksUpTo(start, positionOf(start));
    out.patchU32le(start + RecordField.previous, this.lastPosition).patchU32le(start + RecordField.next, NONE);
    if (this.last !== undefined) out.patchU32le(this.last + RecordField.next, positionOf(start));
    this.last = start;
    return start;
  }

  private finish(start: number, type: number, text: string): void {
    const { out } = this;
    out
      .patchU32le(start + RecordField.textStart, out.length - start)
      .patchU32le(start + RecordField.textSize, text.length);
    out.latin1(text).patchU32le(start + RecordField.size, out.length - start);
    out.toBytes()[start + RecordField.type] = type;
    this.size += out.length - start;
  }

  private openBlocksUpTo(index: number, firstRecord: number): void {
    while (this.blocks.length * BLOCK_DATA_SIZE <= index) {
      this.blocks.push({ lastRecordBefore: this.lastPosition, firstRecord, lastTopicBefore: this.lastTopicPosition });
      this.charactersInBlock = 0;
    }
  }
}

function positionOf(index: number): number {
  return Math.floor(index / BLOCK_DATA_SIZE) * POSITIONS_PER_BLOCK + BLOCK_HEADER_SIZE + (index % BLOCK_DATA_SIZE);
}
