// Mutations of our own manual must give files or diagnostics, never an exception. For a long run: SEEDS=1-100000.
import fs from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { formatDiagnostic } from 'halibut-js';
import markdown from 'halibut-js/markdown';
import { streamsOf, withoutStrings } from './formats/paper/printed.js';
import { compileSource, folderWith } from './support/compile.js';
import { png, SVG } from './support/images.js';

const FORMATS = ['text', 'html', 'man', 'info', 'pdf', 'ps', 'chm', 'winhelp', 'html-fragment', 'markdown'];
const [FIRST_SEED, LAST_SEED = FIRST_SEED] = (process.env.SEEDS ?? '1-300').split('-').map(Number);

const read = (url) => fs.readFileSync(url, 'latin1');
const manual = new URL('../fixtures/manual/', import.meta.url);
/** Mutations seldom make these whole. */
const ADDITIONS = String.raw`\caption{t} T\footnote{n}
\table{lcr}
\th a \| \< \| \i{b}
\tr c\br d \| \k{y} \| e\footnote{\i{f}}
\tr \^ \| \| \link{y}{\e{g}}

\caption{e} E
\code{js}
\c let a = '<b>';
\e bbb i

\warning{W} w \image{https://a}{i}{16}

\W{u}{\image{p.png}{}}\image{p.png}{i}{100%}. \image{s.svg}{s}{9}

\W{u}{\image{https://a}{}}`.split('\n\n');
const FIGURE = '\\caption{p} P\n\n\\image{p.png}{\\i{h}}';
const PARAGRAPHS = fs
  .readdirSync(manual, { recursive: true })
  .filter((name) => name.endsWith('.but'))
  .sort()
  .flatMap((name) => read(new URL(name, manual)).split('\n\n'));
const MACROS = PARAGRAPHS.filter((text) => text.startsWith('\\define')).join('\n\n');
const SETTINGS = [...read(new URL('../docs/settings.md', import.meta.url)).matchAll(/^\| `([a-z-]+)`/gm)].map(
  ([, name]) => name,
);

const TOKENS = [
  ...String.raw`{ } \ \\ \e{ \c \i{ \I{} \ii \q{ \k{a} \W{ \u \ud800 \u0a \u1 \uffff{ \date{% \# \#{ \. \- \_ \m - . ' " < & ( % : \br \| \< \^ \th \tr \footnote{ \footnote{n} \link{y}{ \link{y}{l} \image{https://a}{ \image{https://a}{i}{50%}`.split(
    ' ',
  ),
  ...String.raw`\quote{ \lcont{ \b \n{a} \dt \dd \rule \title \versionid \U \C{a} \H{b} \S2{c} \B{a} \BR{a} \IM{a} \define{m} \note \tip{t} \caption{f} \table{lr} \tr \code{js}`
    .split(' ')
    .map((command) => `\n\n${command} `),
  ...[
    '\n',
    '\n\n',
    '\r',
    '\t',
    '\0',
    '\x1f',
    '\x7f',
    '\xff',
    '\xf0\x9f\x98\x80',
    '\xcc\x81',
    '\xe6\x97\xa5',
    'x'.repeat(300),
  ],
];
const VALUES =
  String.raw`0 1 2 -1 -9999 9999 true x %k %N% .. a/b UTF-16 UTF-7 ISO-2022-JP modern html5 inf Courier \u0301 \u4e00 \u0a`.split(
    ' ',
  );

const mutation = fc.record({ at: fc.nat(), removed: fc.nat(3), inserted: fc.constantFrom('', ...TOKENS) });
const setting = fc
  .tuple(fc.constantFrom(...SETTINGS), fc.array(fc.constantFrom('', ...VALUES), { maxLength: 3 }))
  .map(([name, values]) => `\\cfg{${name}}${values.map((value) => `{${value}}`).join('')}\n\n`);
const LOOKS = ['', '', '\\cfg{paper-theme}{modern}\n\n', '\\cfg{pdf-tagged}{true}\n\n'];
const mutant = fc
  .tuple(
    fc.constantFrom(...LOOKS),
    fc.array(setting, { maxLength: 4 }),
    fc.subarray(PARAGRAPHS, { maxLength: 12 }),
    fc.subarray([...ADDITIONS, FIGURE]),
    fc.array(mutation, { maxLength: 3 }),
  )
  .map(([look, settings, paragraphs, additions, mutations]) => {
    // What needs the rest of the manual is taken out, so that most mutants reach the formats.
    const standsAlone = (text) =>
      !/\\(IM|BR|nocite|include|lcont|quote|define|caption|image|table|S\d*)\b|^\}/m.test(text);
    const whole = [...paragraphs.filter(standsAlone), ...additions].join('\n\n');
    const body = `${MACROS}\n\n\\C{z} Z\n\n\\H{y} Y\n\n${whole.replace(/\\([kK])\{.*?\}/gs, '\\$1{y}')}`;
    const source = mutations.reduce((text, { at, removed, inserted }) => {
      const offset = at % (text.length + 1);
      return text.slice(0, offset) + inserted + text.slice(offset + removed);
    }, body);
    return look + settings.join('') + source;
  });

test('any input gives files or diagnostics', async (t) => {
  const cwd = folderWith(t, { 'p.png': png({ colourType: 6, isClear: true }), 's.svg': SVG });
  let built = 0;
  for (let seed = FIRST_SEED; seed <= LAST_SEED; seed++) {
    const property = fc.asyncProperty(mutant, async (source) => {
      const options = { formats: FORMATS, extensions: [markdown], cwd };
      const { ok, files, diagnostics } = await compileSource(Buffer.from(source, 'latin1'), options);
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      built += Number(ok);
      // A link to a place that is on no page, or a length that is no number, would show so.
      const pdf = files.find(({ mediaType }) => mediaType === 'application/pdf');
      if (pdf && /undefined|NaN|Infinity/.test(withoutStrings(streamsOf(pdf.contents)))) return false;
      diagnostics.forEach((diagnostic) => formatDiagnostic(diagnostic));
      return ok
        ? files.length > 0 && errors.length === 0
        : errors.length > 0 && errors.every(({ code }) => code !== 'extension-failed');
    });
    await fc.assert(property, { seed, numRuns: 1 });
  }
  t.log(`${built} mutants reached the formats`);
  // About a third do. The floor only catches a generator that has stopped making whole documents.
  t.true(built > (LAST_SEED - FIRST_SEED) / 5, `only ${built} mutants reached the formats`);
});
