// The grammar and the language server on real manuals, and the documented recipe in a real Neovim.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { REPOSITORY } from '../support/adapters/project.js';
import { COMMAND, workspace } from '../support/command.js';
import { ALL_MANUALS, hasCorpus, manuals } from '../support/corpus.js';
import { runsOn } from '../support/grammar.js';
import { startServer } from '../support/language-client.js';

const sourcesIn = (folder) => fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.but'));

test('no construct of the grammar runs on past its paragraph', (t) => {
  for (const name of sourcesIn(ALL_MANUALS))
    t.deepEqual(runsOn(fs.readFileSync(path.join(ALL_MANUALS, name), 'utf8')), [], name);
});

for (const { name: manual, cwd } of manuals('putty', 'halibut-manual', 'puzzles')) {
  test(`${manual}: with no root, no file has a false error`, async (t) => {
    const server = await startServer(cwd);
    t.teardown(() => server.stop());
    for (const name of sourcesIn(cwd)) {
      t.deepEqual(
        (await server.type(name)).filter(({ severity }) => severity === 1),
        [],
        name,
      );
      await server.close(name);
    }
  });
}

test('a rename changes every use of a keyword or a macro', async (t) => {
  const [{ cwd: folder }] = manuals('putty');
  const [file, keyword, macro] = hasCorpus
    ? ['config.but', 'config-proxy', 'dash']
    : ['front.but', 'first-cup', 'version'];
  const server = await startServer(folder);
  t.teardown(() => server.stop());
  await server.type(file);
  for (const [marked, pattern] of [
    [`{¦${keyword}}`, new RegExp(String.raw`(?<=\\(?:[HkK]|link)\{)${keyword}(?=\})`, 'g')],
    [`\\¦${macro}`, new RegExp(String.raw`(?<=\\|\\define\{)${macro}\b`, 'g')],
  ]) {
    const texts = sourcesIn(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]);
    const expected = texts
      .filter(([, text]) => text.match(pattern))
      .map(([name, text]) => [name, text.replace(pattern, 'fresh')]);
    t.true(expected.length > 1);
    t.deepEqual(
      server.applied(await server.ask('rename', file, marked, { newName: 'fresh' })),
      Object.fromEntries(expected),
    );
  }
});

test('Neovim checks, fixes, completes, follows and renames', async (t) => {
  const [, recipe] = /```lua\n(.*?)```/s.exec(fs.readFileSync(path.join(REPOSITORY, 'docs/editors.md'), 'utf8'));
  const folder = workspace(t, {
    'init.lua': recipe,
    'manual.but': '\ufeff\\C{brew} Brewing\r\n\r\n\\include{part.but}\r\n',
    'part.but': '\\H{milk} Milk\r\n\r\né😀 \\k{bree} and \\K{brew}\r\n',
  });
  fs.symlinkSync(COMMAND[1], folder.at('halibut-js'));
  const home = Object.fromEntries(
    ['CACHE', 'DATA', 'STATE', 'CONFIG'].map((kind) => [`XDG_${kind}_HOME`, folder.at('.home')]),
  );
  const args = [
    '--headless',
    '-n',
    '-i',
    'NONE',
    '-u',
    'init.lua',
    'part.but',
    '-S',
    path.join(import.meta.dirname, 'support/neovim.lua'),
  ];
  const env = { ...process.env, ...home, PATH: `${folder.at('.')}${path.delimiter}${process.env.PATH}` };
  await promisify(execFile)('nvim', args, { cwd: folder.at('.'), env });
  t.deepEqual(JSON.parse(folder.read('seen.json')), {
    marked: '\\k{bree}',
    completions: ['brew', 'milk'],
    definition: { file: 'manual.but', rest: 'brew} Brewing' },
  });
  t.is(folder.read('manual.but'), '\ufeff\\C{steep} Brewing\r\n\r\n\\include{part.but}\r\n');
  t.is(folder.read('part.but'), '\\H{milk} Milk\r\n\r\né😀 \\k{steep} and \\K{steep}\r\n');
});
