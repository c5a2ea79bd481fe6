import test from 'ava';
import { editing } from './support.js';

/** `§` stands for the name where it must change. Each `old` must stay. */
async function renames(t, files, marked, settings) {
  const withName = (name) =>
    Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replaceAll('§', name)]));
  const editor = await editing(t, withName('old'), settings);
  const [first] = Object.keys(files);
  await editor.type(first);
  const expected = Object.entries(withName('fresh'))
    .filter(([file]) => files[file].includes('§'))
    .map(([file, text]) => [file, file === first ? text : text.replace(/^\ufeff/, '')]);
  t.deepEqual(
    editor.applied(await editor.ask('rename', first, marked, { newName: 'fresh' })),
    Object.fromEntries(expected),
  );
}

test(
  'a keyword changes in every kind of use, and nowhere else',
  renames,
  {
    'main.but': '\ufeff\\C{§} 😀 old \\K{§}\r\n\r\n\\include{part.but}\r\n\r\n\\H{older} \\k{§}\r\n',
    'part.but': [
      '\ufeff\\define{used} é😀 \\k{§}',
      '\\define{spare} \\link{§}{old}',
      '\\define{see} \\k',
      '\\used \\used \\see{§} \\I{term \\k{§}} \\i{\\k{§} too} \\footnote{\\K{§}} \\u00e9{\\k{§}}',
      '\\nocite{older} {§}{§}',
      '\\cfg{info-dir-entry}{old}{old}{old}{§}',
      '\\tr \\k{§} \\| \\W{old}{old} \\\\k\\{old\\} \\#{\\k{old}}',
      '\\c \\k{old}\r\\c \\k{old}',
      '\\# \\k{old}\r\n\\k{old}',
    ].join('\r\n\r\n'),
  },
  '{o¦ld',
);

test(
  'the keyword of a bibliography entry changes',
  renames,
  { 'a.but': '\\B{§} Book\n\n\\BR{§} [B]\n\n\\nocite{§}\n' },
  'BR{¦old',
);

test('the keyword of a caption changes', renames, { 'a.but': '\\caption{§} Code\n\n\\c x\n\n\\k{§}\n' }, 'k{old¦');

test(
  'a macro changes, in the text of other macros too',
  renames,
  {
    'a.but': '\\define{§} x\n\n\\define{older} \\§\\.y\n\n\\§, \\older, \\\\old, old \\e{\\§}\n\n\\c \\old\n',
    'b.but': '\\C{old} \\§\n',
  },
  '¦\\old,',
);

test(
  'a macro that has the name of an added command keeps its argument',
  renames,
  {
    'a.but': '\\define{link} \\W\n\n\\C{§} \\link{old}{text} \\k{§}\n',
  },
  'C{¦old',
);

test(
  'a file in two documents takes the change to both, and to no other',
  renames,
  {
    'one.but': '\\title One\n\n\\C{§} A\n\n\\include{shared/s.but}\n',
    'two.but': '\\title Two\n\n\\C{§} B\n\n\\include{shared/s.but}\n',
    'three.but': '\\title Three\n\n\\C{old} C \\k{old}\n',
    'shared/s.but': '\\k{§}\n',
  },
  '{¦old',
);

test(
  'a chapter that nothing includes yet changes too',
  renames,
  {
    'main.but': '\\title One\n\n\\C{§} A\n\n\\include{parts/1.but}\n',
    'parts/1.but': 'Text.\n',
    'parts/draft.but': '\\k{§}\n',
    'notes.but': '\\C{old} Its own \\k{old}\n',
  },
  '{¦old',
);

test(
  "the keyword in an extension's command changes",
  renames,
  {
    'a.but': '\\C{§} A \\R{§}{old}\n',
    'r.mjs':
      "export default { name: 'r', commands: { R: { args: 2, expand: ([to, text]) => `\\\\link{${to}}{${text}}` } } };",
  },
  'R{¦old',
  { args: ['--extension=r.mjs'] },
);

test('a rename that cannot be whole is refused, with the reason', async (t) => {
  const extension = "export default { name: 'x', commands: { home: { expand: () => '\\\\k{a}' } } };";
  const editor = await editing(t, { 'x.mjs': extension }, { options: { define: { v: 1 }, extensions: ['x.mjs'] } });
  for (const [marked, newName, message] of [
    ['\\C{¦a} A\n\n\\C{b} B', 'b', /`b` is already defined, at a\.but:3/],
    ['\\C{¦a} A\n\n\\C{a} B', 'b', /defined twice/],
    ['\\C{¦a} A', 'b}', /cannot be empty, or have a brace/],
    ['\\C{¦a} A', '', /cannot be empty/],
    ['\\k{¦a}', 'b', /no source defines `a`/],
    ['\\C{¦a} A\n\n\\home', 'b', /the use at a\.but:3 is put together/],
    ['\\define{¦m} x', 'note', /already a command/],
    ['\\define{¦m} x', 'v', /already a command or macro/],
    ['\\define{¦m} x', 'up', /does not start with `u`/],
    ['\\define{¦m} x\n\nA \\later', 'later', /would change the text at a\.but:3/],
    ['\\¦v', 'w', /comes from the `define` option/],
    ['Pla¦in', 'b', /no keyword or macro here/],
  ]) {
    await editor.type('a.but', marked.replace('¦', ''));
    await t.throwsAsync(editor.ask('rename', 'a.but', marked, { newName }), { message }, marked);
  }
});

test('a document that shows the time can be renamed in, however long that takes', async (t) => {
  const clock = `let now = 0;
    globalThis.Date = class extends Date {
      static now = () => (now += 1000);
      constructor(...args) { super(...(args.length > 0 ? args : [Date.now()])); }
    };
    export default { name: 'clock' };`;
  const options = { extensions: ['./clock.mjs', 'halibut-js/nsis'] };
  const editor = await editing(t, { 'clock.mjs': clock }, { options });
  await editor.type('a.but', '\\C{old} At \\hackunixnow\n\n\\R{old}{Here}\n');
  t.deepEqual(editor.applied(await editor.ask('rename', 'a.but', 'C{old¦', { newName: 'new' })), {
    'a.but': '\\C{new} At \\hackunixnow\n\n\\R{new}{Here}\n',
  });
});
