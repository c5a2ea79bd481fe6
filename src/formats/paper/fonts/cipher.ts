// The cipher of "Adobe Type 1 Font Format", chapter 7.

const CIPHER = { eexecKey: 55665, charstringKey: 4330, multiplier: 52845, increment: 22719 };

const nextKey = (key: number, encrypted: number): number =>
  (Math.imul(key + encrypted, CIPHER.multiplier) + CIPHER.increment) & 0xffff;

export function decryptEexec(encrypted: Uint8Array): Buffer {
  let key = CIPHER.eexecKey;
  return Buffer.from(
    Uint8Array.from(encrypted, (byte) => {
      const plain = byte ^ (key >> 8);
      key = nextKey(key, byte);
      return plain;
    }),
  );
}

/** A charstring starts with four bytes that mean nothing. */
export function encryptCharstring(plain: readonly number[]): Uint8Array {
  let key = CIPHER.charstringKey;
  return Uint8Array.from([0, 0, 0, 0, ...plain], (byte) => {
    const encrypted = (byte ^ (key >> 8)) & 0xff;
    key = nextKey(key, encrypted);
    return encrypted;
  });
}
