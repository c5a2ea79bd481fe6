// The charsets of China, Japan and Korea that have no shift states.
import { lazyTable, numbersIn, type Range } from './code-table.js';
import { measureWhile, tableCodec, type Measure } from './table-codec.js';
import { isLineEnd, NONE } from './text-builder.js';

const EUC_BYTES: Range = [0xa1, 0xfe];
/** In EUC-JP these lead a half-width katakana and a character of JIS X 0212. */
const SINGLE_SHIFT_2 = 0x8e;
const SINGLE_SHIFT_3 = 0x8f;

/** JIS X 0201 has a yen sign and an overline where ASCII has these. Input keeps them, as commands need a backslash. */
export const JIS_ROMAN = { '\\': NONE, '~': NONE, '¥': 0x5c, '‾': 0x7e };

function pairs(leads: Range[], trails: Range[]): number[] {
  const lowBytes = numbersIn(...trails);
  return numbersIn(...leads).flatMap((lead) => lowBytes.map((trail) => (lead << 8) | trail));
}

const eucPairs = (): number[] => pairs([EUC_BYTES], [EUC_BYTES]);
const isEucByte = (byte: number): boolean => byte >= EUC_BYTES[0] && byte <= EUC_BYTES[1];
const measureEuc: Measure = (bytes, offset) =>
  isEucByte(bytes[offset]) ? measureWhile(bytes, offset, 2, isEucByte) : 1;

/** A lead byte takes whatever follows with it, short of a line end. */
function measureAfter(isLead: (byte: number) => boolean): Measure {
  return (bytes, offset) => (isLead(bytes[offset]) && !isLineEnd(bytes[offset + 1]) ? 2 : 1);
}

function span(first: string, last: string): string {
  return String.fromCharCode(...numbersIn([first.charCodeAt(0), last.charCodeAt(0)]));
}

export const eucJpTable = lazyTable({
  base: 'euc-jp',
  longCodes: () => [
    ...pairs([[SINGLE_SHIFT_2, SINGLE_SHIFT_2]], [EUC_BYTES]),
    ...eucPairs(),
    ...eucPairs().map((pair) => (SINGLE_SHIFT_3 << 16) | pair),
  ],
  changes: { 0xa1c0: '\\\u301c\u2016', 0xa1dd: '\u2212', 0xa1f1: '¢£', 0xa2cc: '¬', 0x8fa2b7: '~' },
  without: [
    [0xada1, 0xadfe],
    [0xf9a1, 0xfcfe],
  ],
});

export const eucKrTable = lazyTable({ base: 'cp949', longCodes: eucPairs });

export const eucCnTable = lazyTable({
  base: 'cp936',
  longCodes: eucPairs,
  changes: { 0xa1a4: '\u30fb', 0xa1aa: '\u2015' },
  without: [
    [0x80, 0x80],
    [0xa2a1, 0xa2aa],
    [0xa6e0, 0xa6f5],
    [0xa8bb, 0xa8c0],
  ],
});

export const eucKr = tableCodec(eucKrTable, measureEuc);
export const eucCn = tableCodec(eucCnTable, measureEuc);
export const eucJp = tableCodec(eucJpTable, (bytes, offset) => {
  if (bytes[offset] === SINGLE_SHIFT_2) return measureWhile(bytes, offset, 2, isEucByte);
  if (bytes[offset] === SINGLE_SHIFT_3) return measureWhile(bytes, offset, 3, isEucByte);
  return measureEuc(bytes, offset);
});

export const shiftJis = tableCodec(
  lazyTable({
    base: 'shift_jis',
    longCodes: () => pairs([[0x81, 0x9f], [0xe0, 0xfc]], [[0x40, 0xfc]]), // prettier-ignore
    changes: { 0x815f: '\\\u301c\u2016', 0x817c: '\u2212', 0x8191: '¢£', 0x81ca: '¬' },
    without: [[0x80, 0x80]],
    // What Windows adds, such as circled numbers.
    readOnly: [
      [0x8740, 0x87fc],
      [0xed40, 0xfcfc],
    ],
    writeOnly: { ...JIS_ROMAN, '\\': 0x815f },
  }),
  measureAfter((byte) => (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc)),
);

export const cp949 = tableCodec(
  lazyTable({
    base: 'cp949',
    longCodes: () => pairs([[0x81, 0xfe]], [[0x41, 0xfe]]),
    changes: { 0x80: '\x80', 0xff: '\xff' },
    readOnly: [[0x80, 0xff]],
  }),
  measureAfter((byte) => byte >= 0x81 && byte <= 0xfe),
);

/** The Unicode Consortium's Big5, which has kana, Cyrillic and numerals where Windows has nothing. */
export const big5 = tableCodec(
  lazyTable({
    base: 'cp950',
    longCodes: () => pairs([[0xa1, 0xf9]], [[0x40, 0x7e], EUC_BYTES]),
    get changes() {
      const cyrillic = `ДЕЁ${span('Ж', 'М')}${span('У', 'е')}ё${span('ж', 'я')}`;
      return {
        0x80: span('\x80', '\xa0'),
        0xff: '\xff',
        0xa145: '\u2022',
        0xa14e: '\uff64',
        0xa15a: '\uff3f',
        0xa1c2: '\u203e',
        0xa1e3: '\u223c',
        0xa1f2: '\u2641\u2609',
        0xa1fe: '\u2571\u2572\uff0f\uff3c',
        0xa244: '¥',
        0xa246: '¢£',
        0xc6a1: `ヾゝゞ々${span('ぁ', 'ん')}${span('ァ', 'ヶ')}${cyrillic}${span('①', '⑩')}${span('⑴', '⑽')}`,
      };
    },
    without: [
      [0xa1c3, 0xa1c3],
      [0xa1c5, 0xa1c5],
      [0xa3c0, 0xa3fe],
      [0xf9d6, 0xf9fe],
    ],
    readOnly: [[0x80, 0xff]],
  }),
  measureAfter(isEucByte),
);
