// The constants of LZX, with the window and reset interval that help files use.

/** The output is realigned after this many bytes of input, and no match crosses that point. */
export const FRAME_SIZE = 0x8000;
/** The compressor forgets everything after each window, so that a viewer can start reading there. */
export const WINDOW_SIZE = 2 * FRAME_SIZE;

export const LITERALS = 256;
export const SHORTEST_MATCH = 2;
export const LONGEST_MATCH = 257;

/** The first position slots stand for the offsets that were used last, and real offsets are numbered after them. */
export const RECENT_OFFSETS = 3;
export const OFFSET_BIAS = RECENT_OFFSETS - 1;
const POSITION_SLOTS = 32;

/** A main symbol tells this many lengths apart. The last means that a symbol of the length tree follows. */
export const LENGTH_HEADERS = 8;
export const MAIN_SYMBOLS = LITERALS + POSITION_SLOTS * LENGTH_HEADERS;
export const LENGTH_SYMBOLS = LONGEST_MATCH - SHORTEST_MATCH - LENGTH_HEADERS + 2;
export const LONGEST_CODE = 16;

/** Each power of two has two slots, so a slot gives the top two bits of an offset code. */
export function slotOf(offsetCode: number): number {
  if (offsetCode < 4) return offsetCode;
  const topBit = 31 - Math.clz32(offsetCode);
  return 2 * topBit + ((offsetCode >> (topBit - 1)) & 1);
}

/** How many bits of the offset code its slot leaves open. */
export function footerBitsOf(slot: number): number {
  return slot < 4 ? 0 : (slot >> 1) - 1;
}
