import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import test from 'ava';
import { compileSource } from '../support/compile.js';
import { differenceInBytes, matchesHalibut } from './generator/index.js';
import { mark, marks, pairs, someOf, STATELESS_CHARSETS } from './support/text-settings.js';

const settings = (random) =>
  someOf(random, 'man-', [
    ['filename', 'tool.8'],
    ['charset', random.pick(STATELESS_CHARSETS)],
    ['identity', ...random.repeat(0, 5, () => random.pick(['make-it', '1', 'June 2003', "a\\b `c'", mark(random)]))],
    ['headnumbers', random.chance(0.7)],
    ['mindepth', random.int(-1, 3)],
    ['bullet', ...marks(random)],
    ['rule', ...marks(random)],
    ['quotes', ...pairs(random)],
  ]);

/** Halibut lets a line of text start with a dot or an apostrophe when that was not first in the source. */
function compare(expectedFile, actualFile) {
  const request = /^\.(?:\\" |ie [\\t]|el [\\ ]|TH(?: "|$)|(?:SH|SS|IP) "|(?:PP|RS|RE|nf|fi)$)/;
  const lines = fs.readFileSync(expectedFile, 'latin1').split('\n');
  const guarded = lines.map((line) => (/^[.']/.test(line) && !request.test(line) ? `\\&${line}` : line));
  return differenceInBytes(Buffer.from(guarded.join('\n'), 'latin1'), fs.readFileSync(actualFile));
}

test('generated documents match Halibut', matchesHalibut, { format: 'man', settings, compare });

const PAGE = String.raw`
\cfg{man-identity}{brew}{1}{2024-05-01}{Kitchen}{Kitchen Manual}

\C{name} NAME

brew - make tea

\C{text} THE "BEST" \\fBWAY

.so dot

'so apostrophe

\u00e9.so hidden

\u2019so quote

one\u000a.so feed

Back\\slash \\n(.l and \c{it's \-\-hot} \u03b1

\dt A "term"

\dd Its meaning.

\lcont{
\b Inner.
}

\c .nf -x 'a' "b" \fI

\rule

End.
`;

/** Each must be a whole line of what a reader sees. */
const SHOWN = [
  'THE "BEST" \\fBWAY',
  '.so dot',
  /^['’]so apostrophe$/,
  '.so hidden',
  /^['’]so quote$/,
  'one .so feed',
  /^Back\\slash \\n\(\.l and it's [-−]{2}hot α$/,
  'A "term"',
  'Its meaning.',
  /^• +Inner\.$/,
  /^\.nf [-−]x 'a' "b" \\fI$/,
  /^[-‐]{20,}$/,
  'End.',
];

const rendersPage = test.macro(async (t, command, args) => {
  const { files } = await compileSource(PAGE, { formats: ['man'] });
  const { status, stdout, stderr } = spawnSync(command, args, { input: files[0].contents, encoding: 'utf8' });
  t.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  // Bold is a character struck twice.
  const lines = stdout
    .replace(/.[\b]/g, '')
    .replaceAll('\u00a0', ' ')
    .split('\n')
    .map((line) => line.trim());
  t.regex(lines[0], /^brew\(1\) +Kitchen Manual +brew\(1\)$/);
  for (const shown of SHOWN) {
    t.true(
      lines.some((line) => line === shown || shown.test?.(line)),
      `${shown} in\n${lines.join('\n')}`,
    );
  }
});

test('groff shows text as text', rendersPage, 'groff', ['-man', '-Tutf8', '-P-c', '-ww']);

test('mandoc shows text as text', rendersPage, 'mandoc', ['-man', '-Tutf8', '-Werror']);

test('groff and mandoc draw tables, notes and footnotes with every word', async (t) => {
  const source = String.raw`\cfg{man-identity}{TEA}{1}{2020-01-01}

\th alpha \| \< \| bravo
\tr _ \| T\} \| ${'charlie '.repeat(20)}
\tr .TE \| = \| \^

\warning{delta} echo\br 'foxtrot\footnote{golf}`;
  const input = (await compileSource(source, { formats: ['man'] })).files[0].contents;
  for (const [reader, ...args] of [
    ['groff', '-t', '-man', '-ww', '-Tascii', '-P-cbou'],
    ['mandoc', '-Tascii', '-Wunsupp'],
  ]) {
    const { stdout, stderr } = spawnSync(reader, args, { input, encoding: 'utf8' });
    const page = stdout.replace(/.\x08/g, '');
    t.is(stderr, '', reader);
    t.regex(page, /\|alpha +\| bravo/);
    t.regex(page, /\|_ +\| T\} +\| charlie/);
    t.regex(page, /\|\.TE +\| = +\|/);
    t.is(page.match(/charlie/g).length, 20);
    t.regex(page, /Warning: delta\s+echo\n +'foxtrot\[1\].*\[1\] golf/s);
  }
});
