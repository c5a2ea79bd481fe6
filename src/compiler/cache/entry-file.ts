// An entry on disk: a checksum, the length of a JSON header, that header, then the blobs end to end.
import { hashOf } from '../../runtime/hash.js';
import type { Entry } from './entry.js';

const LENGTH_AT = 4;
const HEADER_AT = 8;

type Header = [data: unknown, size: number, blobLengths: number[]];

/** The checksum covers the key too, so that a file under the wrong name is refused. */
function checksum(hash: string, body: Uint8Array): number {
  return Number.parseInt(hashOf(hash, body).slice(0, 2 * LENGTH_AT), 16);
}

export function encodeEntry(hash: string, { data, size, blobs }: Entry): Buffer {
  const header = Buffer.from(JSON.stringify([data, size, blobs.map((blob) => blob.length)] satisfies Header));
  const file = Buffer.concat([Buffer.alloc(HEADER_AT), header, ...blobs]);
  file.writeUInt32LE(header.length, LENGTH_AT);
  file.writeUInt32LE(checksum(hash, file.subarray(LENGTH_AT)));
  return file;
}

/** Undefined unless the file is whole. */
export function decodeEntry(hash: string, file: Buffer): Entry | undefined {
  if (file.length < HEADER_AT || file.readUInt32LE() !== checksum(hash, file.subarray(LENGTH_AT))) return undefined;
  let end = HEADER_AT + file.readUInt32LE(LENGTH_AT);
  const [data, size, blobLengths] = JSON.parse(file.toString('utf8', HEADER_AT, end)) as Header;
  return { data, size, blobs: blobLengths.map((length) => file.subarray(end, (end += length))) };
}
