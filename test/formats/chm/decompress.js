// A plain LZX decoder for verbatim blocks, so that the tests can open a help file with no other tool.
const FRAME_SIZE = 0x8000;
const FRAMES_PER_WINDOW = 2;

function bitReader(bytes) {
  let position = 0;
  return (count) => {
    let value = 0;
    for (const end = position + count; position < end; position++) {
      value = value * 2 + ((bytes[(position >> 3) ^ 1] >> (7 - (position & 7))) & 1);
    }
    return value;
  };
}

/** Gives a function that reads one symbol. Throws unless the lengths make a complete tree. */
function symbolReader(read, lengths) {
  const symbols = new Map();
  let code = 1;
  for (let length = 1; length <= 16; length++) {
    code *= 2;
    lengths.forEach((candidate, symbol) => candidate === length && symbols.set(code++, symbol));
  }
  if (code !== 2 ** 17) throw new Error('incomplete Huffman tree');
  return () => {
    let path = 1;
    while (!symbols.has(path)) path = path * 2 + read(1);
    return symbols.get(path);
  };
}

function updateLengths(read, lengths) {
  const readSymbol = symbolReader(
    read,
    Array.from({ length: 20 }, () => read(4)),
  );
  for (let index = 0; index < lengths.length;) {
    const symbol = readSymbol();
    if (symbol < 17) lengths[index] = (lengths[index++] + 17 - symbol) % 17;
    else lengths.fill(0, index, (index += symbol === 17 ? 4 + read(4) : 20 + read(5)));
  }
}

function readOffset(read, slot, recent) {
  if (slot < 3) {
    [recent[0], recent[slot]] = [recent[slot], recent[0]];
  } else {
    const footerBits = (slot >> 1) - 1;
    recent.splice(0, 3, ((2 + (slot & 1)) << footerBits) + read(footerBits) - 2, recent[0], recent[1]);
  }
  return recent[0];
}

/** @param {Uint8Array[]} frames The compressed bytes of each frame. */
export function decompress(frames) {
  const output = Buffer.alloc(frames.length * FRAME_SIZE);
  let main, lengths, recent, windowStart;
  let blockEnd = 0;
  frames.forEach((frame, number) => {
    const read = bitReader(frame);
    let position = number * FRAME_SIZE;
    if (number % FRAMES_PER_WINDOW === 0) {
      [main, lengths, recent, windowStart] = [new Uint8Array(512), new Uint8Array(249), [1, 1, 1], position];
      read(1);
    }
    if (position === blockEnd) {
      if (read(3) !== 1) throw new Error('not a verbatim block');
      blockEnd += read(24);
      for (const part of [main.subarray(0, 256), main.subarray(256), lengths]) updateLengths(read, part);
    }
    const [readMain, readLength] = [symbolReader(read, main), symbolReader(read, lengths)];
    for (const end = position + FRAME_SIZE; position < end;) {
      const symbol = readMain();
      if (symbol < 256) {
        output[position++] = symbol;
        continue;
      }
      const stop = position + 2 + (symbol % 8) + (symbol % 8 === 7 ? readLength() : 0);
      const offset = readOffset(read, (symbol - 256) >> 3, recent);
      if (stop > end || position - offset < windowStart) throw new Error('a match leaves its frame or window');
      for (; position < stop; position++) output[position] = output[position - offset];
    }
  });
  return output;
}
