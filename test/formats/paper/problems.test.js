import test from 'ava';
import { compileSource, placesOf } from '../../support/compile.js';
import { paragraphs } from '../../support/text.js';

const build = (source) => compileSource(source, { formats: ['pdf', 'ps'] });

const ERRORS = [
  ['paper-left-margin}{600', 'impossible-geometry', /margins of 600 and 72 points leave no room .* 595 points wide/],
  ['paper-page-height}{185', 'impossible-geometry', /185 points high/],
  ['paper-index-gutter}{500', 'impossible-geometry', /gutters between 2 index columns/],
  ['paper-base-leading}{-12', 'impossible-geometry', /on or above the one before/],
  ['paper-page-width}{0', 'setting-out-of-range', /from 1 to 10000 points/],
  ['paper-top-margin}{1e99', 'setting-out-of-range', /to 10000 points/],
  ['paper-base-font-size}{0', 'setting-out-of-range', /from 1 to 1000/],
  ['paper-index-columns}{0', 'setting-out-of-range', /from 1 to 100/],
  ['paper-leader-separation}{0', 'setting-out-of-range', /from 1 to/],
  ['paper-section-fonts}{1}{Courier}{Arial', 'unknown-font', /no font called `Arial`/],
  ['paper-fallback-fonts}{__proto__', 'unknown-font', /no font called `__proto__`/],
];

for (const [setting, code, message] of ERRORS) {
  test(`\\cfg{${setting}} is one error, on its line`, async (t) => {
    const { ok, diagnostics } = await build(paragraphs('\\i{Text}', `\\cfg{${setting}}`));
    t.false(ok);
    t.like(diagnostics, [{ severity: 'error', code, line: 3 }]);
    t.is(diagnostics.length, 1);
    t.regex(diagnostics[0].message, message);
  });
}

test('a misspelt font gets the nearest name, even if a later setting replaces it', async (t) => {
  const { diagnostics } = await build(
    paragraphs('\\cfg{paper-base-fonts}{Helvetika}', '\\cfg{paper-base-fonts}{Courier}'),
  );
  t.like(diagnostics, [{ line: 1, help: 'did you mean `Helvetica`?' }]);
});

test('a character with no glyph and no fallback is warned of once', async (t) => {
  const result = await build(paragraphs('Fine: \\u0416{Zh}', 'Hello Жж Ж'));
  t.true(result.ok);
  t.deepEqual(placesOf(result), ['3:7 missing-character', '3:8 missing-character']);
  t.regex(result.diagnostics[0].message, /`Ж` \(U\+0416\) is not in the font Times-Roman/);
  t.regex(result.diagnostics[0].help, /paper-fallback-fonts/);
});

test('a line of code may run into the margin, but not off the page', async (t) => {
  const { ok, diagnostics } = await build(`\\c ${'x'.repeat(72)}\n\\c ${'x'.repeat(73)}\n`);
  t.true(ok);
  t.like(diagnostics, [{ severity: 'warning', code: 'code-line-too-wide', line: 2 }]);
  t.regex(diagnostics[0].message, /runs 3 points off/);
});

const LONG = 'x'.repeat(100_000);
const MULTIPLIED = {
  bullet: paragraphs(`\\cfg{paper-bullet}{${LONG}}`, Array(1000).fill('\\b a')),
  quote: paragraphs(`\\cfg{quotes}{${LONG}}{'}`, '\\q{a} '.repeat(1000)),
  address: `\\W{${LONG}}{${'word '.repeat(20_000)}}`,
  leader: paragraphs('\\cfg{paper-page-width}{10000}', '\\cfg{paper-leader-separation}{1}', Array(2000).fill('\\U a')),
};

for (const [name, source] of Object.entries(MULTIPLIED)) {
  test(`a long ${name} cannot make the output grow without bound`, async (t) => {
    t.like((await build(source)).diagnostics, [{ severity: 'error', code: 'limit-exceeded', file: 'doc.but' }]);
  });
}
