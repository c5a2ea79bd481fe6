// Files as people save them: what looks right is read as it looks.
import test from 'ava';
import { createCompiler } from 'halibut-js';
import { compileSource, placesOf, textOf } from '../support/compile.js';

const config = { 'text-indent': 0, 'text-width': 1000, 'text-chapter-underline': '', 'text-charset': 'UTF-8' };
const date = new Date(2021, 0, 3);

async function read(source, options) {
  const result = await compileSource(source, { config, date, ...options });
  return [...textOf(result).trimEnd().split('\n\n'), ...placesOf(result)];
}

for (const invisible of '\f\v\x1a\x85\xa0\u2003\u200b\u2028\u202f\u2060\u3000\ufeff') {
  test(`U+${invisible.charCodeAt(0).toString(16)} is blank on its own line and around paragraph commands`, async (t) => {
    const source = 'a\n@\n\\C{k} b\n @ @\nc\n\n@\\b d\n\n\\cfg{index}{x}@\n@\\cfg{index}{y} @\n\n\\# e\n@\n@\\c f\n@';
    t.deepEqual(await read(source.replaceAll('@', invisible)), ['a', 'Chapter 1: b', 'c', ' •  d', '  f']);
  });
}

const CASES = {
  'a line that only looks blank, within braces': ['\\e{a\n\f\nb} \\W{c\n\xa0\nd}{e}', '_a b_ e'],
  'a comment that hides errors beyond such a line': ['\\# a\n\f\n\\k{no} {\n\nb', 'b', '2:1 invisible-line'],
  'a macro that hides errors beyond such a line': ['\\define{m} a\n \xa0\n\\k{no}\n\nb', 'b', '2:1 invisible-line'],
  'an item that runs over such a line': ['\\b a\n\xa0\nb\n\n\\lcont{c}', ' •  a \xa0 b', '    c', '2:1 invisible-line'],
  'a wide space that indents text': ['\u3000a\n\n\u3000\\c{b}', '\u3000a', '\u3000‘b’'],
  'a byte-order mark that `cat` left': ['a\n\n\ufeffb\x1a', 'a', 'b'],
  'a macro named u': ['\\define{u} U\n\n\\u, \\use \\u41', 'U, Use A'],
  'a macro named date': [
    '\\define{date} 2020\n\n\\date is not \\date{%Y} or \\date',
    '2020 is not 2021 or Sun Jan  3 00:00:00 2021',
    '1:1 shadowed-macro',
  ],
  'a macro named e, which keeps the uses without braces': [
    '\\define{e} 2.718\n\n\\define{it} \\e\n\na \\e{b} \\it{c} \\e',
    'a _b_ _c_ 2.718',
    '1:1 shadowed-macro',
  ],
  'a macro named k that takes braces itself': ['\\define{k} \\s\n\na \\k{b}', 'a *b*', '1:1 shadowed-macro'],
  'a macro named after a paragraph command': ['\\define{title} T\n\na \\title', 'a T'],
  'keywords spelt with decomposed accents': [
    '\\C{caf\xe9} \\k{the\u0301}\n\n\\C{th\xe9} \\k{cafe\u0301} \\k{\xe0}\n\n\\B{a\u0300} Book\n\n\\BR{\xe0} [A]',
    'Chapter 1: chapter 2',
    'Chapter 2: chapter 1 [A]',
    '[A] Book',
  ],
  'two keywords that differ only in spelling': [
    '\\C{\xe9} \\k{e\u0301}\n\n\\C{e\u0301} \\k{\xe9}',
    'Chapter 1: chapter 2',
    'Chapter 2: chapter 1',
    '3:1 duplicate-keyword',
  ],
};

for (const [name, [source, ...expected]] of Object.entries(CASES)) {
  test(name, async (t) => t.deepEqual(await read(source), expected));
}

test('a document that fails however such lines are read has only its own errors', async (t) => {
  t.deepEqual(placesOf(await compileSource('a\n\f\n\\C{a} \\k{no}')), ['3:7 unknown-keyword']);
});

test('the `define` option wins everywhere, whatever the cache holds', async (t) => {
  const compiler = createCompiler({ cache: 'memory' });
  const use = { path: 'use.but', contents: 'In \\date' };
  const options = { formats: ['text'], config, date };
  const inputs = [{ path: 'define.but', contents: '\\define{date} 2020' }, use];
  t.regex(textOf(await compiler.compile({ ...options, inputs })), /2021/);
  t.is(textOf(await compiler.compile({ ...options, inputs: [use], define: { date: '2020' } })), 'In 2020\n\n');
});

test('an error names the invisible character that causes it', async (t) => {
  for (const source of [
    'a\n\u200e\n\\C{a} b',
    '\u200e\\C{a} b',
    '\\C\u200e{a} b',
    '\\rule\u200e',
    '\\c a\n\u200e\\c b',
    '\\C{a} \\k{a\u200e}',
  ]) {
    const [{ message, help }] = (await compileSource(source)).diagnostics;
    t.regex(message + help, /invisible .*U\+200E/, source);
  }
});

test('index tags and terms spelt with decomposed accents are one entry', async (t) => {
  const source = '\\C{a} A\n\n\\i{caf\xe9} \\i{cafe\u0301} \\I{the\u0301}\n\n\\IM{th\xe9} cafe\u0301';
  const result = await compileSource(source, { formats: ['info'], config: { 'info-charset': 'UTF-8' } });
  t.deepEqual(placesOf(result), []);
  const index = textOf(result, 'output.info-1').split('Node: Index').at(-1).normalize();
  t.deepEqual(index.match(/caf\S+/g), ['café']);
});

test('an \\IM of nothing is a warning only where Halibut may have matched it', async (t) => {
  const severityOf = async (source) => (await compileSource(Buffer.from(source), { config })).diagnostics[0].severity;
  t.is(await severityOf('\\i{苹果}\n\n\\IM{香蕉} banana'), 'warning');
  t.is(await severityOf('\\cfg{input-charset}{UTF-8}\n\n\\i{苹果}\n\n\\IM{香蕉} banana'), 'error');
  t.is(await severityOf('\\i{苹果}\n\n\\IM{banana} banana'), 'error');
});
