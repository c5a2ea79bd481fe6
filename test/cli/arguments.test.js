import test from 'ava';
import { importSource } from '../support/source.js';

const { parseArguments } = await importSource('src/cli/arguments.ts');

const parse = (line) => parseArguments(line.split(' '));
const mistakesIn = (line) => parse(line).mistakes.map(({ message, help }) => `${message}; ${help}`);

test('a format flag names its file through a setting, in order with -C', (t) => {
  const { formats, config, inputs } = parse('--text=a:b=c x.but -Ctext-filename:d --xhtml=e --hlp - --format man,pdf');
  t.deepEqual([...formats], ['text', 'html', 'winhelp', 'man', 'pdf']);
  t.deepEqual(inputs, ['x.but', '-']);
  t.deepEqual(config, [
    ['text-filename', 'a:b=c'],
    ['text-filename', 'd'],
    ['html-single-filename', 'e'],
    ['html-leaf-level', '0'],
  ]);
});

test('-C splits at colons, and a backslash escapes the next character', (t) => {
  t.deepEqual(parse('-Ca:b\\:c\\\\:\\d::e\\').config, [['a', 'b:c\\', 'd', 'e\\']]);
  t.deepEqual(parse('-C:a::').config, [['a', '']]);
});

test('short options share a dash, and -C takes the rest or the next argument', (t) => {
  t.like(parse('-PCa:P -C --b:c'), {
    precise: true,
    config: [
      ['a', 'P'],
      ['--b', 'c'],
    ],
  });
  t.deepEqual(parse('-VLh').queries, ['version', 'licence', 'help']);
});

test('an optional value must be attached, and a required one need not be', (t) => {
  t.like(parse('--cache a.but --out-dir out --root=..'), { cache: true, inputs: ['a.but'], outDir: 'out', root: '..' });
  t.is(parse('--cache=here').cache, 'here');
});

test('a missing value shows how to write it', (t) => {
  t.deepEqual(mistakesIn('--input-charset UTF-8 -C'), [
    '`--input-charset` needs a value; write `--input-charset=CHARSET`',
    '`-C` needs a value; write `-CNAME:VALUE...`',
  ]);
});

test('an empty argument, as from an unset variable, is a mistake', (t) => {
  const { mistakes } = parseArguments(['--out-dir=', '--root', '', '-C', '', '']);
  t.deepEqual(
    mistakes.map(({ message }) => message),
    ['`--out-dir` needs a value', '`--root` needs a value', 'the name of an input is empty'],
  );
});

test('an unknown option suggests the nearest', (t) => {
  t.deepEqual(mistakesIn('--htlm=x -text --out --TEXT -z --'), [
    'unknown option `--htlm`; did you mean `--html`?',
    'unknown option `-t`; did you mean `--text`?',
    'unknown option `--out`; did you mean `--out-dir`?',
    'unknown option `--TEXT`; did you mean `--text`?',
    'unknown option `-z`; `halibut-js --help` lists the options',
    'unknown option `--`; `halibut-js --help` lists the options',
  ]);
});
