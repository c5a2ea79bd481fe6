import test from 'ava';
import { compileSource } from '../support/compile.js';

const LONG = 'x'.repeat(100_000);
const TIMES = 20_000;
const numbered = (make) => Array.from({ length: TIMES }, (_, index) => make(index)).join('\n\n');
const INDENTED = '\\cfg{text-indent}{10000}\n\n\\cfg{text-width}{1}\n\n\\C{c} A\n\n';

const MULTIPLIED = [
  ['text', 'an indent on many lines', `${INDENTED}${'a '.repeat(TIMES)}`],
  ['text', 'an indent on many lines of code', `${INDENTED}${'\\c a\n'.repeat(TIMES)}`],
  ['text', 'an indent on many lines of a heading', `${INDENTED}\\H{h} ${'a '.repeat(TIMES)}`],
  ['text', 'wide rules', `\\cfg{text-width}{10000}\n\n${'\\rule\n\n'.repeat(TIMES)}`],
  ['text', 'a long mark', `\\cfg{text-emphasis}{_}{${LONG}}\n\n${'\\e{a} '.repeat(TIMES)}`],
  ['text', 'a long quotation mark', `\\cfg{quotes}{_}{${LONG}}\n\n${'\\q{a} '.repeat(TIMES)}`],
  ['man', 'a long quotation mark', `\\cfg{quotes}{_}{${LONG}}\n\n${'\\q{a} '.repeat(TIMES)}`],
  ['man', 'a long bullet', `\\cfg{man-bullet}{${LONG}}\n\n${'\\b a\n\n'.repeat(TIMES)}`],
  ['info', 'a long name in the index', `\\U ${LONG}\n\n${numbered((index) => `\\i{t${index}}`)}`],
  ['info', 'a long name above many nodes', `\\C{c} A\n\n\\U ${LONG}\n\n${numbered((index) => `\\H{h${index}} a`)}`],
  ['info', 'a long notice in many files', `\\copyright ${LONG}\n\n${numbered((index) => `\\C{c${index}} a`)}`],
];

for (const [format, name, source] of MULTIPLIED) {
  test.serial(`${name} cannot make ${format} output without bound`, async (t) => {
    const { ok, diagnostics } = await compileSource(source, { formats: [format] });
    t.false(ok);
    t.like(
      diagnostics.find(({ severity }) => severity === 'error'),
      { code: 'limit-exceeded', file: 'doc.but' },
    );
  });
}
