import test from 'ava';
import { importSource } from '../support/source.js';

const { wrap } = await importSource('src/layout/wrap.ts');

const words = (text) => ({ text, breaks: 'spaces', before: '', after: '', beforeWidth: 0, afterWidth: 0 });
const whole = (text) => ({ ...words(text), breaks: 'never' });
const marked = (text) => ({ ...words(text), before: '<', after: '>', beforeWidth: 1, afterWidth: 1 });

const linesOf = (width, ...pieces) => wrap(pieces, width, width);

test('a line breaks at a space or after a hyphen', (t) => {
  t.deepEqual(linesOf(6, words('well-known pre- war')), ['well-', 'known', 'pre-', 'war']);
});

test('a line does not break in an unbreakable piece, or between pieces', (t) => {
  t.deepEqual(linesOf(3, words('ab'), whole('c d-e'), words('fg h')), ['abc d-efg', 'h']);
});

test('spaces may be kept from breaking', (t) => {
  t.deepEqual(linesOf(4, { ...words('a b c-d e'), breaks: 'hyphens' }), ['a b c-', 'd e']);
});

test('marks take room, and stay with their words', (t) => {
  t.deepEqual(linesOf(7, marked('one two')), ['<one', 'two>']);
  t.deepEqual(linesOf(4, marked('ab-'), words('cd')), ['<ab->', 'cd']);
});

test('a mark beside a space is lost with it', (t) => {
  t.deepEqual(linesOf(4, words('one'), marked(' two')), ['one', 'two>']);
});

test('of two spaces together, the second starts the next word', (t) => {
  t.deepEqual(linesOf(4, words('one '), words(' two')), ['one', ' two']);
});

test('an empty piece keeps the spaces around it', (t) => {
  t.deepEqual(linesOf(9, words('a '), whole(''), words(' b '), whole('')), ['a  b ']);
  t.deepEqual(linesOf(9, words('a b ')), ['a b']);
});

test('wide and combining characters are measured', (t) => {
  t.deepEqual(linesOf(5, words('日本 語 e\u0301e\u0301 a')), ['日本', '語 e\u0301e\u0301', 'a']);
});

test('control characters lose no text', (t) => {
  const control = whole('\x01');
  t.is(linesOf(2, words('ab '), control, control, control, words(' cd ef')).join(' '), 'ab \x01\x01\x01 cd ef');
});

test('a paragraph may have a break after every character, at any length', (t) => {
  for (const length of [4094, 4095, 4096, 4097, 20_000]) {
    const lines = linesOf(1, words('-'.repeat(length)), whole(''));
    t.is(lines.filter((line) => line === '-').length, length);
  }
});
