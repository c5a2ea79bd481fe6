import test from 'ava';
import { importSource } from '../support/source.js';

const { spansOf } = await importSource('src/layout/code-spans.ts');

const divided = (text, emphasis) => spansOf({ text, emphasis }).map((span) => `${span.mark}:${span.text}`);

test('a line divides where its mark changes, counting whole characters', (t) => {
  t.deepEqual(divided('a\u{1f600}c de', 'bbi '), ['b:a\u{1f600}', 'i:c', ' : ', ':de']);
});

test('marks past the end are ignored, and the unmarked rest is always there', (t) => {
  t.deepEqual(divided('ab', 'bbbii'), ['b:ab', ':']);
  t.deepEqual(divided('ab', undefined), [':ab']);
});
