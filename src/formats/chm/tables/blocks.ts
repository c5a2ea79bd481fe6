import type { ByteWriter } from '../../binary/byte-writer.js';

/** The viewer reads its tables in blocks of this size. */
export const BLOCK_SIZE = 0x1000;

export function fitsInBlock(table: ByteWriter, size: number): boolean {
  return (table.length % BLOCK_SIZE) + size <= BLOCK_SIZE;
}

/** Moves on to the next block unless a record of `size` bytes fits in this one. Returns the record's offset. */
export function startRecord(table: ByteWriter, size: number): number {
  if (!fitsInBlock(table, size)) table.align(BLOCK_SIZE);
  return table.length;
}
