import test from 'ava';
import { compileSource, textOf } from '../support/compile.js';

/** Each entry of the HTML index, with the numbers of the marks that it links to. */
async function indexOf(source) {
  const page = textOf(await compileSource(source, { formats: ['html'], config: { 'html-leaf-level': 0 } }));
  const entries = page.split('Index</h2><p>\n')[1].split('</p>')[0].split('<br>\n');
  return entries.map((entry) => entry.replace(/<a href="#i(\d+)">\w+<\/a>/g, '$1'));
}

test('entries sort by their letters, then piece by piece', async (t) => {
  const terms = ['b', '\\c{ab}', 'ab', 'a-b', 'a b', 'Ab', '\\q{ab}', '-c', '1', '\\cw{ab}'];
  const source = terms.map((term, index) => `\\I{t${index}}\n\n\\IM{t${index}} ${term}`).join('\n\n');
  t.deepEqual(await indexOf(source), [
    '1: 8',
    'Ab: 5',
    'a b: 4',
    'a-b: 3',
    'ab: 2',
    '<code>ab</code>: 1',
    '<code>ab</code>: 9',
    '&#8216;ab&#8217;: 6',
    'b: 0',
    '-c: 7',
  ]);
});

test('\\IM merges tags, and lists one tag under several terms', async (t) => {
  const source = '\\i{frogs} \\i{toad} \\i{frog}\n\n\\IM{frog}{frogs} frog\n\\IM{toad} toad\n\\IM{toad} amphibian';
  t.deepEqual(await indexOf(source), ['amphibian: 1', 'frog: 0, 2', 'toad: 1']);
});

test('the index keeps code, drops emphasis and folds the case of \\ii', async (t) => {
  t.deepEqual(await indexOf('\\i\\c{a} \\i\\e{b} \\ii{C\\u00c9} \\c{x \\I{d}}'), [
    '<code>a</code>: 0',
    'b: 1',
    'c&#201;: 2',
    '<code>d</code>: 3',
  ]);
});

test('a reference in a term shows nothing there, but sorts by its keyword', async (t) => {
  t.deepEqual(await indexOf('\\i{\\k{z}b} \\i{frog} \\i{\\k{a}long}\n\n\\n{a} x\n\n\\n{z} y'), [
    'long: 2',
    'frog: 1',
    'b: 0',
  ]);
});
