// Watch mode, in every bundler.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { BUNDLERS } from '../support/adapters/bundlers.js';
import { appImporting, createProject, until } from '../support/adapters/project.js';

/** No tool says when it has begun to listen to a file, so a write that brings no build is made again after this long. */
const RETRY_MILLISECONDS = 700;
/** That builds have stopped is no event. A loop would build ten times in this long. */
const QUIET_MILLISECONDS = 2000;

async function startWatching(t, tool, project, options) {
  const builds = [];
  t.teardown(await tool.watch(project, options, (build) => builds.push(build)));
  await until('the first build ends', () => builds.length > 0);
  return {
    builds,
    /** Makes a change, and waits for a later build that meets the condition. */
    async after(description, change, condition) {
      const count = builds.length;
      let changed = 0;
      await until(`${description} shows`, () => {
        if (builds.length > count && condition(builds.at(-1))) return true;
        if (Date.now() - changed < RETRY_MILLISECONDS) return false;
        change();
        changed = Date.now();
        return false;
      });
      t.pass(description);
    },
  };
}

const chapter = (name, text) => `\\C{${name}} ${name}\n\n${text}\n`;

/** Empty while a further build has the page removed, as Vite does to all of its output. */
function textOnDisk(project, page) {
  try {
    return project.read(`dist/docs/manual/${page}`);
  } catch (error) {
    if (error.code === 'ENOENT') return '';
    throw error;
  }
}

const WAYS_IN = {
  imported: { app: appImporting('./manual.but'), options: {} },
  named: { app: 'export const a = 1;\n', options: { documents: { manual: { inputs: ['manual.but'] } } } },
};

for (const tool of BUNDLERS) {
  for (const [way, { app, options }] of Object.entries(WAYS_IN)) {
    test(`${tool.name}: follows every change to an ${way === 'named' ? 'unimported' : way} document`, async (t) => {
      const project = createProject(t, {
        'app.js': app,
        'manual.but': '\\include{intro.but}\n\n\\include{note.but}\n\n\\include{chapters/*.but}\n',
        'note.but': 'A note.\n',
        'intro.but': chapter('intro', 'First.'),
        'chapters/2.but': chapter('two', 'Second.'),
      });
      const { after } = await startWatching(t, tool, project, options);
      const write = (files) => () => project.write(files);
      const remove = (file) => () => fs.rmSync(project.path(file), { force: true });
      const has = (page, text) => (build) =>
        !build.errors && build.files.includes(`docs/manual/${page}`) && textOnDisk(project, page).includes(text);

      await after('an edit', write({ 'intro.but': chapter('intro', 'Edited.') }), has('Chapter1.html', 'Edited.'));
      await after(
        'a change of JavaScript',
        write({ 'app.js': `${app}export const b = 2;` }),
        has('Chapter2.html', 'Second.'),
      );
      await after(
        'a new match',
        write({ 'chapters/10.but': chapter('ten', 'Tenth.') }),
        has('Chapter3.html', 'Tenth.'),
      );
      await after(
        'a deleted match',
        remove('chapters/2.but'),
        (build) => has('Chapter2.html', 'Tenth.')(build) && !build.files.includes('docs/manual/Chapter3.html'),
      );
      await after('an error', write({ 'intro.but': '\\k{lost}\n' }), ({ errors }) => errors.includes('lost'));
      await after('its fix', write({ 'intro.but': chapter('intro', 'Fixed.') }), has('Chapter1.html', 'Fixed.'));
      await after('a deleted file', remove('note.but'), ({ errors }) => errors.includes('note.but'));
      await after('its return', write({ 'note.but': 'Back.\n' }), has('Chapter1.html', 'Back.'));
    });
  }

  test(`${tool.name}: sees through links to a file and to a folder`, async (t) => {
    const project = createProject(t, {
      'app.js': appImporting('./manual.but'),
      'manual.but': '\\include{intro.but}\n\n\\include{chapters/*.but}\n',
      'real/intro.but': chapter('intro', 'First.'),
      'real/chapters/2.but': chapter('two', 'Second.'),
    });
    for (const name of ['intro.but', 'chapters']) fs.symlinkSync(project.path(`real/${name}`), project.path(name));
    const { after } = await startWatching(t, tool, project);
    for (const [file, page, text] of [
      ['intro', 1, 'Once.'],
      ['intro', 1, 'Twice.'],
      ['chapters/3', 3, 'Third.'],
    ]) {
      // Many editors save by renaming a new file over the old.
      const save = () => {
        project.write({ saved: chapter(`c${page}`, text) });
        fs.renameSync(project.path('saved'), project.path(`real/${file}.but`));
      };
      await after(text, save, () => textOnDisk(project, `Chapter${page}.html`).includes(text));
    }
  });

  test(`${tool.name}: recovers from a first build that lacks a file and its folder`, async (t) => {
    const project = createProject(t, {
      'app.js': appImporting('./manual.but'),
      'manual.but': '\\include{later/one.but}\n',
    });
    const { after, builds } = await startWatching(t, tool, project);
    t.regex(builds[0].errors, /one\.but/);
    await after(
      'the new file',
      () => project.write({ 'later/one.but': chapter('one', 'Here.') }),
      ({ errors }) => !errors,
    );
  });

  test(`${tool.name}: settles when a glob's folder holds the output`, async (t) => {
    const project = createProject(t, {
      'app.js': appImporting('./manual.but'),
      'manual.but': '\\include{ch*.but}\n',
      'ch1.but': chapter('one', 'First.'),
    });
    const { after, builds } = await startWatching(t, tool, project, { dts: true });
    await after(
      'a new match',
      () => project.write({ 'ch2.but': chapter('two', 'Second.') }),
      ({ files }) => files.includes('docs/manual/Chapter2.html'),
    );
    await until('builds stop', async () => {
      const count = builds.length;
      await sleep(QUIET_MILLISECONDS);
      return builds.length === count;
    });
  });
}
