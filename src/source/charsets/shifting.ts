// Seven-bit charsets that shift between ASCII and a set of two-byte characters: ISO-2022-JP, ISO-2022-KR and HZ.
import type { Codec } from './charset.js';
import type { CodeTable } from './code-table.js';
import { eucCnTable, eucJpTable, eucKrTable } from './east-asian.js';
import { everyUnit } from './table-codec.js';
import { asBuffer, NONE, TextBuilder } from './text-builder.js';

/** EUC has the same two-byte codes, with the top bit of each byte set. */
const EUC_BITS = 0x8080;

/** A set of characters that is in force from one shift to the next. */
interface Mode {
  /** The sequences that select it. The first is the one written. */
  readonly shifts: readonly string[];
  readonly width: 1 | 2;
  codeOf(unit: number): number;
  unitOf(code: number): number;
}

interface Scheme {
  /** In order of preference. Text starts and ends in the first. */
  readonly modes: readonly Mode[];
  /** What a file starts with. */
  readonly header?: string;
  /** Sequences that stand for text in the first mode. */
  readonly escapes?: Readonly<Record<string, string>>;
}

function ascii(...shifts: string[]): Mode {
  return { shifts, width: 1, codeOf: (unit) => (unit < 0x80 ? unit : NONE), unitOf: (code) => code };
}

function twoByte(getTable: () => CodeTable, ...shifts: string[]): Mode {
  return {
    shifts,
    width: 2,
    codeOf(unit) {
      const code = getTable().codeOf(unit);
      return code >= 0xa1a1 && code <= 0xfefe ? code ^ EUC_BITS : NONE;
    },
    unitOf: (code) => getTable().unitOf(code | EUC_BITS),
  };
}

const YEN = { unit: 0xa5, code: 0x5c };
const OVERLINE = { unit: 0x203e, code: 0x7e };

const jisRoman: Mode = {
  shifts: ['\x1b(J'],
  width: 1,
  codeOf: (unit) => [YEN, OVERLINE].find((sign) => sign.unit === unit)?.code ?? NONE,
  unitOf: (code) => [YEN, OVERLINE].find((sign) => sign.code === code)?.unit ?? code,
};

const isGraphic = (byte: number): boolean => byte > 0x20 && byte < 0x7f;

function encode({ modes, header = '', escapes = {} }: Scheme, text: string): Uint8Array {
  const escaped = new Map(Object.entries(escapes).map(([sequence, meaning]) => [meaning, sequence]));
  let current = modes[0];
  let bytes = '';
  for (const character of text) {
    const unit = character.charCodeAt(0);
    const mode = modes.find((candidate) => candidate.codeOf(unit) !== NONE);
    if (!mode) continue;
    if (mode !== current) bytes += mode.shifts[0];
    current = mode;
    const code = mode.codeOf(unit);
    if (mode.width === 2) bytes += String.fromCharCode(code >> 8, code & 0xff);
    else bytes += escaped.get(character) ?? String.fromCharCode(code);
  }
  if (current !== modes[0]) bytes += modes[0].shifts[0];
  return Buffer.from(header + bytes, 'latin1');
}

function decode({ modes, escapes = {} }: Scheme, bytes: string): TextBuilder {
  const shifts = modes.flatMap((mode) => mode.shifts.map((sequence) => ({ sequence, mode })));
  const escaped = Object.entries(escapes);
  const text = new TextBuilder(bytes.length);
  let mode = modes[0];
  for (let offset = 0; offset < bytes.length;) {
    const shift = shifts.find(({ sequence }) => bytes.startsWith(sequence, offset));
    const escape = mode === modes[0] && escaped.find(([sequence]) => bytes.startsWith(sequence, offset));
    const byte = bytes.charCodeAt(offset);
    if (shift) {
      mode = shift.mode;
      offset += shift.sequence.length;
    } else if (escape) {
      text.addText(escape[1]);
      offset += escape[0].length;
    } else if (mode.width === 1 || !isGraphic(byte)) {
      text.add(isGraphic(byte) ? mode.unitOf(byte) : byte);
      offset++;
    } else {
      const trail = bytes.charCodeAt(offset + 1);
      text.add(isGraphic(trail) ? mode.unitOf((byte << 8) | trail) : NONE);
      offset += isGraphic(trail) ? 2 : 1;
    }
  }
  return text;
}

function shiftingCodec(scheme: Scheme): Codec {
  return {
    isStateful: true,
    canEncode: (text) => everyUnit(text, (unit) => scheme.modes.some((mode) => mode.codeOf(unit) !== NONE)),
    encode: (text) => encode(scheme, text),
    decode: (bytes) => decode(scheme, asBuffer(bytes).toString('latin1')).finish(),
  };
}

/** RFC 1468. */
export const iso2022Jp = shiftingCodec({
  modes: [ascii('\x1b(B'), jisRoman, twoByte(eucJpTable, '\x1b$B', '\x1b$@')],
});

const KOREAN_HEADER = '\x1b$)C';

/** RFC 1557. */
export const iso2022Kr = shiftingCodec({
  modes: [ascii('\x0f'), twoByte(eucKrTable, '\x0e')],
  header: KOREAN_HEADER,
  escapes: { [KOREAN_HEADER]: '' },
});

/** RFC 1843. */
export const hz = shiftingCodec({
  modes: [ascii('~}'), twoByte(eucCnTable, '~{')],
  escapes: { '~~': '~', '~\n': '', '~\r\n': '' },
});
