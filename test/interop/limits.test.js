// Worst cases run in a process with a small heap. One that is not linear fails by running out of memory or time.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import test from 'ava';
import { folderWith } from '../support/compile.js';
import { times } from '../support/text.js';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

async function run(t, files) {
  const cwd = folderWith(t, typeof files === 'string' ? { 'main.but': files } : files);
  const args = [
    '--max-old-space-size=512',
    CLI,
    '--out-dir=out',
    '-Chtml-leaf-level:1',
    '-Cchm-leaf-level:1',
    'main.but',
  ];
  const { code = 0, stderr } = await promisify(execFile)(process.execPath, args, { cwd }).catch((error) => error);
  return { code, errors: [...new Set(stderr.match(/(?<=^\S+:\d+: error\[)[\w-]+/gm))], stderr };
}

const doubling = (seed) => `\\define{m0} ${seed}\n\n${times(40, (n) => `\\define{m${n + 1}} \\m${n}\\m${n}\n\n`)}\\m40`;

const PAST_A_LIMIT = {
  'a macro that doubles forty times': doubling('x'),
  'an empty macro that doubles': doubling('\\.'),
  'a macro of many nodes that doubles': doubling('\\_'.repeat(500)),
  'a long chain of macros': `\\define{m0} x\n\n${times(500, (n) => `\\define{m${n + 1}} \\m${n}\n\n`)}\\m500`,
  '100,000 open braces': '{'.repeat(100_000),
  '100,000 open quotations': '\\q{'.repeat(100_000),
  '100,000 open blocks': '\\quote{'.repeat(100_000),
  'a very deep heading': '\\S999999999{a} b',
  'a long label cited many times': `\\B{a} b\n\n\\BR{a} ${'x'.repeat(100_000)}\n\n${'\\k{a}'.repeat(10_000)}`,
  'many marks under many terms': `${'\\I{a}'.repeat(20_000)}\n\n${times(20_000, (n) => `\\IM{a} t${n}\n`)}`,
  'a label of many links cited many times': `\\B{a} b\n\n\\BR{a} \\q{${'\\W{x}{}'.repeat(8000)}}\n\n${'\\k{a}'.repeat(8000)}`,
  'many changes of charset in a large file': `${'word '.repeat(400_000)}\n\n${'\\cfg{input-charset}{latin1}\n\n\\cfg{input-charset}{utf-8}\n\n'.repeat(1500)}`,
  'a glob with many wildcards': { 'main.but': `\\include{${'*a'.repeat(12)}b}`, ['a'.repeat(60)]: '' },
  'very many globs': '\\include{*.but}\n'.repeat(5000),
  'deep includes': Object.fromEntries(
    Array.from({ length: 60 }, (_, n) => [n ? `${n}.but` : 'main.but', `\\include{${n + 1}.but}`]),
  ),
  'includes that double': Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [
      n ? `${n}.but` : 'main.but',
      n < 39 ? `\\include{${n + 1}.but}\n`.repeat(2) : '',
    ]),
  ),
};

for (const [name, files] of Object.entries(PAST_A_LIMIT)) {
  test.serial(`${name} is a located error`, async (t) => {
    const { code, errors, stderr } = await run(t, files);
    t.is(code, 1);
    t.true(errors.includes('limit-exceeded'), stderr.slice(0, 1000));
  });
}

test.serial('a flood of errors is cut short', async (t) => {
  const spread = { 'main.but': '\\include{a.but}\n'.repeat(1000), 'a.but': '\\oops '.repeat(900) };
  for (const source of [spread, '\\oops '.repeat(100_000), times(20_000, (n) => `\\n{key${n}} \\k{kex${n}}\n\n`)]) {
    t.true((await run(t, source)).errors.includes('too-many-errors'));
  }
});

test.serial('the deepest nesting that is allowed builds in every format', async (t) => {
  const text = `${'\\q{'.repeat(199)}\\i{a}${'}'.repeat(199)}`;
  const { code, stderr } = await run(t, `${'\\quote{'.repeat(200)}${text}${'}'.repeat(200)}`);
  t.is(code, 0, stderr.slice(0, 1000));
});
