// Windows' paths, through `path.win32`. Nothing here runs on Windows itself.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { importSource } from './support/source.js';

const { namesOf, fillOutDir } = await importSource('plugins/shared/output-paths.ts');
const { parseId } = await importSource('plugins/shared/request.ts');
const { parseGlob } = await importSource('src/compiler/inputs/glob.ts');
const { checkOutputPaths, tidyPath } = await importSource('src/compiler/output-paths.ts');
const { hasPath, isWithin } = await importSource('src/disk/paths.ts');
const { renameOver } = await importSource('src/disk/rename.ts');

/** Gives `object` other members while `action` runs, which it must do without waiting. */
function replacing(object, members, action) {
  const before = Object.fromEntries(Object.keys(members).map((name) => [name, object[name]]));
  Object.assign(object, members);
  try {
    return action();
  } finally {
    Object.assign(object, before);
  }
}

const onWindows = (action) => replacing(path, { ...path.win32, posix: { ...path.posix } }, action);

test('a path is the same in any case, and with either slash', (t) => {
  const within = (folder, file) => onWindows(() => isWithin(folder, file));
  t.true(within('c:\\Work', 'C:\\work\\a.but'));
  t.true(within('C:/work', 'C:\\work'));
  t.true(within('C:\\', 'c:\\a.but'));
  t.true(within('\\\\host\\share\\', '\\\\HOST\\share\\a.but'));
  t.false(within('C:\\work', 'C:\\workshop\\a.but'));
  t.false(within('C:\\work', 'D:\\work\\a.but'));
  t.true(onWindows(() => hasPath(['C:\\work\\Intro.but'], 'c:/work/intro.but')));
  t.false(isWithin('/Work', '/work/a.but') || hasPath(['/Intro.but'], '/intro.but'));
});

test("an output's name gets slashes, and keeps its drive or server", (t) => {
  const names = onWindows(() => ['a\\.\\b.txt', 'C:\\out\\..\\a.txt', '\\\\host\\share\\a.txt'].map(tidyPath));
  t.deepEqual(names, ['a/b.txt', 'C:/a.txt', '//host/share/a.txt']);
});

function codesFor(...names) {
  const outputs = names.map((name, position) => ({ format: 'html', path: name, position }));
  return checkOutputPaths(outputs, { formatFolders: new Map(), allowOutside: true }).map(({ code }) => code);
}

test('an output that Windows would hide or refuse is an error there alone', (t) => {
  for (const name of ['faq:1.html', 'why?.html', 'aux.html', 'a/CON', 'nul/a.html', 'a.', 'a /b', 'C:/out/a:b']) {
    t.deepEqual([onWindows(() => codesFor(name)), codesFor(name)], [['bad-output-name'], []], name);
  }
  t.deepEqual(
    onWindows(() => codesFor('config.html', 'C:/out/a.txt', '../../a b.txt', '//host/share/.a', '-')),
    [],
  );
});

test('so are two outputs that differ only in case', (t) => {
  t.deepEqual(
    onWindows(() => codesFor('Index.html', 'index.html')),
    ['duplicate-output'],
  );
  t.deepEqual(
    onWindows(() => codesFor('Images', 'images/a.png')),
    ['duplicate-output'],
  );
  t.deepEqual(codesFor('Index.html', 'index.html'), []);
});

test('a glob may have a drive and backslashes', (t) => {
  const glob = onWindows(() => parseGlob('C:\\doc\\ch*\\*.but', 'D:\\work', { exists: () => false }));
  t.deepEqual(glob, { prefix: 'C:/doc/', rest: 'ch*/*.but' });
});

test("an import is placed under the output folder, from Vite's slashes or from another drive", (t) => {
  const placeOf = (id) => onWindows(() => fillOutDir('[dir]/[name]', namesOf(parseId(id).file, 'C:\\work')));
  t.is(placeOf('c:/work/doc/manual.but?formats=pdf'), 'doc/manual/');
  t.is(placeOf('C:\\other\\manual.but'), '_/other/manual/');
  t.is(placeOf('D:\\doc\\manual.but'), '_/doc/manual/');
});

test('a rename waits for a file that is open, but not for ever', (t) => {
  function outcomeOf(code, failures) {
    let tries = 0;
    const renameSync = () => {
      if (tries++ < failures) throw Object.assign(new Error(), { code });
    };
    try {
      replacing(Atomics, { wait() {} }, () => replacing(fs, { renameSync }, () => renameOver('a', 'b')));
      return `done in ${tries}`;
    } catch (error) {
      return `${error.code} in ${tries}`;
    }
  }
  t.is(
    onWindows(() => outcomeOf('EPERM', 2)),
    'done in 3',
  );
  t.is(
    onWindows(() => outcomeOf('EBUSY', Infinity)),
    'EBUSY in 6',
  );
  t.is(
    onWindows(() => outcomeOf('ENOENT', 2)),
    'ENOENT in 1',
  );
  t.is(outcomeOf('EPERM', 2), 'EPERM in 1');
});
