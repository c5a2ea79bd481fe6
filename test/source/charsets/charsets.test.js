import { execFileSync } from 'node:child_process';
import test from 'ava';
import fc from 'fast-check';
import { importSource } from '../../support/source.js';

const { charsetNames, findCharset } = await importSource('src/source/charsets/index.ts');

const encode = (name, text) => Buffer.from(findCharset(name).encode(text)).toString('latin1');
const decode = (name, bytes) => findCharset(name).decode(Buffer.from(bytes, 'latin1'));

const SAMPLES = [
  ['ISO-8859-2', 'Łódź', '\xa3\xf3d\xbc'],
  ['CP1252', '€“é”', '\x80\x93\xe9\x94'],
  ['CP437', '╔é', '\xc9\x82'],
  ['KOI8-R', 'мир', '\xcd\xc9\xd2'],
  ['Mac Roman', '€é', '\xdb\x8e'],
  ['macintosh', '¤é', '\xdb\x8e'],
  ['BS 4730', '£5', '#5'],
  ['VISCII', 'Ẩẩ', '\x86\xa6'],
  ['EUC-JP', 'aあｱ丂〜', 'a\xa4\xa2\x8e\xb1\x8f\xb0\xa1\xa1\xc1'],
  ['Shift-JIS', '表ｱ−', '\x95\x5c\xb1\x81\x7c'],
  ['EUC-CN', '中文', '\xd6\xd0\xce\xc4'],
  ['Big5', '中文あ', '\xa4\xa4\xa4\xe5\xc6\xa6'],
  ['EUC-KR', '한', '\xc7\xd1'],
  ['CP949', '갂', '\x81\x41'],
  ['ISO-2022-JP', '日本 ¥日', '\x1b$BF|K\\\x1b(B \x1b(J\\\x1b$BF|\x1b(B'],
  ['ISO-2022-KR', 'a가\n', '\x1b$)Ca\x0e0!\x0f\n'],
  ['HZ', '~啊', '~~~{0!~}'],
  ['UTF-7', '1+1 é+\\ 😀', '1+-1 +AOkAKwBcA- +2D3eAA-'],
  ['UTF-8', 'é😀', '\xc3\xa9\xf0\x9f\x98\x80'],
  ['UTF-16', 'a😀', '\xfe\xff\0a\xd8\x3d\xde\0'],
  ['UTF-16LE', 'a', '\xff\xfea\0'],
  ['UTF-16BE-NO-BOM', 'a', '\0a'],
];

for (const [name, text, bytes] of SAMPLES) {
  test(`${name} is written and read`, (t) => {
    t.true(findCharset(name).canEncode(text));
    t.is(encode(name, text), bytes);
    t.deepEqual(decode(name, bytes), { text });
  });
}

test('aliases ignore case and punctuation', (t) => {
  const names = [
    'latin1',
    'iso_8859-1:1987',
    'ISO8859_11',
    'Windows-1251',
    'gb2312',
    'x-sjis',
    'utf8',
    'mac',
    'utf-16be',
  ];
  t.deepEqual(
    names.map((name) => findCharset(name).name),
    [
      'ISO-8859-1',
      'ISO-8859-1',
      'ISO-8859-11',
      'CP1251',
      'EUC-CN',
      'Shift-JIS',
      'UTF-8',
      'Mac Roman (old)',
      'UTF-16BE',
    ],
  );
  for (const name of charsetNames()) t.is(findCharset(name).name, name);
  for (const name of ['', 'EUC-TW', 'constructor', '__proto__']) t.is(findCharset(name), undefined);
});

test('characters outside the repertoire are refused and left out', (t) => {
  const cases = { ASCII: 'é', 'ISO-8859-7': '€', 'EUC-KR': '갂', 'Shift-JIS': '~①', HZ: '😀', 'UTF-8': '\uffff\ud800' };
  for (const [name, characters] of Object.entries(cases)) {
    for (const character of characters) t.false(findCharset(name).canEncode(`a${character}`), name);
    t.is(encode(name, `a${characters}b`), 'ab', name);
  }
});

test('Shift-JIS input has commands and the additions of Windows', (t) => {
  t.deepEqual(decode('Shift-JIS', '\\e{\x95\x5c}~\x87\x40'), { text: '\\e{表}~①' });
  t.is(encode('Shift-JIS', '\\¥‾'), '\x81\x5f\x5c\x7e');
});

test('UTF-16 takes its byte order from a mark', (t) => {
  t.deepEqual(decode('UTF-16', '\xff\xfea\0'), { text: 'a' });
  t.deepEqual(decode('UTF-16', '\0a'), { text: 'a' });
});

test('invalid bytes become U+FFFD, and the first is located', (t) => {
  const cases = [
    ['ASCII', 'a\x80\xff', 'a��'],
    ['CP1252', 'a\x81', 'a�'],
    ['UTF-8', '\xc3\xa9\xe0\x80\x80\xe2\x82b\xf4\x90\x80\x80\xef\xbf\xbf', 'é��b��'],
    ['EUC-JP', '\xa4\xa2\xa4b\x8f\xa1\xa1', 'あ�b�'],
    ['Big5', 'a\xa4 b\xa4\nc', 'a�b�\nc'],
    ['ISO-2022-JP', '\x1b$BF|F\x1b(Bb', '日�b'],
    ['UTF-16BE', '\0a\xdc\0\xd8\0\0b\xd8\0\0\n', 'a���\n'],
    ['UTF-7', 'a+3gA-', 'a�'],
    ['UTF-8', 'a\xe2\x82', 'a'],
    ['EUC-KR', 'a\xb0', 'a'],
    ['UTF-16LE', 'a\0b', 'a'],
  ];
  for (const [name, bytes, text] of cases) t.deepEqual(decode(name, bytes), { text, firstInvalid: 1 }, name);
});

test('a U+FFFD that was really written is not invalid', (t) => {
  t.deepEqual(decode('UTF-8', '\xef\xbf\xbd\xff'), { text: '��', firstInvalid: 1 });
});

test('whatever a charset reads and can write survives a round trip', (t) => {
  const property = fc.property(fc.constantFrom(...charsetNames()), fc.uint8Array({ maxLength: 60 }), (name, bytes) => {
    const charset = findCharset(name);
    const characters = [...charset.decode(bytes).text];
    // Shifts and byte-order marks are not text.
    const text = characters.filter((one) => charset.canEncode(one) && !'\x0e\x0f\x1b\ufeff'.includes(one)).join('');
    t.deepEqual(charset.decode(charset.encode(text)), { text });
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('the common charsets do not load iconv-lite', (t) => {
  const script = `
    import { createRequire } from 'node:module';
    import { findCharset } from '${new URL('../../../src/source/charsets/index.ts', import.meta.url)}';
    const use = (name) => findCharset(name).decode(findCharset(name).encode('é'));
    const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes('iconv-lite'));
    ['ASCII', 'UTF-8', 'UTF-16', 'latin1', 'CP1252'].forEach(use);
    const before = isLoaded();
    use('KOI8-R');
    console.log(JSON.stringify([before, isLoaded()]));`;
  const output = execFileSync(process.execPath, ['--import=tsx', '--input-type=module', '--eval', script]);
  t.deepEqual(JSON.parse(output), [false, true]);
});
