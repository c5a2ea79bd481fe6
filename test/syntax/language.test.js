import test from 'ava';
import { escapeText } from 'halibut-js';
import fc from 'fast-check';
import { compileSource, textOf } from '../support/compile.js';

const config = { 'text-indent': 0, 'text-width': 1000, 'text-chapter-underline': '', 'text-charset': 'UTF-8' };

/** The text output, a paragraph at a time. */
async function paragraphs(source, options) {
  return textOf(await compileSource(source, { config, ...options }))
    .trimEnd()
    .split('\n\n');
}

const CASES = {
  'white space': ['  one \t two  \n three \n \t \n\n\nfour', 'one two three', 'four'],
  escapes: ['\\\\ \\{a\\} b\\-c d\\_e f\\.g', '\\ {a} b-c d e fg'],
  styles: ['\\e{a} \\s{b} \\c{c} \\cw{d} \\cq{e} \\q{f \\e{g}}', '_a_ *b* ‘c’ d ‘e’ ‘f _g_’'],
  comments: ['a \\#{b {c} \\} d} e\n\n\\# f\ng\n\nh', 'a e', 'h'],
  characters: ['\\u41\\u00e9{e}\\u00411 \\uD83D\\uDE00', 'AéA1 😀'],
  'code lines': ['\\c a \\e{b}\n\\e b\n\\c\n\\c   }', '  a \\e{b}\n  \n    }'],
  'links and index terms': ['\\W{x}{a} \\W{x}\\i\\c{b} \\ii{C}\\I{d}', 'a ‘b’ C'],
  'macros within macros': ['\\define{a} <\\b1>\n\n\\define{b1} x\n\n\\a\\.y', '<x>y'],
  'a macro that starts a paragraph': ['\\define{item} \\n Step\n\n\\item one', ' 1. Step one'],
  'a macro in place of a built-in command': ['\\define{include} mine\n\n\\include', 'mine'],
  'trailing spaces after a macro': ['\\define{a} x  \n  \n[\\a]', '[x]'],
  'names that objects inherit': ['\\define{constructor} c\n\n\\n{__proto__} \\constructor \\k{__proto__}', ' 1. c 1'],
  'nested lists': ['\\n a\n\n\\lcont{\\n b\n\n\\b c}\n\n\\n d', ' 1. a', '     1. b', '     •  c', ' 2. d'],
  'a setting between items': ['\\n a\n\n\\cfg{index}{x}\n\n\\n b', ' 1. a', ' 1. b'],
  'numbers and references': [
    '\\C{a} \\k{d}\n\n\\H{b}{Question} \\K{c}\n\n\\U U\n\n\\H{c} \\k{b}\n\n\\A{d} \\K{a}',
    'Chapter 1: appendix A',
    '1.1 Section 1.2',
    'U',
    '1.2 question 1.1',
    'Appendix A: Chapter 1',
  ],
  'a bibliography': [
    '\\k{c} \\k{b}\n\n\\B{a} Uncited\n\n\\B{b} Labelled\n\n\\B{c} Cited\n\n\\B{d} Kept\n\n\\BR{b} [B]\n\n\\nocite{d}',
    '[1] [B]',
    '[B] Labelled',
    '[1] Cited',
    '[2] Kept',
  ],
};

for (const [name, [source, ...expected]] of Object.entries(CASES)) {
  test(name, async (t) => t.deepEqual(await paragraphs(source), expected));
}

test('appendices go on from Z to AA', async (t) => {
  const source = Array.from({ length: 28 }, (_, index) => `\\A{a${index}} x`).join('\n\n');
  t.deepEqual((await paragraphs(source)).slice(25), ['Appendix Z: x', 'Appendix AA: x', 'Appendix AB: x']);
});

test('dates follow strftime, in local time', async (t) => {
  const date = new Date(2021, 0, 3, 0, 5, 9);
  t.deepEqual(await paragraphs('\\date\n\n\\date{%F %j %I%p %G-W%V-%u %U %W %% %Q}', { date }), [
    'Sun Jan  3 00:05:09 2021',
    '2021-01-03 003 12AM 2020-W53-7 01 00 % %Q',
  ]);
});

test('escaped text, and the value of a `define`, come out as they went in', async (t) => {
  const words = fc.array(fc.string({ unit: fc.constantFrom(...'\\{}#cu-.é'), minLength: 1 }), { minLength: 1 });
  const property = fc.asyncProperty(words, async (list) => {
    const text = list.join(' ');
    t.deepEqual(await paragraphs(`${escapeText(text)}\n\n\\value`, { define: { value: text } }), [text, text]);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
