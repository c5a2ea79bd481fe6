// Holds every charset to Halibut's, over its whole repertoire. Code paragraphs carry the text through unchanged.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { range } from '../support/text.js';
import { importSource } from '../support/source.js';

const { charsetNames, findCharset } = await importSource('src/source/charsets/index.ts');

const OLD_MAC = ['Roman', 'Croatian', 'Iceland', 'Romanian', 'Greek', 'Cyrillic'].map((name) => `Mac ${name} (old)`);
const NAMES = [...charsetNames(), ...OLD_MAC, 'Mac Pirard', 'UTF-7-conservative'];

/** What we treat differently on purpose: see docs/charsets.md. */
const WRITTEN_OTHERWISE = { HZ: '~', VISCII: 'ẩ', 'Mac Cyrillic (old)': '∂' };
const READ_OTHERWISE = { VISCII: 0xa6, 'Mac Cyrillic (old)': 0xb6 };

const isLineEnd = (code) => code === 0x0a || code === 0x0d;
const CHARACTERS = [...range(1, 0xd7ff), ...range(0xe000, 0x100ff), 0x1f600, 0x2000b, 0x10ffff]
  .filter((code) => !isLineEnd(code))
  .map((code) => String.fromCodePoint(code));

function halibut(input, ...args) {
  return execFileSync('halibut', [...args, '-'], { input, maxBuffer: 2 ** 26, stdio: 'pipe', timeout: 20_000 });
}

function convert(input, from, to) {
  return halibut(input, '--text=-', `--input-charset=${from}`, `-Ctext-charset:${to}`, '-Ctext-indent-code:0');
}

function linesOf(characters) {
  return range(0, characters.length >> 6).map((line) => `|${characters.slice(line * 64, line * 64 + 64).join('')}|`);
}

const asCode = (lines) => lines.map((line) => `\\c ${line}\n`).join('');
const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');

/** Compares line by line, so that a failure shows only what differs. */
function sameLines(t, actual, expected) {
  const [ours, theirs] = [actual, expected].map((text) => text.split('\n'));
  const differences = theirs.flatMap((line, index) => (line === ours[index] ? [] : { ours: ours[index], line }));
  t.deepEqual(differences.slice(0, 5), []);
  t.is(ours.length, theirs.length);
}

/** Has Halibut read `source`, which is a code paragraph in the charset `name`. */
function readsAlike(t, name, source) {
  const { text } = findCharset(name).decode(source);
  const ours = `${text.replace(/(^|\n)\\c /g, '$1')}\n`;
  sameLines(t, ours, convert(source, name, 'UTF-8').toString());
}

for (const name of NAMES) {
  const charset = findCharset(name);

  test(`${name} is written as Halibut writes it`, (t) => {
    const lines = linesOf(CHARACTERS.filter((character) => character !== WRITTEN_OTHERWISE[name]));
    const expected = convert(asCode(lines), 'UTF-8', name);
    const text = `${lines.join('\n')}\n\n`.replace(/[\ufffe\uffff]/g, '\ufffd');
    sameLines(t, latin1(charset.encode(text)), latin1(expected));
  });

  // Halibut finds no backslash in these two, so it cannot read a code paragraph.
  if (name === 'Shift-JIS' || name === 'JIS X 0201') continue;

  if (charset.isStateful || name === 'UTF-8') {
    test(`${name} is read as Halibut reads it`, (t) => {
      const printable = CHARACTERS.filter(
        (character) => /[^\0-\x1f\ufffe\uffff]/u.test(character) && charset.canEncode(character),
      );
      readsAlike(t, name, charset.encode(asCode(linesOf(printable))));
    });
    continue;
  }

  test(`${name} is read as Halibut reads it, invalid bytes included`, (t) => {
    const bytes = range(1, 0xff).filter((byte) => !isLineEnd(byte) && byte !== READ_OTHERWISE[name]);
    const leads = /^(?:EUC|Big5|CP949)/.test(name) ? range(0x80, 0xff).map((lead) => [lead]) : [];
    if (name === 'EUC-JP') leads.push(...range(0xa0, 0xff).map((row) => [0x8f, row]));
    const lines = [[], ...leads].map((lead) => bytes.map((byte) => latin1([...lead, byte, 0x2e, 0x2e])).join(''));
    readsAlike(t, name, Buffer.from(asCode(lines), 'latin1'));
  });
}

for (const name of NAMES.filter((candidate) => findCharset(candidate).isStateful)) {
  test(`${name} shifts where Halibut shifts`, (t) => {
    const character = fc.constantFrom(...'aA1 +-/.\\é¥‾日本中가😀');
    const lines = fc.sample(fc.string({ unit: character, maxLength: 12 }), { seed: 1, numRuns: 500 });
    const marked = lines.map((line) => `|${line}`);
    const ours = findCharset(name).encode(`${marked.join('\n')}\n\n`);
    sameLines(t, latin1(ours), latin1(convert(asCode(marked), 'UTF-8', name)));
  });
}

const DAMAGED = {
  'UTF-8':
    '\x80\x80 \xc3A \xe2\x82A \xc0\xaf \xe0\x80\x80 \xed\xa0\x80 \xef\xbf\xbe \xfe\xff \xf0\x9f\x98 \xc3\xc3\xa9',
  'UTF-7': '+- +AOk. +AOk-- +AO- +. +2D0AQQ- +3gA- +2D0-+3gA- \xe9',
  'ISO-2022-JP': '\x1b$@F|\x1b(Ja\\~\x1b(B \x1b$BF F|)!\xa4\x1b(B \x1b(I1 \x1b(Z \x0eA',
  'ISO-2022-KR': '\x0e0! 0!0\x0f \x1b$)C\x1b(B',
  HZ: '~~ ~{0!*!~} ~} a~\nb',
};

for (const [name, bytes] of Object.entries(DAMAGED)) {
  test(`unusual ${name} is read as Halibut reads it`, (t) => {
    readsAlike(t, name, Buffer.from(asCode([bytes]), 'latin1'));
  });
}

test('Shift-JIS characters are read as Halibut reads them', (t) => {
  const charset = findCharset('Shift-JIS');
  const words = CHARACTERS.filter((character) => character > '¥' && character !== '‾' && charset.canEncode(character));
  const source = charset.encode(words.map((word) => `(${word})\n\n`).join(''));
  sameLines(t, charset.decode(source).text, convert(source, 'Shift-JIS', 'UTF-8').toString());
});

test('an HTML page declares each charset by the name that Halibut uses', (t) => {
  const declared = (name) => {
    const page = latin1(halibut('Text', '--html=-', `-Chtml-output-charset:${name}`));
    return /charset=([^"]*)"/.exec(page)[1];
  };
  for (const name of NAMES) {
    const expected = declared(name);
    if (expected !== '(null)') t.is(findCharset(name).mimeName, expected, name);
  }
});

test('the charsets that are left out are the ones that the docs list', (t) => {
  const listed = execFileSync('halibut', ['--list-charsets'], { encoding: 'utf8' }).trim().split('\n');
  const docs = fs.readFileSync(new URL('../../docs/charsets.md', import.meta.url), 'utf8');
  const documented = /## Left out\n\n(.*?)\n\n/s.exec(docs)[1].match(/(?<=`)\w[^`]*(?=`)/g);
  t.deepEqual(listed.filter((name) => !findCharset(name)).sort(), documented.sort());
});
