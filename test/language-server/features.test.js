import fs from 'node:fs';
import test from 'ava';
import { listCommands } from 'halibut-js';
import { workspace } from '../support/command.js';
import { edited, startServer } from '../support/language-client.js';
import { BOOK, editing } from './support.js';

const NEW = 'chapters/3.but';

test('completion offers what can stand at the cursor', async (t) => {
  const editor = await editing(t, { ...BOOK, 'chapters/art/cup.png': '', 'chapters/art/more.but': '' });
  async function offers(marked) {
    const text = marked.replace('¦', '');
    await editor.type(NEW, text);
    const items = await editor.ask('completion', NEW, marked);
    return new Map(items.map((item) => [item.label, { ...item, result: edited(text, [item.textEdit]) }]));
  }
  const labels = async (marked) => [...(await offers(marked)).keys()];

  t.deepEqual(new Set(await labels('\\¦')), new Set(['\\pot', ...listCommands().map(({ name }) => `\\${name}`)]));
  t.is((await offers('\\c¦')).get('\\caption').result, '\\caption');
  const inline = await offers('The \\p¦ is');
  t.like(inline.get('\\pot'), { detail: 'teapot', result: 'The \\pot is' });
  t.deepEqual([inline.has('\\footnote'), inline.has('\\title')], [true, false]);

  t.like((await offers('See \\k{mi¦ and so\non')).get('milk'), {
    detail: 'Section 2.1: Milk',
    result: 'See \\k{milk} and so\non',
  });
  t.is((await offers('\\e{\\link{w¦xx}{text}}')).get('water').result, '\\e{\\link{water}{text}}');
  for (const around of ['\\q{See § for more}', '\\footnote{见§的说明}', '\\quote{One.\n\nSee §.}'])
    t.is((await offers(around.replace('§', '\\k{¦'))).get('milk').result, around.replace('§', '\\k{milk}'));
  t.like((await offers('\\B{book} A book\n\n\\nocite{brew}{¦}')).get('book'), { detail: 'Bibliography: A book' });
  t.like((await offers('\\caption{t} Times\n\n\\tr a\n\n\\k{¦')).get('t'), { detail: 'Table 2.1: Times' });
  t.deepEqual(await labels('\\IM{¦}'), ['water']);
  t.deepEqual(await labels('\\image{¦'), ['art/']);
  t.is((await offers('\\image{art/¦')).get('cup.png').result, '\\image{art/cup.png}');
  t.deepEqual(await labels('\\include{art/¦}'), ['more.but']);
  t.true((await labels('\\code{¦}')).includes('python'));

  t.like((await offers('\\cfg{¦')).get('html-theme'), { detail: '{classic|modern}' });
  t.deepEqual(await labels('\\cfg{XHTML-theme}{¦}'), ['classic', 'modern']);
  t.deepEqual(await labels('\\cfg{html-section-numeric}{1}{¦'), ['true', 'false']);
  t.deepEqual(await labels('\\cfg{html-section-numeric}{¦'), ['true', 'false']);
  t.true((await labels('\\cfg{text-charset}{¦')).includes('UTF-8'));
  for (const marked of ['\\c code \\k{¦', '\\# comment\n\\k{¦', '\\#{ \\k{¦} }', '\\\\k{¦', '\\e{¦}', '\\\\¦'])
    t.deepEqual(await labels(marked), [], marked);
});

test('hover explains keywords, macros, commands, settings, tags and paths', async (t) => {
  const editor = await editing(t, { ...BOOK, 'chapters/cup.png': '' });
  await editor.type(NEW, '\\cfg{html-theme}{modern}\n\n\\tip \\k{milk} \\pot \\I{water} \\image{cup.png}{} plain\n');
  for (const [marked, pattern] of [
    ['{mi¦lk', /^Section 2\.1: Milk\n\n2\.but$/],
    ['¦\\pot', /\\define\{pot\} teapot/],
    ['\\t¦ip', /Advice, called out/],
    ['html-¦theme', /\{classic\|modern\}[^]*The look of the pages.* Default `\{classic\}`/],
    ['wat¦er', /2 places, under “water”/],
    ['cu¦p', /chapters.cup\.png$/],
  ])
    t.regex((await editor.ask('hover', NEW, marked)).contents.value, pattern);
  t.is(await editor.ask('hover', NEW, 'pla¦in'), null);
});

test('a number that depends on a guessed order is not shown', async (t) => {
  const editor = await editing(t, { 'a.but': '\\C{a} A \\k{b}\n', 'b.but': '\\C{b} B\n' });
  await editor.type('a.but');
  t.regex((await editor.ask('hover', 'a.but', '{¦b')).contents.value, /^Chapter: B/);
});

test('definitions, references and symbols are found across files', async (t) => {
  const editor = await editing(t, BOOK);
  const shown = (locations) =>
    locations.map(
      ({ uri, range }) => `${editor.nameOf(uri)}:${range.start.line} ${editor.slice(editor.nameOf(uri), range)}`,
    );
  await editor.type('chapters/1.but');
  t.deepEqual(shown(await editor.ask('definition', 'chapters/1.but', 'mi¦lk')), ['chapters/2.but:2 milk']);
  t.deepEqual(shown(await editor.ask('definition', 'chapters/1.but', '\\po¦t')), ['manual.but:2 pot']);
  const uses = (marked, includeDeclaration) =>
    editor.ask('references', 'chapters/1.but', marked, { context: { includeDeclaration } });
  t.deepEqual(shown(await uses('br¦ew', true)), ['chapters/1.but:0 brew', 'chapters/2.but:4 brew']);
  t.deepEqual(shown(await uses('\\po¦t', false)), ['chapters/1.but:2 pot', 'chapters/2.but:4 pot']);
  await editor.type('manual.but', '\\include{chapters/2.but}\n');
  t.deepEqual(shown(await editor.ask('definition', 'manual.but', '2¦')), ['chapters/2.but:0 ']);

  await editor.close('manual.but');
  const symbols = await editor.connection.sendRequest('workspace/symbol', { query: 'HOT' });
  t.deepEqual(
    symbols.map(({ name }) => name),
    ['water (Section 1.1: Hot water)'],
  );
});

test('a workspace that is opened through a link keeps its name', async (t) => {
  const folder = workspace(t, { 'real/a.but': '\\k{b}\n', 'real/b.but': '\\C{b} B\n' });
  fs.symlinkSync(folder.at('real'), folder.at('link'));
  const editor = await startServer(folder.at('link'));
  await editor.type('a.but');
  const found = await editor.ask('definition', 'a.but', '{¦b');
  await editor.stop();
  t.like(found, [{ uri: editor.uriOf('b.but') }]);
});

test('the outline and the folds follow the headings and blocks', async (t) => {
  const editor = await editing(t, BOOK);
  const lines = [
    '\\H{a} A',
    '',
    '\\c one',
    '\\c two',
    '',
    '\\C{b} B',
    '',
    '\\H{c} C',
    '',
    '\\b x',
    '',
    '\\lcont{',
    'y',
    '}',
    '',
    '\\U End',
    '',
  ];
  await editor.type(NEW, lines.join('\n'));
  const shown = ({ name, range, children }) => [name, range.end.line, ...children.map(shown)];
  t.deepEqual((await editor.ask('documentSymbol', NEW)).map(shown), [
    ['2.2 A', 3],
    ['3 B', 13, ['3.1 C', 13]],
    ['End', 15],
  ]);
  const folds = await editor.ask('foldingRange', NEW);
  t.deepEqual(
    folds.map(({ startLine, endLine }) => `${startLine}-${endLine}`),
    ['0-3', '2-3', '5-13', '7-13', '9-13'],
  );
});
