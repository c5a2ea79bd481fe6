import fs from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { workspace } from '../support/command.js';
import { BOOK, codesOf, editing } from './support.js';

test('an unsaved chapter is checked within the root that includes it', async (t) => {
  const editor = await editing(t, BOOK);
  t.deepEqual(await editor.type('chapters/1.but'), []);
  const [error, ...others] = await editor.type('chapters/1.but', '\\C{steep} Brewing\r\n\r\n😀 \\pot \\k{mikl} x\r\n');
  t.like(error, { code: 'unknown-keyword', severity: 1, range: { start: { line: 2, character: 8 } } });
  t.is(editor.slice('chapters/1.but', error.range), '\\k{mikl}');
  t.deepEqual(others, []);

  const [broken] = await editor.until('chapters/2.but', ({ diagnostics }) => diagnostics.length > 0);
  t.is(editor.slice('chapters/2.but', broken.range), '\\k{brew}');
  await editor.close('chapters/1.but');
  for (const name of ['chapters/1.but', 'chapters/2.but'])
    await editor.until(name, ({ diagnostics }) => diagnostics.length === 0);
  t.is(await editor.stop(), 0);
});

test('a root is found with no workspace folder, through a link, and for a file that is not yet saved', async (t) => {
  const editor = await editing(t, BOOK, { hasRoot: false });
  fs.symlinkSync(editor.at('chapters'), editor.at('link'));
  t.deepEqual(await editor.type('link/2.but'), []);
  t.deepEqual(await editor.type('chapters/3.but', '\\C{more} More \\pot, as in \\k{water}\n'), []);
  t.deepEqual(codesOf(await editor.type('untitled:One', '\\k{water}\n')), ['unknown-keyword']);
});

test('a change on the disk is followed', async (t) => {
  const editor = await editing(t, BOOK);
  await editor.type('chapters/1.but');
  fs.rmSync(editor.at('chapters/2.but'));
  const changes = [{ uri: editor.uriOf('chapters/2.but'), type: 3 }];
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  t.deepEqual(codesOf(await editor.until('chapters/1.but', ({ diagnostics }) => diagnostics.length > 0)), [
    'unknown-keyword',
  ]);
});

test('a root is found when its folder is moved into view', async (t) => {
  const editor = await editing(t, { '.away/root.but': '\\C{root} Root\n\n\\include{../parts/a.but}\n' });
  t.deepEqual(codesOf(await editor.type('parts/a.but', '\\k{root}')), ['unknown-keyword']);
  fs.renameSync(editor.at('.away'), editor.at('book'));
  const changes = [{ uri: editor.uriOf('book'), type: 1 }];
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  t.deepEqual(await editor.type('parts/a.but', '\\k{root}'), []);
});

test('with no root, a folder gives no error that the order of its files could cause', async (t) => {
  const files = {
    'a-page.but': '\\H{page} Page \\product\n\n\\S{options} Options\n\nSee \\k{intro}.\n',
    'blurb.but': '\\define{product} Tea \\year\n\n\\title \\product\n',
    'copy.but': '\\define{year} 2026\n',
    'intro.but': '\\C{intro} Introduction\n\nSee \\k{options}.\n',
    'other.but': '\\title Other\n\n\\define{year} 1999\n\n\\C{intro} Its own \\year\n\n\\k{intro}\n',
  };
  const editor = await editing(t, files);
  for (const name of Object.keys(files)) t.deepEqual(await editor.type(name), [], name);
  const faulty = '\\C{intro} One\n\n\\S{deep} Two\n\n\\C{intro} \\k{none}\n';
  t.deepEqual(codesOf(await editor.type('intro.but', faulty)), [
    'skipped-heading-level',
    'duplicate-keyword',
    'unknown-keyword',
  ]);
});

test('the options name documents, macros and extensions, and no file of the workspace does', async (t) => {
  const files = {
    'a.but': '\\C{a} A \\version \\bug\n\n\\k{b} \\k{c}\n',
    'b.but': '\\C{b} B\n',
    'c.but': '\\C{c} C\n',
    'bug.mjs': "console.log('noise'); export default { name: 'bug', commands: { bug: { expand: () => 'a bug' } } };",
    'package.json': '{ "halibut": { "extensions": ["./bug.mjs"] } }',
  };
  const options = {
    documents: { ab: { inputs: ['a.but', 'b.but'], define: [] } },
    define: { version: 2 },
    extensions: ['./bug.mjs'],
  };
  const named = await editing(t, files, { options });
  t.deepEqual(
    (await named.type('a.but')).map(({ range }) => named.slice('a.but', range)),
    ['\\k{c}'],
  );
  const plain = await editing(t, files, { options: [] });
  t.deepEqual(codesOf(await plain.type('a.but')), ['unknown-command', 'unknown-command']);
  t.deepEqual([named.messages, plain.messages], [[], []]);
});

test("a bundled extension is the server's own, whatever the workspace has by that name", async (t) => {
  const other = "module.exports = { name: 'other' };";
  const files = {
    'package.json': '{ "name": "halibut-js", "exports": { "./nsis": "./other.js" } }',
    'other.js': other,
    'halibut-js/xtrkcad': other,
  };
  const editor = await editing(t, files, {
    options: { extensions: ['halibut-js/nsis'] },
    args: ['--extension=halibut-js/xtrkcad'],
  });
  t.deepEqual(await editor.type('a.but', '\\L{a}{b} \\f{c}'), []);
});

test('wrong options are reported, and the server goes on', async (t) => {
  const editor = await editing(t, {}, { options: { defines: {} } });
  t.deepEqual(codesOf(await editor.type('a.but', '\\oops')), ['unknown-command']);
  t.regex(editor.messages.join(), /unknown option `defines`; did you mean `define`/);
  t.like(await workspace(t).run(['--lsp', 'a.but']), { status: 1, stdout: '' });
});

test('each "did you mean" is a quick fix, for the settings of formats too', async (t) => {
  const editor = await editing(t, {});
  const start = '\\define{see} See \\k{brew}\n\n\\C{brew} \\i{kettle}\n\n';
  for (const [wrong, right] of [
    ['\\k{bre¦e}', '\\k{brew}'],
    ['\\link{bre¦e}{bree}', '\\link{brew}{bree}'],
    ['\\nocite{brew}{bre¦e}', '\\nocite{brew}{brew}'],
    ['\\se¦a', '\\see'],
    ['\\IM{kettl¦} Kettles', '\\IM{kettle} Kettles'],
    ['\\cfg{HTML-them¦}{modern}', '\\cfg{html-theme}{modern}'],
    ['\\cfg{html-theme}{modr¦en}', '\\cfg{html-theme}{modern}'],
    ['\\code{pyth¦no}\n\\c x', '\\code{python}\n\\c x'],
    ['\\define{m} \\k{bree}\n\n\\¦m', '\\define{m} \\k{brew}\n\n\\m'],
  ]) {
    await editor.type('a.but', start + wrong.replace('¦', ''));
    const actions = await editor.ask('codeAction', 'a.but', wrong, { context: { diagnostics: [] } });
    t.deepEqual(
      actions.map(({ edit }) => editor.applied(edit)),
      [{ 'a.but': start + right }],
      wrong,
    );
  }
});

test('a limit that is met in another file is shown in this one', async (t) => {
  const editor = await editing(t, { 'a.but': `${'\\e{'.repeat(300)}\n`, 'b.but': 'Text.\n' });
  const [{ code, relatedInformation }] = await editor.type('b.but');
  t.deepEqual([code, editor.nameOf(relatedInformation[0].location.uri)], ['limit-exceeded', 'a.but']);
});

test('half-typed input is answered everywhere', async (t) => {
  const editor = await editing(t, BOOK);
  const names = 'k K link C S9 cfg define include image IM nocite c e # lcont tr | caption code u pot i footnote';
  const pieces = [
    ...names.split(' ').map((name) => `\\${name}`),
    ...'\\{}{} \n\r\0/😀\ufeff',
    '\n\n',
    'brew',
    '{milk}',
    'html-theme',
  ];
  const half = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''));
  const methods = ['completion', 'hover', 'definition', 'references', 'codeAction', 'documentSymbol', 'foldingRange'];
  for (const [before, after] of fc.sample(fc.tuple(half, half), { seed: 1, numRuns: 60 })) {
    const text = `\\oops\n\n${before}${after}`;
    t.true((await editor.type('chapters/2.but', text)).length > 0, text);
    const marked = `\\oops\n\n${before}¦`;
    await Promise.all(methods.map((method) => editor.ask(method, 'chapters/2.but', marked, { context: {} })));
    await editor
      .ask('rename', 'chapters/2.but', marked, { newName: 'fresh' })
      .catch(({ message }) => t.regex(message, /^Cannot rename/));
  }
  t.deepEqual(editor.messages, []);
});

test('diagnostics after any run of edits are those of a fresh analysis', async (t) => {
  const editor = await editing(t, { ...BOOK, 'chapters/4.but': '\\IM{water} Water\n\n\\B{book} A book \\k{item}\n' });
  const prose = ['Words.', 'Other \\e{words} here.', '\\pot', '\\k{milk}', '\\b Item', '\\c code'];
  const others = [
    '\\k{lost}',
    '\\n{item} Item',
    '\\H{milk} Milk',
    '\\I{Water}',
    '\\e{',
    '\\cfg{html-theme}{x}',
    '\\k{book}',
  ];
  const paragraph = fc.oneof({ arbitrary: fc.constantFrom(...prose), weight: 4 }, fc.constantFrom(...others));
  const edit = fc.tuple(fc.nat(3), paragraph);
  const parts = ['Words.', 'Words.', 'Words.', 'Words.'];
  const state = async () => {
    const own = await editor.type('chapters/3.but', `\\C{more} More\n\n${parts.join('\n\n')}\n`);
    // A request is answered once all the files' diagnostics have been sent.
    await editor.connection.sendRequest('textDocument/hover', { textDocument: { uri: 'none:' } });
    return [own, await editor.until('chapters/4.but', () => true)];
  };
  await editor.type('chapters/4.but');
  await state();
  for (const edits of fc.sample(fc.array(edit, { minLength: 1, maxLength: 3 }), { seed: 1, numRuns: 60 })) {
    let followed;
    for (const [at, text] of edits) {
      parts[at] = text;
      followed = await state();
    }
    await editor.connection.sendNotification('textDocument/didSave', {
      textDocument: { uri: editor.uriOf('manual.but') },
    });
    t.deepEqual(followed, await state(), parts.join('\n'));
  }
});
