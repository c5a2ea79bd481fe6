// What a file's first bytes say about it.
import type { Charset } from './charsets/charset.js';
import { UTF_8, UTF_16BE, UTF_16LE } from './charsets/index.js';

export type FontType = 'afm' | 'pfa' | 'pfb' | 'sfnt';

const SNIFFED_BYTES = 64;

/** A byte-order mark, or the zero in every other byte that UTF-16 has without one. */
export function detectUnicode(bytes: Buffer): { charset: Charset; markLength: number } | undefined {
  const start = bytes.toString('latin1', 0, SNIFFED_BYTES);
  if (start.startsWith('\xef\xbb\xbf')) return { charset: UTF_8, markLength: 3 };
  if (start.startsWith('\xff\xfe')) return { charset: UTF_16LE, markLength: 2 };
  if (start.startsWith('\xfe\xff')) return { charset: UTF_16BE, markLength: 2 };
  if (/^(?:[^\0]\0){2}/.test(start)) return { charset: UTF_16LE, markLength: 0 };
  if (/^(?:\0[^\0]){2}/.test(start)) return { charset: UTF_16BE, markLength: 0 };
  return undefined;
}

/** Fonts are given among the sources, under any name. A count of tables follows each sfnt tag, so prose is safe. */
export function detectFont(bytes: Buffer): FontType | undefined {
  const start = bytes.toString('latin1', 0, SNIFFED_BYTES);
  if (start.startsWith('StartFontMetrics')) return 'afm';
  if (/^%!(?:FontType1|PS-AdobeFont)-/.test(start)) return 'pfa';
  if (start.startsWith('\x80\x01')) return 'pfb';
  return /^(?:\0\x01\0\0|(?:true|OTTO|ttcf|wOFF|wOF2)(?:\0|OTTO))/.test(start) ? 'sfnt' : undefined;
}
