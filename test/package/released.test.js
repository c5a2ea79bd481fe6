// What worked with 1.0.0 still does. `released` holds copies from that version, which must never be edited: the report
// of its interface, its fixtures, the extension in its docs, and a typed program. test/interop uses them too.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { REPOSITORY } from '../support/adapters/project.js';
import { workspace } from '../support/command.js';
import { folderWith } from '../support/compile.js';
import { KEPT_FORMATS, textsIn } from '../support/manual.js';
import { narrowings } from './narrowings.js';

const RELEASED = path.join(import.meta.dirname, 'released');
const MANUAL = path.join(RELEASED, 'fixtures/manual');

/** The report's snapshots, by their labels. */
const REPORT = Object.fromEntries(
  [...fs.readFileSync(path.join(RELEASED, 'interface.txt'), 'utf8').matchAll(/^> (.*)\n\n {4}`([^]*?)`$/gm)].map(
    ([, label, text]) => [label, text.replaceAll('␊\n    ', '\n').replaceAll('\\`', '`')],
  ),
);
const ENTRIES = REPORT.exports.split('\n').map((line) => line.split(/: |, /));

test('every entry has its values', async (t) => {
  for (const [specifier, ...names] of ENTRIES) {
    const now = await import(specifier);
    t.deepEqual(
      names.filter((name) => !(name in now)),
      [],
      specifier,
    );
  }
});

test('every flag remains', async (t) => {
  const now = (await workspace(t).run(['--help'])).stdout.match(/--[a-z-]+/g);
  t.deepEqual(
    REPORT.flags.split('\n').filter((flag) => !now.includes(flag)),
    [],
  );
});

test('no type is removed or narrowed', (t) => {
  // Away from node_modules, so that the bundlers' own types are not read.
  const folder = folderWith(t, REPORT);
  fs.cpSync(path.join(REPOSITORY, 'dist/types'), path.join(folder, 'now'), { recursive: true });
  const names = ENTRIES.map(([specifier]) => `${specifier.split('/')[1] ?? 'index'}.d.ts`);
  t.is(names.length, 9);
  t.deepEqual(narrowings(names.map((name) => [path.join(folder, name), path.join(folder, 'now', name)])), []);
});

test('the comparison of types tells a loss from an addition', (t) => {
  const folder = folderWith(t, {
    'old.d.ts': `export type Gone = 1;
      export type Node = { kind: 'a'; text: string } | { kind: 'b'; children: Node[] };
      export function f(options: { a?: 1; b: 'x' | 'y'; c?: 1 }): Promise<{ d: string; e: string }>;
      export function g(a?: string): void;
      export function grown(options: { a: 'x' }): { b: 1 };`,
    'now.d.ts': `export type Node = { kind: 'a' } | { kind: 'b'; children: Node[] } | { kind: 'c' };
      export function f(options: { b: 'x'; c: 1; z: 1 }): Promise<{ d?: string; e: number }>;
      export function g(a: string): void;
      export function grown(options: { a: 'x' | 'y'; z?: 1 }, more?: 1): { b: 1; z: 1 };`,
  });
  t.deepEqual(narrowings([['old.d.ts', 'now.d.ts'].map((name) => path.join(folder, name))]).sort(), [
    'Gone is gone',
    'Node text is gone',
    'f () d may now be absent',
    'f () e is no longer string',
    'f (options) a is gone',
    'f (options) b is no longer "y"',
    'f (options) c is no longer undefined',
    'f (options) z is now required',
    'g needs more arguments',
  ]);
});

test('its manual gives the same output, and builds in all eight formats without a warning', async (t) => {
  const folder = workspace(t);
  await folder.run([`--format=${KEPT_FORMATS}`, path.join(MANUAL, 'manual.but')]);
  t.deepEqual(textsIn(folder.at('.')), textsIn(path.join(MANUAL, 'expected')));
  t.like(await folder.run([path.join(MANUAL, 'manual.but')]), { status: 0, stderr: '' });
});

test('its documented extension works, within what has been added since too', async (t) => {
  const folder = workspace(t, {
    'a.but': '\\C{a} One\n\n\\example{Wait... see \\bug{7}.}\n\n\\H{b} Two\n\n\\tr Cell... \\| \\bug{8}\n',
  });
  const args = ['--html=a.html', '--format=outline', '-Coutline-bullet:*', '-Chtml-version:html5', 'a.but'];
  t.like(await folder.run([`--extension=${path.join(RELEASED, 'acme.mjs')}`, ...args]), { status: 0, stderr: '' });
  t.regex(
    folder.read('a.html'),
    /Example 1[^]*Wait… see <a href="https:\/\/example\.org\/bugs\/7">[^]*Cell…[^]*bugs\/8/,
  );
  t.is(folder.read('outline.txt'), '* One\n* Two\n');
});
