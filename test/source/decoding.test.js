import test from 'ava';
import { compileSource, placesOf, textOf } from '../support/compile.js';

const config = { 'text-charset': 'UTF-8' };
const CLEAN = '\\define{w} naïve\n\n\\C{a} Café 😀\n\nA \\w\nline.\n\n\\c code é\n\\c more\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');

const VARIANTS = {
  'UTF-8': Buffer.from(CLEAN),
  'UTF-8 with a byte-order mark': Buffer.from(`\ufeff${CLEAN}`),
  'a string with a byte-order mark': `\ufeff${CLEAN}`,
  'UTF-16LE': utf16(`\ufeff${CLEAN}`),
  'UTF-16BE': utf16(`\ufeff${CLEAN}`).swap16(),
  'UTF-16 with no byte-order mark': utf16(CLEAN),
  'UTF-16 that still declares its old charset': utf16(`\ufeff\\cfg{input-charset}{ISO-8859-1}\n\n${CLEAN}`),
  'a string that declares a charset': `\\cfg{input-charset}{ISO-8859-1}\n\n${CLEAN}`,
  CRLF: Buffer.from(CLEAN.replaceAll('\n', '\r\n')),
  CR: Buffer.from(CLEAN.replaceAll('\n', '\r')),
  'trailing spaces outside code': CLEAN.replace(/^(?!\\c ).*$/gm, '$& \t'),
  'no final newline': CLEAN.trimEnd(),
};

for (const [name, contents] of Object.entries(VARIANTS)) {
  test(`${name} gives the clean file's result`, async (t) => {
    const result = await compileSource(contents, { config });
    t.is(
      textOf(result),
      `Chapter 1: Café 😀\n${'‾'.repeat(17)}\n\n       A naïve line.\n\n         code é\n         more\n\n`,
    );
    t.deepEqual(result.diagnostics, []);
  });
}

test('undeclared bytes that are not UTF-8 are read as Windows-1252, with a warning', async (t) => {
  const result = await compileSource(latin1('one\r\n\r\ncaf\xe9 \x80'), { config });
  t.is(textOf(result), 'one\n\ncafé €\n\n');
  t.deepEqual(placesOf(result), ['3:4 undeclared-charset']);
  t.regex(result.diagnostics[0].help, /input-charset/);
});

test('bytes that are invalid in a declared charset become U+FFFD, with a warning', async (t) => {
  for (const inputCharset of ['ASCII', 'UTF-8']) {
    const result = await compileSource(latin1('one\ncaf\xe9.'), { config, inputCharset });
    t.is(textOf(result), 'one caf\ufffd.\n\n');
    t.deepEqual(placesOf(result), ['2:4 invalid-bytes']);
  }
});

test('the charset can change many times in one file, whatever its line ends', async (t) => {
  const source =
    '\xc3\xa9\n\n\\cfg{input-charset}{koi8-r}\n\n\xc4\xc1\n\n\\cfg{input-charset}{latin1}\n\n\xe9\n\n\\cfg{input-charset}{utf-8}\n\n\xc3\xa9';
  for (const lineEnd of ['\n', '\r\n', '\r']) {
    const result = await compileSource(latin1(source.replaceAll('\n', lineEnd)), { config });
    t.is(textOf(result), 'é\n\nда\n\né\n\né\n\n');
    t.deepEqual(result.diagnostics, []);
  }
});

test('the charset starts afresh with each file', async (t) => {
  const inputs = [
    { path: 'a.but', contents: latin1('\\cfg{input-charset}{koi8-r}\n\n\xc4\xc1') },
    { path: 'b.but', contents: Buffer.from('é') },
  ];
  t.is(textOf(await compileSource('', { inputs, config })), 'да\n\né\n\n');
});

test('an empty file is an empty document', async (t) => {
  const result = await compileSource('', { formats: ['text', 'html', 'man', 'info', 'pdf', 'ps', 'chm', 'winhelp'] });
  t.deepEqual(result.diagnostics, []);
  t.is(textOf(result), '');
  t.is(Object.keys(result.manifest.entries).length, 8);
});

test('a change of charset follows lines of text, which need not be lines of bytes', async (t) => {
  const end = '\n\n\\cfg{input-charset}{UTF-8}\n\nthé\n';
  const read = async (source) => textOf(await compileSource(Buffer.from(source + end), { config })).match(/\S+/g);
  t.deepEqual(await read('\\cfg{input-charset}{HZ}\n\na ~\nb ~\nc ~\nd ~\ne ~\nf'), [...'abcdef', 'thé']);
  t.deepEqual(await read('\\cfg{input-charset}{UTF-7}\n\na+AAoACgAKAAoACgAK-b'), ['a', 'b', 'thé']);
});

test("charsets answer to X11's and Emacs's names, and the rare ones are understood", async (t) => {
  const cases = {
    'latin-0': ['\xa4', '€'],
    'microsoft-cp1251': ['\xc6', 'Ж'],
    MacPirard: ['\xa6', 'œ'],
    'ISO8859-1-X11': ['\x1b', '≥'],
    'UTF-7-conservative': ['+AOk-', 'é'],
  };
  for (const [name, [bytes, text]] of Object.entries(cases)) {
    const result = await compileSource(latin1(`\\cfg{input-charset}{${name}}\n\n${bytes}\n`), { config });
    t.is(textOf(result).trim(), text);
  }
});

test('a line after a change of charset is not taken for a blank one in the old charset', async (t) => {
  const source = Buffer.from('\\cfg{input-charset}{cp866}\n\n\xa0\n\n\xa1', 'latin1');
  t.is(textOf(await compileSource(source, { config: { 'text-charset': 'UTF-8' } })), '\u0430\n\n\u0431\n\n');
});

test('big-endian UTF-16 is recognised without its mark', async (t) => {
  t.is(textOf(await compileSource(utf16('A café.').swap16(), { config })), 'A café.\n\n');
});
