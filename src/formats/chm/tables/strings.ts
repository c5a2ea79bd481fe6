import { ByteWriter } from '../../binary/byte-writer.js';
import { startRecord } from './blocks.js';

/** `#STRINGS`, which the other tables point into. Each string is stored once, and the empty one is first. */
export class StringTable {
  private readonly table = new ByteWriter().cString('');
  private readonly offsets = new Map([['', 0]]);

  offsetOf(text: string): number {
    let offset = this.offsets.get(text);
    if (offset === undefined) {
      offset = startRecord(this.table, text.length + 1);
      this.offsets.set(text, offset);
      this.table.cString(text);
    }
    return offset;
  }

  toBytes(): Uint8Array {
    return this.table.toBytes();
  }
}
