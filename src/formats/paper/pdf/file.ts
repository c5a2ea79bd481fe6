// The file structure of PDF 1.5: streams, the other objects packed into streams, and a stream that locates them all.
import { hashOf } from '../../../runtime/hash.js';
import { ByteWriter } from '../../binary/byte-writer.js';
import { compress } from './compress.js';

/** The comment of bytes above 127 tells programs that the file is binary. */
const HEADER = '%PDF-1.5\n%\xe2\xe3\xcf\xd3\n';
const OBJECTS_IN_A_PACK = 500;
const ENTRY = { free: 0, direct: 1, packed: 2, widths: '[1 4 2]', freeGeneration: 0xffff };

export class Reference {
  constructor(readonly number: number) {}

  toString(): string {
    return `${this.number} 0 R`;
  }
}

interface Stream {
  readonly reference: Reference;
  readonly entries: string;
  readonly data: Uint8Array | Promise<Uint8Array>;
  readonly filter?: string;
}

export class PdfFile {
  private readonly streams: Stream[] = [];
  /** By object number: the pack that holds it and its index there, or else its offset in the file. */
  private readonly packs: number[] = [0];
  private readonly places: number[] = [0];
  private pack: { reference: Reference; index: string; bodies: string; count: number } | undefined;

  /** Gives an object its number, so that others can refer to it before it is defined. */
  reserve(): Reference {
    this.places.push(0);
    return new Reference(this.packs.push(0) - 1);
  }

  /** @param body In ASCII. */
  add(body: string, reference = this.reserve()): Reference {
    const pack = (this.pack ??= { reference: this.reserve(), index: '', bodies: '', count: 0 });
    this.packs[reference.number] = pack.reference.number;
    this.places[reference.number] = pack.count++;
    pack.index += `${reference.number} ${pack.bodies.length} `;
    pack.bodies += `${body}\n`;
    if (pack.count === OBJECTS_IN_A_PACK) this.closePack();
    return reference;
  }

  /** @param entries Those of its dictionary, besides the length and the filter. */
  addStream(data: Uint8Array | string, entries = '', reference = this.reserve()): Reference {
    const bytes = typeof data === 'string' ? Buffer.from(data, 'latin1') : data;
    this.streams.push({ reference, entries, data: compress(bytes) });
    return reference;
  }

  /** For data that is compressed already. */
  addEncodedStream(data: Uint8Array, entries: string, filter: string): Reference {
    const reference = this.reserve();
    this.streams.push({ reference, entries, data, filter });
    return reference;
  }

  async finish(root: Reference, info: Reference): Promise<Uint8Array> {
    this.closePack();
    const out = new ByteWriter().latin1(HEADER);
    const contents = await Promise.all(this.streams.map(({ data }) => data));
    this.streams.forEach(({ reference, entries, filter }, index) => {
      this.places[reference.number] = out.length;
      writeStream(out, reference, entries, contents[index], filter);
    });

    // The identifier comes from the contents, not the clock, so the same input gives the same bytes.
    const id = `<${hashOf(out.toBytes()).slice(0, 32)}>`;
    const table = this.reserve();
    const offset = (this.places[table.number] = out.length);
    const entries = `/Type/XRef/Size ${this.packs.length}/W${ENTRY.widths}/Root ${root}/Info ${info}/ID[${id}${id}]`;
    writeStream(out, table, entries, await compress(this.crossReferences()));
    return out.latin1(`startxref\n${offset}\n%%EOF\n`).toBytes();
  }

  private closePack(): void {
    if (!this.pack) return;
    const { reference, index, bodies, count } = this.pack;
    this.addStream(index + bodies, `/Type/ObjStm/N ${count}/First ${index.length}`, reference);
    this.pack = undefined;
  }

  private crossReferences(): Uint8Array {
    const out = new ByteWriter().u8(ENTRY.free).u32be(0).u16be(ENTRY.freeGeneration);
    for (let number = 1; number < this.packs.length; number++) {
      if (this.packs[number] === 0) out.u8(ENTRY.direct).u32be(this.places[number]).u16be(0);
      else out.u8(ENTRY.packed).u32be(this.packs[number]).u16be(this.places[number]);
    }
    return out.toBytes();
  }
}

function writeStream(
  out: ByteWriter,
  { number }: Reference,
  entries: string,
  data: Uint8Array,
  filter = 'FlateDecode',
): void {
  out.latin1(`${number} 0 obj\n<<${entries}/Filter/${filter}/Length ${data.length}>>\nstream\n`);
  out.bytes(data).latin1('\nendstream\nendobj\n');
}

/** A PDF name, with its slash. */
export function pdfName(name: string): string {
  return `/${name.replace(/[^\w+.-]/g, (character) => `#${character.charCodeAt(0).toString(16).padStart(2, '0')}`)}`;
}
