import { execFileSync } from 'node:child_process';
import test from 'ava';
import { range } from '../support/text.js';
import { importSource } from '../support/source.js';

const { displayWidth } = await importSource('src/layout/width.ts');

/** Halibut slows down on many paragraphs. */
const BATCH = 4000;

/** The underline of a title shows how wide Halibut takes it to be. */
function halibutWidths(characters) {
  const settings = ['text-charset:UTF-8', 'text-title-underline:=', 'text-title-align:left'];
  const output = execFileSync(
    'halibut',
    ['--text=-', '--input-charset=UTF-8', ...settings.map((setting) => `-C${setting}`), '-'],
    {
      input: characters.map((character) => `\\title a${character}\n\n`).join(''),
      encoding: 'utf8',
    },
  );
  return output.match(/^=+$/gm).map((underline) => underline.length - 1);
}

test('characters are as wide as Halibut takes them to be', (t) => {
  const codePoints = [
    range(0xa0, 0xd7ff),
    range(0xe000, 0xfffd),
    range(0x1d000, 0x20100),
    range(0x2ff00, 0x30100),
    range(0x3ff00, 0x40100),
    range(0xe0000, 0xe0200),
  ].flat();
  const different = [];
  for (let start = 0; start < codePoints.length; start += BATCH) {
    const characters = codePoints.slice(start, start + BATCH).map((codePoint) => String.fromCodePoint(codePoint));
    const widths = halibutWidths(characters);
    different.push(...characters.filter((character, index) => displayWidth(character) !== widths[index]));
  }
  t.deepEqual(
    different.map((character) => character.codePointAt(0).toString(16)),
    [],
  );
});
