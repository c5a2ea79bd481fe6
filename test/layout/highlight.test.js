import fs from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { FILE, generate } from '../../scripts/code-languages.js';
import { compileSource, placesOf } from '../support/compile.js';
import { importSource } from '../support/source.js';

const { loadGrammars } = await importSource('src/layout/highlight/grammars.ts');
const { highlight } = await importSource('src/layout/highlight/index.ts');

const spansOf = (language, ...lines) =>
  highlight({ language, lines: lines.map((line) => (typeof line === 'string' ? { text: line } : line)) });
const tokensOf = (...args) =>
  spansOf(...args).map((line) => line.filter(({ token }) => token).map(({ token, text }) => `${token}:${text}`));

test('the table of languages is that of the installed highlight.js', async (t) => {
  t.is(fs.readFileSync(FILE, 'utf8'), await generate(), 'run `node scripts/code-languages.js`');
});

test('a token runs over lines, and code within a string is code again', (t) => {
  t.deepEqual(tokensOf('JS', '/* a', '', 'b */ let x = `<${y}&`;'), [
    ['comment:/* a'],
    [],
    ['comment:b */', 'keyword:let', 'string:`<', 'string:&`'],
  ]);
});

test('marks combine with tokens', (t) => {
  t.deepEqual(spansOf('c', { text: 'return 10', emphasis: 'bb  iiii' })[0], [
    { text: 're', token: 'keyword', mark: 'b' },
    { text: 'tu', token: 'keyword', mark: ' ' },
    { text: 'rn', token: 'keyword', mark: 'i' },
    { text: ' ', token: undefined, mark: 'i' },
    { text: '1', token: 'literal', mark: 'i' },
    { text: '0', token: 'literal', mark: '' },
  ]);
});

test("a page's scripts and styles are coloured", (t) => {
  t.deepEqual(tokensOf('html', '<script>var a</script>', '<style>p { top: 0 }</style>'), [
    ['keyword:script', 'keyword:var', 'keyword:script'],
    ['keyword:style', 'keyword:p', 'property:top', 'literal:0', 'keyword:style'],
  ]);
});

test.serial('every grammar keeps every character, and changes no other grammar', (t) => {
  const guessed = () => tokensOf('http', 'HTTP/1.1 200 OK', '', 'SELECT name FROM teas WHERE id = 1;');
  const before = guessed();
  const unit = fc.constantFrom(...'ab1 \t\r"\'`<>&;#/*\\{}($=é\u{1f600}', '&amp;', 'if ', '</span>');
  const lines = fc.sample(fc.string({ unit, maxLength: 30 }), { seed: 1, numRuns: 12 });
  for (const [name] of loadGrammars().names.map((entry) => entry.split(' '))) {
    const texts = spansOf(name, ...lines).map((line) => line.map(({ text }) => text));
    t.deepEqual(
      texts.map((line) => line.join('')),
      lines,
      name,
    );
    t.true(
      texts.flat().every((text) => text !== '' && text.isWellFormed()),
      name,
    );
  }
  t.deepEqual(guessed(), before);
});

test('a huge line or block stays plain', (t) => {
  t.deepEqual(tokensOf('js', `let ${'a'.repeat(1e6)}`, 'let b'), [[], ['keyword:let']]);
  t.deepEqual(tokensOf('js', ...Array(10_000).fill('let b')).flat(), []);
});

test('C# that is all generic types does not hang, and a method is still found', (t) => {
  const method = 'public static async Task<int> Brew<T, U>(T tea) {}';
  const tokens = tokensOf('csharp', ...Array(600).fill('a<b> '.repeat(16)), ';', method);
  t.true(tokens.at(-1).includes('function:Brew'));
});

test('an unknown language is one warning where it is named, and plain text is none', async (t) => {
  const blocks = ['\\code{pyton}\n', '\\cfg{code-language}{zzz}\n\n', '', '\\code{Text}\n', '\\code{none}\n'];
  const result = await compileSource(blocks.map((start) => `${start}\\c x\n`).join('\n'), { formats: ['text', 'man'] });
  t.deepEqual(placesOf(result), ['1:6 unknown-language', '4:20 unknown-language']);
  t.is(result.diagnostics[0].help, 'did you mean `python`?');
});
