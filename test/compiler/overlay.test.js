import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { compile, createCompiler } from 'halibut-js';
import { folderWith, placesOf, textOf } from '../support/compile.js';

const FILES = { 'doc.but': '\\include{ch/*.but}', 'ch/1.but': 'saved', 'ch/3.but': 'three' };
const wordsOf = (result) => textOf(result).split(/\s+/).join(' ').trim();

test('inputs, includes and globs see the overlay first, and files that are only there', async (t) => {
  const cwd = folderWith(t, FILES);
  const overlay = {
    'ch/1.but': 'unsaved',
    [path.join(cwd, 'ch/2.but')]: Buffer.from('two'),
    'ch/3.but': '',
    'new.but': 'new',
  };
  for (const given of [overlay, new Map(Object.entries(overlay))]) {
    t.is(
      wordsOf(await compile({ cwd, inputs: ['doc.but', 'new.but'], formats: ['text'], overlay: given })),
      'unsaved two new',
    );
  }
});

test('a format reads through it too, and the cache follows it', async (t) => {
  const cwd = folderWith(t, { 'doc.but': '\\cfg{html-stylesheet}{a.css}' });
  const compiler = createCompiler({ cache: 'memory' });
  for (const css of ['a {}', 'b {}']) {
    t.is(textOf(await compiler.compile({ cwd, inputs: ['doc.but'], overlay: { 'a.css': css } }), 'assets/a.css'), css);
  }
});

test('it applies through a link, and does not lift the root', async (t) => {
  const cwd = folderWith(t, FILES);
  fs.symlinkSync('ch', path.join(cwd, 'linked'));
  const options = { cwd, inputs: ['doc.but'], formats: ['text'] };
  t.is(wordsOf(await compile({ ...options, overlay: { 'linked/1.but': 'unsaved' } })), 'unsaved three');
  const overlay = { 'doc.but': '\\include{../x.but}', '../x.but': 'outside' };
  t.deepEqual(placesOf(await compile({ ...options, overlay })), ['1:1 outside-root']);
  await t.throwsAsync(compile({ ...options, overlay: { 'a.but': 1 } }), { message: /`overlay` must be/ });
});
