// The charsets that have one byte for each character.
import { GAP, lazyTable, type Range, type TableDefinition } from './code-table.js';
import { JIS_ROMAN } from './east-asian.js';
import { named, type NamedCharset } from './named.js';
import { tableCodec } from './table-codec.js';

type Changes = NonNullable<TableDefinition['changes']>;

const UPPER_HALF: Range = [0x80, 0xff];
const APPLE_LOGO = '\uf8ff';

function singleByte(name: string, mimeName: string, aliases: string, table: TableDefinition): NamedCharset {
  return named(name, mimeName, aliases, tableCodec(lazyTable(table)));
}

function iso8859(part: number, aliases: string, changes?: Changes): NamedCharset {
  const name = `ISO-8859-${part}`;
  return singleByte(name, name, aliases, { base: name, changes });
}

function dos(page: number, aliases: string): NamedCharset {
  return singleByte(`CP${page}`, `IBM${page}`, `${page} ${aliases}`, { base: `cp${page}` });
}

function windows(page: number, changes?: Changes): NamedCharset {
  return singleByte(`CP${page}`, `windows-${page}`, `win${page}`, { base: `cp${page}`, changes });
}

function mac(script: string, mimeName: string, base: string, changes?: Changes): NamedCharset {
  return singleByte(`Mac ${script}`, mimeName, '', { base, changes });
}

export const ASCII = singleByte(
  'ASCII',
  'US-ASCII',
  'US 646 ISO646-US ISO_646.irv:1991 ISO-IR-6 ANSI_X3.4-1968 ANSI_X3.4-1986 CP367 IBM367 csASCII',
  { without: [UPPER_HALF] },
);

export const WINDOWS_1252 = singleByte('CP1252', 'windows-1252', 'win1252', {
  changes: { 0x80: '€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ' },
});

const OLD_ROMAN: Changes = { 0xbd: '\u03a9', 0xf0: APPLE_LOGO };
const OLD_CROATIAN: Changes = { 0xbd: '\u03a9', 0xd8: APPLE_LOGO };
const OLD_ROMANIAN: Changes = { ...OLD_ROMAN, 0xaf: 'Ș', 0xbf: 'ș', 0xde: 'Țț' };
const OLD_GREEK: Changes = { 0xaf: '\u00b7' };
const EURO: Changes = { 0xdb: '€' };

/** Mac Thai has several codes for the marks that are drawn in several positions. */
const THAI_MARKS: Changes = {
  0x83: '\u0e48\u0e49\u0e4a\u0e4b\u0e4c\u0e48\u0e49\u0e4a\u0e4b\u0e4c',
  0x8f: '\u0e4d',
  0x92: '\u0e31\u0e47\u0e34\u0e35\u0e36\u0e37\u0e48\u0e49\u0e4a\u0e4b\u0e4c',
};

export const SINGLE_BYTE_CHARSETS: readonly NamedCharset[] = [
  ASCII,
  singleByte('BS 4730', 'BS_4730', 'GB UK ISO646-GB ISO-IR-4 csISO4UnitedKingdom', {
    changes: { 0x23: '£', 0x7e: '‾' },
    without: [UPPER_HALF],
  }),
  singleByte('ISO-8859-1', 'ISO-8859-1', 'Latin-1 L1 ISO_8859-1:1987 ISO-IR-100 CP819 IBM819 csISOLatin1', {}),
  iso8859(2, 'Latin-2 L2 ISO_8859-2:1987 ISO-IR-101 csISOLatin2'),
  iso8859(3, 'Latin-3 L3 ISO_8859-3:1988 ISO-IR-109 csISOLatin3'),
  iso8859(4, 'Latin-4 L4 ISO_8859-4:1988 ISO-IR-110 csISOLatin4'),
  iso8859(5, 'Cyrillic ISO_8859-5:1988 ISO-IR-144 csISOLatinCyrillic'),
  iso8859(6, 'Arabic ISO_8859-6:1987 ISO-IR-127 ASMO-708 ECMA-114 csISOLatinArabic'),
  iso8859(7, 'Greek Greek8 ISO_8859-7:1987 ISO-IR-126 ECMA-118 ELOT_928 csISOLatinGreek', {
    0xa4: GAP + GAP,
    0xaa: GAP,
  }),
  iso8859(8, 'Hebrew ISO_8859-8:1988 ISO-8859-8-E ISO-8859-8-I ISO-IR-138 csISOLatinHebrew'),
  iso8859(9, 'Latin-5 L5 ISO_8859-9:1989 ISO-IR-148 csISOLatin5'),
  iso8859(10, 'Latin-6 L6 ISO_8859-10:1992 ISO-IR-157 csISOLatin6'),
  singleByte('ISO-8859-11', 'TIS-620', '', { base: 'ISO-8859-11' }),
  iso8859(13, 'Latin-7 L7'),
  iso8859(14, 'Latin-8 L8 ISO_8859-14:1998 ISO-IR-199 ISO-Celtic'),
  iso8859(15, 'Latin-9 L9'),
  iso8859(16, 'Latin-10 L10 ISO_8859-16:2001 ISO-IR-226'),
  dos(437, 'csPC8CodePage437'),
  dos(850, 'csPC850Multilingual'),
  dos(852, 'csIBM852'),
  dos(866, 'csIBM866'),
  windows(874),
  windows(1250),
  windows(1251),
  WINDOWS_1252,
  windows(1253),
  windows(1254),
  windows(1255, { 0xca: GAP }),
  windows(1256),
  windows(1257),
  windows(1258),
  singleByte('KOI8-R', 'KOI8-R', 'KOI8 csKOI8R', { base: 'koi8-r' }),
  singleByte('KOI8-U', 'KOI8-U', '', { base: 'koi8-u' }),
  singleByte('KOI8-RU', 'KOI8-RU', '', { base: 'koi8-ru' }),
  singleByte('JIS X 0201', 'JIS_X0201', 'X0201 JISX0201.1976-0 csHalfWidthKatakana', {
    base: 'shift_jis',
    without: [[0x80, 0x80]],
    writeOnly: JIS_ROMAN,
  }),
  mac('Roman', 'x-mac-roman', 'macroman', { ...OLD_ROMAN, ...EURO }),
  mac('Turkish', 'x-mac-turkish', 'macturkish', OLD_ROMAN),
  mac('Croatian', 'x-mac-croatian', 'maccroatian', { ...OLD_CROATIAN, ...EURO }),
  mac('Iceland', 'x-mac-icelandic', 'maciceland', { ...OLD_ROMAN, ...EURO }),
  mac('Romanian', 'x-mac-romanian', 'macromania', { ...OLD_ROMANIAN, ...EURO }),
  mac('Greek', 'x-mac-greek', 'macgreek', { ...OLD_GREEK, 0x9c: '€', 0xff: '\u00ad' }),
  mac('Cyrillic', 'x-mac-cyrillic', 'maccyrillic', { 0xa2: 'Ґ', 0xb6: 'ґ', 0xff: '€' }),
  mac('Thai', 'x-mac-thai', 'macthai', { ...THAI_MARKS, 0xdb: '\u2060' }),
  mac('Centeuro', 'x-mac-ce', 'maccenteuro'),
  mac('Ukraine', 'x-mac-ukrainian', 'macukraine'),
  singleByte('VISCII', 'VISCII', 'VISCII1.1-1 csVISCII', { base: 'viscii' }),
  singleByte('HP ROMAN8', 'hp-roman8', 'Roman8 R8 csHPRoman8', { base: 'hp-roman8' }),
  singleByte('DEC MCS', 'DEC-MCS', 'DEC csDECMCS', {
    changes: {
      0xa0: '�¡¢£�¥�§¤©ª«����°±²³�µ¶·�¹º»¼½�',
      0xd0: GAP,
      0xd7: 'Œ',
      0xdd: 'Ÿ�',
      0xf0: GAP,
      0xf7: 'œ',
      0xfd: 'ÿ��',
    },
  }),
  singleByte('PDFDocEncoding', 'PDFDocEncoding', '', {
    changes: { 0x18: '˘ˇˆ˙˝˛˚˜', 0x7f: '�•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž�€' },
  }),
  singleByte('StandardEncoding', 'Adobe-Standard-Encoding', '', {
    changes: {
      0x27: '’',
      0x60: '‘',
      0xa1: "¡¢£⁄¥ƒ§¤'“«‹›ﬁﬂ�–†‡·�¶•‚„”»…‰�¿�`´ˆ˜¯˘˙¨�˚¸�˝˛ˇ—",
      0xe1: 'Æ�ª����ŁØŒº�����æ���ı��łøœß����',
    },
    without: [
      [0x7f, 0xa0],
      [0xd1, 0xe0],
    ],
  }),
];

/** The Mac charsets from before the euro sign. They are understood, but not listed. */
export const OLD_MAC_CHARSETS: readonly NamedCharset[] = [
  singleByte('Mac Roman (old)', 'macintosh', 'Mac csMacintosh', { base: 'macroman', changes: OLD_ROMAN }),
  mac('Croatian (old)', 'x-mac-croatian', 'maccroatian', OLD_CROATIAN),
  mac('Iceland (old)', 'x-mac-icelandic', 'maciceland', OLD_ROMAN),
  mac('Romanian (old)', 'x-mac-romanian', 'macromania', OLD_ROMANIAN),
  mac('Greek (old)', 'x-mac-greek', 'macgreek', OLD_GREEK),
  mac('Cyrillic (old)', 'x-mac-cyrillic', 'maccyrillic'),
];

/** These too are understood, but not listed. */
export const RARE_CHARSETS: readonly NamedCharset[] = [
  // Tabs and line ends keep their codes, or there would be no paragraphs.
  singleByte('ISO-8859-1 with X11 line drawing', 'x-iso-8859-1-x11', 'ISO-8859-1-X11', {
    changes: { 0x01: '♦▒␉␌␍␊°±', 0x0b: '┘┐', 0x0e: '└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·' },
    readOnly: [
      [0x07, 0x08],
      [0x1e, 0x1f],
    ],
  }),
  singleByte('Mac Roman (Pirard encoding)', 'x-mac-pirard', 'Mac-Pirard', {
    changes: {
      0x80: `•™≠∞≥∑∫\u03a9√≈…—‘Ÿ⁄∂∆Œ‚„‰${APPLE_LOGO}ˆ˜˘˙˚˝˛ˇıƒ`,
      0xa6: 'œ',
      0xad: '–',
      0xb2: '”“',
      0xb9: '’',
      0xbc: 'π∏≤',
      0xd0: '‹',
      0xd7: '◊',
      0xdd: '†ﬁ',
      0xf0: '›',
      0xfd: '‡ﬂ',
    },
  }),
];
