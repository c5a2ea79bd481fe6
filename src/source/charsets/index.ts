import { FOREIGN_NAMES } from './aliases.js';
import type { Charset } from './charset.js';
import { big5, cp949, eucCn, eucJp, eucKr, shiftJis } from './east-asian.js';
import { named } from './named.js';
import { hz, iso2022Jp, iso2022Kr } from './shifting.js';
import { OLD_MAC_CHARSETS, RARE_CHARSETS, SINGLE_BYTE_CHARSETS } from './single-byte.js';
import { utf16, utf7, utf7Conservative, utf8 } from './unicode.js';

export { ASCII, WINDOWS_1252 } from './single-byte.js';
export const UTF_8 = named('UTF-8', 'UTF-8', '', utf8);
export const UTF_16BE = named('UTF-16BE', 'UTF-16BE', '', utf16('big'));
export const UTF_16LE = named('UTF-16LE', 'UTF-16LE', '', utf16('little'));

const LISTED = [
  ...SINGLE_BYTE_CHARSETS,
  UTF_8,
  named('UTF-7', 'UTF-7', 'Unicode-1-1-UTF-7 csUnicode11UTF7', utf7),
  named('EUC-CN', 'GB2312', 'csGB2312', eucCn),
  named('EUC-KR', 'EUC-KR', 'csEUCKR', eucKr),
  named('EUC-JP', 'EUC-JP', 'csEUCPkdFmtJapanese Extended_UNIX_Code_Packed_Format_for_Japanese', eucJp),
  named('ISO-2022-JP', 'ISO-2022-JP', 'csISO2022JP', iso2022Jp),
  named('ISO-2022-KR', 'ISO-2022-KR', 'csISO2022KR', iso2022Kr),
  named('Big5', 'Big5', 'CN-Big5 csBig5', big5),
  named('Shift-JIS', 'Shift_JIS', 'SJIS x-sjis MS_Kanji csShiftJIS CP932 Windows-31J', shiftJis),
  named('HZ', 'HZ-GB-2312', '', hz),
  UTF_16BE,
  UTF_16LE,
  named('UTF-16BE-NO-BOM', 'UTF-16BE', '', utf16('big', { writesMark: false })),
  named('UTF-16LE-NO-BOM', 'UTF-16LE', '', utf16('little', { writesMark: false })),
  named('UTF-16', 'UTF-16', '', utf16('either')),
  named('CP949', 'KS_C_5601-1987', 'Korean KSC5601 csKSC56011987 Windows-949 UHC', cp949),
];

const UNLISTED = [...OLD_MAC_CHARSETS, ...RARE_CHARSETS, named('UTF-7-conservative', 'UTF-7', '', utf7Conservative)];

let charsetsByKey: Map<string, Charset> | undefined;

function keyOf(name: string): string {
  return name.replace(/[-_.:() ]/g, '').toLowerCase();
}

/** Where two charsets share a name, the earlier has it. */
function indexByKey(): Map<string, Charset> {
  const charsets = [...LISTED, ...UNLISTED].reverse();
  return new Map(
    charsets.flatMap((charset) =>
      [charset.name, charset.mimeName, ...charset.aliases, ...(FOREIGN_NAMES[charset.name]?.split(' ') ?? [])].map(
        (name) => [keyOf(name), charset] as const,
      ),
    ),
  );
}

export function findCharset(name: string): Charset | undefined {
  return (charsetsByKey ??= indexByKey()).get(keyOf(name));
}

/** The name of each charset that documents can be read from and written in. */
export function charsetNames(): string[] {
  return LISTED.map((charset) => charset.name);
}
