import test from 'ava';
import { importSource } from '../../support/source.js';

const { ByteWriter } = await importSource('src/formats/binary/byte-writer.ts');

const hex = (writer) => Buffer.from(writer.toBytes()).toString('hex');

test('writes numbers in either byte order', (t) => {
  t.is(hex(new ByteWriter().u8(1).u16le(0x0203).u32le(0x04050607)), '01030207060504');
  t.is(hex(new ByteWriter().u16be(0x0203).u32be(0xf4050607)), '0203f4050607');
  t.is(hex(new ByteWriter().u64le(0x010283040506)), '0605048302010000');
});

test("writes negative numbers in two's complement", (t) => {
  t.is(hex(new ByteWriter().u8(-1).u16le(-2).u32be(-3).u64le(-4)), 'fffefffffffffdfcffffffffffffff');
});

test('writes strings and bytes', (t) => {
  t.is(hex(new ByteWriter().latin1('a\xe9').cString('b').bytes([1, 2])), '61e962000102');
});

test('pads with zeros, and never backwards', (t) => {
  t.is(hex(new ByteWriter().u8(1).align(4).align(4).u8(2).padTo(7).zeros(1)), '0100000002000000');
  t.throws(() => new ByteWriter().u32le(1).padTo(2), { instanceOf: RangeError });
});

test('keeps its contents and takes patches as it grows', (t) => {
  const writer = new ByteWriter(0);
  const sizeField = writer.reserve(4);
  writer.u8(9).u16be(0x0102).latin1('x'.repeat(20)).u32le(7);
  t.is(hex(writer.patchU32le(sizeField, writer.length)), `1f000000090102${'78'.repeat(20)}07000000`);
});
