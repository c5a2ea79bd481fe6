import test from 'ava';
import { Flow } from '../../src/layout/flow.ts';

const ANGLES = { open: '<', close: '>', markWidth: 1, breaksAtSpaces: true };

/** A string is words; an array is the arguments of `addWords`; `{ piece }` is unbreakable. */
function linesOf(width, ...parts) {
  const flow = new Flow();
  for (const part of parts) {
    if (part.piece === undefined) flow.addWords(...[part].flat());
    else flow.addPiece(part.piece);
  }
  return flow.lines(width, width);
}

test('a line breaks at a space or after a hyphen', (t) => {
  t.deepEqual(linesOf(6, 'well-known pre- war'), ['well-', 'known', 'pre-', 'war']);
});

test('a line does not break in a piece, or between parts', (t) => {
  t.deepEqual(linesOf(3, 'ab', { piece: 'c d-e' }, 'fg h'), ['abc d-efg', 'h']);
});

test('marks take room, and stay with their words', (t) => {
  t.deepEqual(linesOf(7, ['one two', ANGLES]), ['<one', 'two>']);
  t.deepEqual(linesOf(4, ['ab-', ANGLES], 'cd'), ['<ab->', 'cd']);
});

test('a mark beside a space is lost with it', (t) => {
  t.deepEqual(linesOf(4, 'one', [' two', ANGLES]), ['one', 'two>']);
});

test('spaces may be kept from breaking', (t) => {
  t.deepEqual(linesOf(4, ['a b c-d e', { ...ANGLES, breaksAtSpaces: false }]), ['<a b c-', 'd e>']);
});

test('of two spaces together, the second starts the next word', (t) => {
  t.deepEqual(linesOf(4, 'one ', ' two'), ['one', ' two']);
});

test('an empty piece keeps the spaces around it', (t) => {
  t.deepEqual(linesOf(9, 'a ', { piece: '' }, ' b ', { piece: '' }), ['a  b ']);
  t.deepEqual(linesOf(9, 'a b '), ['a b']);
});

test('wide and combining characters are measured', (t) => {
  t.deepEqual(linesOf(5, '日本 語 e\u0301e\u0301 a'), ['日本', '語 e\u0301e\u0301', 'a']);
});

test('control characters lose no text', (t) => {
  const piece = { piece: '\x01' };
  t.deepEqual(linesOf(2, 'ab ', piece, piece, piece, ' cd ef').join(' '), 'ab \x01\x01\x01 cd ef');
});
