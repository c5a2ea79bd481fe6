// `#TOCIDX`, the contents in binary: a header block, a tree with a node for each page, and two lists of the pages.
import { ByteWriter } from '../../binary/byte-writer.js';
import { BLOCK_SIZE, startRecord } from './blocks.js';

/** A node holds its number in 16 bits. */
export const MOST_PAGES = 0x10000;

const LEAF = { size: 20, flags: 0x08 };
/** A node with children. */
const BOOK = { size: 28, flags: 0x0d };
const NEXT_SIBLING_FIELD = 16;
const FIRST_CHILD_FIELD = 20;
const NO_NODE = 0;

const TOPIC_NUMBER_SIZE = 4;
const SEQUENCE_RECORD_SIZE = 16;
/** Microsoft's compiler counts from here. */
const FIRST_SEQUENCE_NUMBER = 666;

interface ContentsTree {
  readonly bytes: Uint8Array;
  /** For each page, the offset of its node. */
  readonly offsets: readonly number[];
}

/** @param depths Of each page, in reading order. The first is 0, and none is more than one below the one before. */
export function writeContentsTree(depths: readonly number[]): ContentsTree {
  const body = new ByteWriter().zeros(BLOCK_SIZE);
  const offsets = writeNodes(body, depths);

  const topicsOffset = body.length;
  offsets.forEach((_, topic) => body.u32le(topic));

  const sequenceOffset = body.align(SEQUENCE_RECORD_SIZE).length;
  offsets.forEach((offset, topic) => {
    const topicOffset = topicsOffset + topic * TOPIC_NUMBER_SIZE;
    body
      .u32le(offset)
      .u32le(FIRST_SEQUENCE_NUMBER + topic)
      .u32le(topicOffset)
      .u32le(topic);
  });

  const bytes = body.toBytes();
  bytes.set(
    new ByteWriter().u32le(offsets[0]).u32le(sequenceOffset).u32le(offsets.length).u32le(topicsOffset).toBytes(),
  );
  return { bytes, offsets };
}

function writeNodes(tree: ByteWriter, depths: readonly number[]): number[] {
  /** The latest node at each depth, down to that of the page before. */
  const path: number[] = [];
  return depths.map((depth, topic) => {
    const kind = depths[topic + 1] > depth ? BOOK : LEAF;
    const offset = startRecord(tree, kind.size);
    const parent = depth > 0 ? path[depth - 1] : NO_NODE;
    if (depth < path.length) tree.patchU32le(path[depth] + NEXT_SIBLING_FIELD, offset);
    else if (parent !== NO_NODE) tree.patchU32le(parent + FIRST_CHILD_FIELD, offset);
    path.splice(depth, path.length, offset);
    tree
      .u16le(0)
      .u16le(topic)
      .u32le(kind.flags)
      .u32le(topic)
      .u32le(parent)
      .padTo(offset + kind.size);
    return offset;
  });
}
