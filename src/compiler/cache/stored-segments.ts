// On disk, each segment's blocks are a blob that is decoded on first use. A build whose outputs are all cached needs
// only the macros and includes, and decoding the rest would add a fifth to its time.
import type { Segment } from '../../syntax/segment.js';
import type { DiskForm } from './entry.js';

/** A file's segments, by where and how each starts. */
export type Segments = ReadonlyMap<string, Segment>;

type Head = Omit<Segment, 'blocks'>;

export const STORED_SEGMENTS: DiskForm<Segments, (readonly [label: string, Head])[]> = {
  pack: ({ data, size }) => ({
    data: Array.from(data, ([label, segment]) => [label, { ...segment, blocks: undefined }]),
    blobs: Array.from(data.values(), ({ blocks }) => Buffer.from(JSON.stringify(blocks))),
    size,
  }),
  unpack: ({ data, blobs, size }) => ({
    data: new Map(data.map(([label, head], index) => [label, withBlocks(head, blobs[index])])),
    blobs: [],
    size,
  }),
};

function withBlocks(head: Head, blob: Uint8Array): Segment {
  let blocks: Segment['blocks'] | Buffer = Buffer.from(blob.buffer, blob.byteOffset, blob.length);
  return {
    ...head,
    get blocks() {
      if (Buffer.isBuffer(blocks)) blocks = JSON.parse(blocks.toString()) as Segment['blocks'];
      return blocks;
    },
  };
}
