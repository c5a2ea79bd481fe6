import test from 'ava';
import fc from 'fast-check';
import { listCommands } from 'halibut-js';
import { runsOn, tokenise } from '../support/grammar.js';

/** The innermost scope of the token that is `text`, without the language's name. */
function scopeOf(source, text) {
  const token = tokenise(source)
    .flatMap(({ tokens }) => tokens)
    .find((each) => each.text.trim() === text);
  return token ? (token.scopes.at(-1)?.replace(/\.halibut$/, '') ?? 'plain') : 'no such token';
}

test('every built-in command is told from a macro', (t) => {
  for (const { name, args, level } of listCommands().filter((command) => command.name !== '#')) {
    const expected =
      level === 'paragraph' ? /^keyword\.control$/ : /^support\.function$|^constant\.character|^keyword\.operator/;
    t.regex(scopeOf(`\\${name}${'{x}'.repeat(args)} text`, `\\${name}`), expected, name);
  }
  for (const name of ['\\Cx', '\\notes', '\\cc', '\\S2x']) t.is(scopeOf(`${name} text`, name), 'entity.name.function');
});

test('each construct has its scope, and ends where the parser ends it', (t) => {
  for (const [source, text, scope] of [
    ['\\S2{key} A\ntitle', 'key', 'entity.name.label'],
    ['\\S2{key} A\ntitle', 'title', 'markup.heading'],
    ['\\e{one\ntwo} after', 'two', 'markup.italic'],
    ['\\e{one \\q{x} two} after', 'two', 'markup.italic'],
    ['\\c{a\\}b} after', 'b', 'markup.inline.raw'],
    ['\\c{a\\}b} after', 'after', 'plain'],
    ['\\link{key}{words}', 'key', 'variable.other.keyword'],
    ['\\caption{key} Words', 'key', 'entity.name.label'],
    ['\\image{a.png}{Alt}', 'a.png', 'markup.underline.link'],
    ['\\cfg{name}{one}{two}', 'two', 'string.unquoted'],
    ['\\code{js}\n\\c a \\e{b\n\\e bb', 'a \\e{b', 'markup.raw.block'],
    ['\\c a\n\\e bb', 'bb', 'constant.other.emphasis-line'],
    ['\\lcont{\n\\c a\n}\nafter', 'after', 'plain'],
    ['\\# a\n\\e{b}', '\\e{b}', 'comment.block.paragraph'],
    ['\\#{a {b} c} after', 'after', 'plain'],
    ['\\\\e{x', '\\\\', 'constant.character.escape'],
    ['\\u00e9a', '\\u00e9', 'constant.character.escape'],
  ])
    t.is(scopeOf(source, text), scope, source);
});

test('nothing half typed runs on past its paragraph', (t) => {
  const pieces = [
    ...listCommands().map(({ name }) => `\\${name}`),
    ...Array(12).fill(['{', '}', ' ', '\n', 'x', '\\']).flat(),
  ];
  const paragraph = fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((parts) => parts.join(''));
  for (const text of fc.sample(paragraph, { seed: 1, numRuns: 2000 }))
    t.deepEqual(runsOn(`${text}\n \nText`), [], text);
});
