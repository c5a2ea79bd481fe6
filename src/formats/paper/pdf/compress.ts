import { promisify } from 'node:util';
import { deflate, deflateSync } from 'node:zlib';

/** Below this, as for a usual page, handing work to the thread pool costs more than doing it. */
const WORTH_A_THREAD = 16_384;
const SMALLEST_CHUNK = 1024;

const deflateInPool = promisify(deflate);

export async function compress(bytes: Uint8Array): Promise<Uint8Array> {
  // One buffer of about the right size saves trips to the pool, and memory for the many small streams.
  const options = { chunkSize: Math.max(SMALLEST_CHUNK, bytes.length >> 1) };
  return bytes.length < WORTH_A_THREAD ? deflateSync(bytes, options) : deflateInPool(bytes, options);
}
