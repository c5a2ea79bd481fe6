import test from 'ava';
import { importSource } from '../support/source.js';

const { displayWidth } = await importSource('src/layout/width.ts');

const WIDTHS = [
  ['nothing', '', 0],
  ['ASCII', 'two words', 9],
  ['accented letters', 'Łódź', 4],
  ['a combining accent', 'e\u0301', 1],
  ['a zero-width space', 'a\u200bb', 2],
  ['ideographs, kana and Hangul', '日か한', 6],
  ['Hangul spelt in jamo', '\u1112\u1161\u11ab', 2],
  ['full-width and half-width forms', '\uff21\uff76', 3],
  ['a letter beyond U+FFFF', '𝒜', 1],
  ['an ideograph beyond U+FFFF', '𠀋', 2],
  ['a variation selector beyond U+FFFF', '葛\u{e0100}', 2],
  ['an emoji, as Halibut measures it', '😀', 1],
  ['text with a control character', 'a\tb', -1],
];

for (const [name, text, width] of WIDTHS) {
  test(`the width of ${name}`, (t) => t.is(displayWidth(text), width));
}

test('only the given part is measured', (t) => {
  t.is(displayWidth('\t日本𠀋\t', 2, 5), 4);
});
