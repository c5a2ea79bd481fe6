import test from 'ava';
import { compileSource, placesOf } from '../support/compile.js';

const CASES = {
  'an unknown command': ['one \\twaddle{x} two', '1:5 unknown-command'],
  'a lone backslash': ['one \\ two', '1:5 unknown-command'],
  'a block with no brace': ['\\quote one', '1:1 missing-argument'],
  '\\u with no digits': ['\\user', '1:1 unknown-command'],
  'a paragraph command in mid-paragraph': ['one\n\\b two', '2:1 misplaced-command'],
  'a style with no brace': ['one \\e two', '1:5 missing-argument'],
  'a heading with no keyword': ['\\C Title', '1:1 missing-argument'],
  'a link with no text': ['\\W{a} b', '1:1 missing-argument'],
  'too many keywords': ['\\n{a}{b} c', '1:3 argument-count'],
  'markup in a keyword': ['\\C{a\\e{b}} c', '1:5 markup-in-argument'],
  'markup in a reference': ['\\k{a\\e{b}}', '1:5 markup-in-argument'],
  'a stray opening brace': ['one {two}', '1:5 unexpected-brace'],
  'a stray closing brace': ['one } two', '1:5 unexpected-brace'],
  'an unclosed style': ['one \\e{two\nthree\n\nfour', '1:7 unclosed-brace'],
  'an unclosed quote': ['\\quote{\n\none', '1:7 unclosed-brace'],
  'an unclosed comment': ['one \\#{two\n\nthree', '1:7 unclosed-brace'],
  'a style in a style': ['\\e{a \\c{b}}', '1:6 nested-style'],
  'quotes in code': ['\\c{\\q{b}}', '1:4 quote-in-code'],
  'an index term in another': ['\\i{a \\i{b}}', '1:6 nested-index-term'],
  'prose in a code paragraph': ['\\c one\ntwo\nthree', '2:1 bad-code-line'],
  'text after a rule': ['\\rule one', '1:7 unexpected-text'],
  'a continuation of nothing': ['one\n\n\\lcont{two}', '3:1 misplaced-continuation'],
  'a heading in a quote': ['\\quote{\n\\C{a} b\n}', '2:1 misplaced-heading'],
  'a null character': ['a\0b \\u0', '1:2 null-character', '1:5 null-character'],
  'a macro defined twice': ['\\define{a} b\n\n\\define{a} c', '3:1 duplicate-macro'],
  'a macro that uses itself': ['\\define{a} x\\a\n\n\\a', '3:1 recursive-macro'],
  'a skipped heading level': ['\\C{a} a\n\n\\S{b} b', '3:1 skipped-heading-level'],
  'a keyword defined twice': ['\\C{a} a\n\n\\n{a} b', '3:1 duplicate-keyword'],
  'an unknown keyword': ['see \\k{a}', '1:5 unknown-keyword'],
  '\\nocite of nothing': ['\\nocite{a}', '1:1 unknown-keyword'],
  '\\BR of a chapter': ['\\C{a} a\n\n\\BR{a} b', '3:1 not-a-citation'],
  'two \\BR for one entry': ['\\B{a} a\n\n\\BR{a} b\n\\BR{a} c', '4:1 duplicate-citation-label'],
  '\\IM of nothing': ['\\IM{term} b', '1:5 unknown-index-tag'],
  'an unknown charset': ['\\cfg{input-charset}{klingon}', '1:1 unknown-charset'],
  'a vast width': ['\\cfg{text-width}{99999999999}', '1:1 setting-out-of-range'],
};

for (const [name, [source, ...places]] of Object.entries(CASES)) {
  test(`${name} is one located error, and gives no files`, async (t) => {
    const result = await compileSource(source);
    t.deepEqual(placesOf(result), places);
    t.like(result, { ok: false, diagnostics: [{ severity: 'error', file: 'doc.but' }] });
    t.deepEqual(result.files, []);
  });
}

test('errors of every stage are reported in one run, in source order', async (t) => {
  const result = await compileSource('\\k{nowhere} \\oops\n\n\\e{open\n\n\\H{h} Early\n\n}');
  t.deepEqual(placesOf(result), [
    '1:1 unknown-keyword',
    '1:13 unknown-command',
    '3:3 unclosed-brace',
    '5:1 skipped-heading-level',
    '7:1 unexpected-brace',
  ]);
});

const WARNINGS = {
  'an empty heading': ['\\C{a}\n\nb', '1:1 empty-paragraph'],
  'a macro that can never be used': ['\\define{user} b', '1:1 unusable-macro'],
  'text lost from the start of a macro': ['\\define{a}b c', '1:11 macro-text'],
  'a macro that takes the next paragraph': ['\\define{a}\n\nb', '1:1 macro-text'],
  'index tags that differ in case': ['\\i{a} \\i{A}', '1:7 index-tag-case'],
  'a misspelt setting': ['\\cfg{text-widht}{60}', '1:6 unknown-setting'],
  'a character that the output cannot hold': ['one\ntwo \u00e9', '2:5 missing-character'],
};

for (const [name, [source, place]] of Object.entries(WARNINGS)) {
  test(`${name} is a warning, which strict makes an error`, async (t) => {
    const result = await compileSource(source);
    t.deepEqual(placesOf(result), [place]);
    t.like(result, { ok: true, diagnostics: [{ severity: 'warning' }] });
    t.like(await compileSource(source, { strict: true }), { ok: false, diagnostics: [{ severity: 'error' }] });
  });
}
