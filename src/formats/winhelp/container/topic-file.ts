// |TOPIC: a chain of records, a header for each topic and then its paragraphs, cut into blocks. It has two kinds of
// address. A record's *position* is its block and its byte there. A topic's *offset* is its block and the number of
// characters in the paragraphs that start before it in that block.
import { ByteWriter } from '../../binary/byte-writer.js';
import { checkLimit } from './limit.js';
import type { Topic, TopicText } from './model.js';
import { recordsOf, type TextRecord } from './text-record.js';

const BLOCK_HEADER_SIZE = 12;
const BLOCK_DATA_SIZE = 4096 - BLOCK_HEADER_SIZE;
const POSITIONS_PER_BLOCK = 0x4000;
const OFFSETS_PER_BLOCK = 0x8000;
const MAX_BLOCKS = 2 ** 31 / OFFSETS_PER_BLOCK;
const NONE = -1;
const RecordType = { topicHeader: 0x02, text: 0x20 };

const RECORD_HEADER_SIZE = 21;
const NEXT_RECORD_FIELD = 12;
/** Where a topic header's fields are in its record. */
const TopicField = { size: 21, browseBack: 25, browseForward: 29, number: 33, heading: 37, body: 41, nextTopic: 45 };
/** Every field starts as `NONE`. */
const BLANK_TOPIC_FIELDS = new Uint8Array(4 * Object.keys(TopicField).length).fill(NONE);

interface BlockHeader {
  readonly lastRecordBefore: number;
  readonly firstRecord: number;
  readonly lastTopicBefore: number;
}

export class TopicFile {
  /** The offset of each topic so far. */
  readonly offsets: number[] = [];
  private readonly chain = new RecordChain();
  private lastHeader: number | undefined = undefined;

  add(topic: Topic, text: TopicText): void {
    const { chain, offsets, lastHeader } = this;
    const { out } = chain;
    const header = this.addHeader(`${topic.title}\0${text.macro}`);
    if (lastHeader !== undefined) {
      out.patchU32le(lastHeader + TopicField.browseForward, chain.offset);
      out.patchU32le(header + TopicField.browseBack, offsets[offsets.length - 1]);
    }
    offsets.push(chain.offset);

    const sizeBefore = chain.size;
    for (const region of ['heading', 'body'] as const) {
      let first: number | undefined;
      for (const paragraph of text[region]) {
        for (const record of recordsOf(paragraph)) {
          const start = chain.addText(record);
          first ??= start;
        }
      }
      if (first !== undefined) out.patchU32le(header + TopicField[region], positionOf(first));
    }
    out.patchU32le(header + TopicField.size, chain.size - sizeBefore);
    checkLimit(out.length, (MAX_BLOCKS - 1) * BLOCK_DATA_SIZE, 'bytes of topics', topic.position);
  }

  finish(): Uint8Array {
    // An empty topic ends the chain.
    this.addHeader('');
    return this.chain.toBlocks();
  }

  private addHeader(text: string): number {
    const { out } = this.chain;
    const header = this.chain.addTopicHeader(text);
    out.patchU32le(header + TopicField.size, 0).patchU32le(header + TopicField.number, this.offsets.length);
    if (this.lastHeader !== undefined) out.patchU32le(this.lastHeader + TopicField.nextTopic, positionOf(header));
    this.lastHeader = header;
    return header;
  }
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
    const start = this.add(RecordType.topicHeader, BLANK_TOPIC_FIELDS, text);
    this.lastTopicPosition = positionOf(start);
    return start;
  }

  addText({ commands, text }: TextRecord): number {
    const start = this.add(RecordType.text, commands, text);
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

  private add(type: number, data: ArrayLike<number>, text: string): number {
    const { out } = this;
    const textStart = RECORD_HEADER_SIZE + data.length;
    // Only a record's text may run on into the next block.
    if ((out.length % BLOCK_DATA_SIZE) + textStart > BLOCK_DATA_SIZE) out.align(BLOCK_DATA_SIZE);
    const start = out.length;
    // A block that the last record's text filled has no record of its own.
    this.openBlocksUpTo(start - (start % BLOCK_DATA_SIZE) - 1, NONE);
    this.openBlocksUpTo(start, positionOf(start));

    const size = textStart + text.length;
    out.u32le(size).u32le(text.length).u32le(this.lastPosition).u32le(NONE).u32le(textStart).u8(type);
    out.bytes(data).latin1(text);
    if (this.last !== undefined) out.patchU32le(this.last + NEXT_RECORD_FIELD, positionOf(start));
    this.last = start;
    this.size += size;
    return start;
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
