// Node's own checks where it has them (from 18.15), since they are many times faster.
/* eslint-disable n/no-unsupported-features/node-builtins */
import buffer from 'node:buffer';

type Check = (bytes: Uint8Array) => boolean;

const native: { isAscii?: Check; isUtf8?: Check } = buffer;
const view = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const isAscii: Check = native.isAscii ?? ((bytes) => !/[^\0-\x7f]/.test(view(bytes).toString('latin1')));

/** Decoding replaces whatever is invalid, so only valid bytes come back the same. */
export const isUtf8: Check = native.isUtf8 ?? ((bytes) => Buffer.from(view(bytes).toString()).equals(bytes));
