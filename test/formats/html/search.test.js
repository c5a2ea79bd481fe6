import test from 'ava';
import { importSource } from '../../support/source.js';

const { createSearch } = await importSource('src/formats/html/modern/browser/search/results.ts');

function searchIn(sections) {
  return createSearch(
    sections.map(({ title = '', terms = [], text = '' }, at) => [`#${at}`, '', title, '', terms, text]),
  );
}

const order = (sections, query) => searchIn(sections)(query).map(({ url }) => Number(url.slice(1)));

test('a heading ranks first, then an index term, then the text', (t) => {
  const sections = [{ text: 'Nets, nets and nets.' }, { terms: ['nets'] }, { title: 'Nets' }, { text: 'Rods.' }];
  t.deepEqual(order(sections, 'nets'), [2, 1, 0]);
});

test('every word must match, and a phrase ranks above scattered words', (t) => {
  const sections = [{ text: 'sea is deep' }, { text: 'deep sea is' }, { text: 'deep only' }];
  t.deepEqual(order(sections, 'deep sea'), [1, 0]);
});

test('case, accents and endings are ignored, and a word may be unfinished', (t) => {
  const sections = [{ text: 'The CAF\u00c9 forwards trawlers' }];
  for (const query of ['cafe', 'caf\u00e9s', 'forwarding', 'traw']) t.deepEqual(order(sections, query), [0], query);
  t.deepEqual(order(sections, 'awlers'), []);
});

test('a whole word ranks above a longer one', (t) => {
  t.deepEqual(order([{ title: 'Keyboard' }, { title: 'The keys of it' }], 'key'), [1, 0]);
});

test('words are found within scripts that have no spaces', (t) => {
  t.deepEqual(order([{ text: '\u3053\u306e\u8a2d\u5b9a\u3067SSH\u3092' }], '\u8a2d\u5b9a ssh'), [0]);
});

test('punctuation in a query is not a pattern', (t) => {
  t.deepEqual(order([{ text: 'a b' }], '(.*['), []);
  t.deepEqual(order([{ text: 'use -pw' }], '(-pw'), [0]);
});

test('a snippet is cut at words around the match, which is marked', (t) => {
  const text = `${'\u00e9arly '.repeat(30)}the Nets are ${'later '.repeat(50)}`;
  const [{ snippet }] = searchIn([{ text }])('net');
  t.is(snippet.length, 3);
  t.regex(snippet[0], /^\u2026(\u00e9arly )+the $/);
  t.is(snippet[1], 'Nets');
  t.regex(snippet[2], /^ are( later)+\u2026$/);
});

test('a query with decomposed accents or Hangul finds the composed word', (t) => {
  const sections = [{ text: 'R\u00e9sum\u00e9' }, { text: '한글 が' }];
  t.deepEqual(order(sections, 'r\u00e9sum\u00e9'.normalize('NFD')), [0]);
  t.deepEqual(order(sections, '한글 が'.normalize('NFD')), [1]);
});
