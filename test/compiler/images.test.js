import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { compile, createCompiler, defineExtension } from 'halibut-js';
import { compileSource, folderWith, placesOf, textOf, writeFiles } from '../support/compile.js';
import { exif, imageFixture, png, pngChunk, SVG, turnedJpeg } from '../support/images.js';

/** Lists the images of the preamble, and emits them. */
const lister = (name) => ({
  draws: ['image'],
  render({ preamble }) {
    const files = preamble.flatMap(({ children }) => children.flatMap(({ file }) => file ?? []));
    return [
      { path: name, contents: files.map((file) => `${file.mediaType} ${file.width}x${file.height}`).join() },
      ...files.map(({ name, contents }) => ({ path: name, contents })),
    ];
  },
});
const extensions = [defineExtension({ name: 'list', version: '1', formats: { a: lister('a'), b: lister('b') } })];

const show = (contents, options) =>
  compileSource('See \\image{x.png}{x}', { overlay: { 'x.png': contents }, formats: ['a'], extensions, ...options });

const svg = (attributes) => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><g/></svg>`;
const PROLOGUE = '\ufeff<?xml version="1.0"?>\n<!-- <b> -->\n<!DOCTYPE svg [<!ENTITY e "<g/>">]>\n';

const WHOLE = {
  png: png(),
  jpeg: imageFixture('progressive.jpg'),
  gif: imageFixture('plain.gif'),
  webp: imageFixture('lossy.webp'),
  avif: imageFixture('plain.avif'),
  'svg+xml': Buffer.from(SVG),
};

test('the type comes from the contents, and the size from the headers', async (t) => {
  for (const [contents, expected] of [
    ...Object.entries(WHOLE).map(([type, contents]) => [contents, `${type} 48x32`]),
    [imageFixture('lossless.webp'), 'webp 48x32'],
    [imageFixture('alpha.webp'), 'webp 48x32'],
    [turnedJpeg(3), 'jpeg 48x32'],
    [turnedJpeg(6), 'jpeg 32x48'],
    [png({ chunks: [pngChunk('eXIf', exif(8))] }), 'png 32x48'],
    [svg('width="1in" height=\'30pt\''), 'svg+xml 96x40'],
    [svg('height="10" viewBox="0,0,3,1"'), 'svg+xml 30x10'],
    [svg('width="100%" stroke-width="7" viewBox="0 0 20 10"'), 'svg+xml 20x10'],
    ['<s:svg xmlns:s="http://www.w3.org/2000/svg"/>', 'svg+xml 300x150'],
    ['<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]><svg xmlns="&ns;"/>', 'svg+xml 300x150'],
    [PROLOGUE + svg(''), 'svg+xml 300x150'],
    [Buffer.from(PROLOGUE + SVG, 'utf16le'), 'svg+xml 48x32'],
  ]) {
    t.is(textOf(await show(contents)), `image/${expected}`);
  }
});

test('an image that is cut short is an error, and no damage is a crash', async (t) => {
  for (const [type, whole] of Object.entries(WHOLE)) {
    for (const length of [0, 3, 13, 30, whole.length >> 1, whole.length - 2]) {
      t.deepEqual(placesOf(await show(whole.subarray(0, length))), ['1:12 bad-image'], `${type} ${length}`);
    }
  }
  const damage = fc.tuple(fc.constantFrom(...Object.values(WHOLE)), fc.nat(300), fc.nat(255));
  for (const [whole, at, byte] of fc.sample(damage, { seed: 1, numRuns: 200 })) {
    const { diagnostics } = await show(Buffer.from(whole).fill(byte, at % whole.length, (at % whole.length) + 1));
    t.regex(diagnostics.map(({ code }) => code).join(), /^(?:|bad-image|image-too-large)$/);
  }
});

test('each fault is named, for a format that shows only alt text too', async (t) => {
  const huge = Buffer.from(WHOLE.gif).fill(0xff, 6, 10);
  for (const [contents, message] of [
    [png().fill(0, 44, 48), /damaged PNG image: its checksum is wrong/],
    ['version https://git-lfs.github.com/spec/v1\n', /Git LFS pointer/],
    ['<!DOCTYPE html><html><svg></svg>', /not an image of a known type/],
    ['<svg></svg>', /lacks `xmlns=/],
    ['<svg xmlns:xlink="http://www.w3.org/1999/xlink"></svg>', /lacks `xmlns=/],
    ['<svg xmlns="https://www.w3.org/2000/svg"></svg>', /lacks `xmlns=/],
    [huge, /65535 by 65535 pixels/],
  ]) {
    t.regex((await show(contents, { formats: ['text'] })).diagnostics[0].message, message);
  }
});

test('an image must be a file within the root, or a web address', async (t) => {
  const folder = folderWith(t, { 'out.png': png(), 'in/vast.png': '' });
  const cwd = path.join(folder, 'in');
  fs.symlinkSync('../out.png', path.join(cwd, 'link.png'));
  fs.truncateSync(path.join(cwd, 'vast.png'), 2 ** 30 + 1);
  for (const [source, ...codes] of [
    ['https://example.org/a.png'],
    ['no.png', 'missing-file'],
    ['../out.png', 'outside-root'],
    ['link.png', 'outside-root'],
    ['vast.png', 'limit-exceeded'],
    ['data:image/png;base64,AAAA', 'bad-image-address'],
    ['', 'bad-image-address'],
  ]) {
    const { diagnostics } = await compileSource(`\\image{${source}}{x}`, { cwd });
    t.deepEqual(
      diagnostics.map(({ code }) => code),
      codes,
    );
  }
});

test('equal bytes are one file, whatever their names and however many formats emit them', async (t) => {
  const cwd = folderWith(t, {
    'doc.but': '\\image{a #1.jpg}{a}\n\n\\include{sub/more.but}',
    'sub/more.but': '\\image{\\u56FE.png}{b}',
    'a #1.jpg': png(),
    'sub/\u56fe.png': png(),
  });
  const { files } = await compile({ inputs: ['doc.but'], cwd, formats: ['a', 'b'], extensions });
  t.regex(files.map((file) => file.path).join(), /^a,[\da-f]{16}\.png,b$/);
  t.like(files[1], { mediaType: 'image/png', contents: png() });
});

test('the cache follows an image, and keeps no copy of it', async (t) => {
  const bulky = png({ chunks: [pngChunk('tEXt', Buffer.alloc(100_000))] });
  const cwd = folderWith(t, { 'doc.but': '\\image{x.png}{x}', 'x.png': bulky });
  const run = () =>
    createCompiler({ cache: 'cache', cwd }).compile({ inputs: ['doc.but'], cwd, formats: ['a'], extensions });
  const first = await run();
  t.true(first.dependencies.includes(path.join(cwd, 'x.png')));
  t.deepEqual(await run(), { ...first, cached: ['a'] });
  const entries = fs.readdirSync(path.join(cwd, 'cache'));
  t.true(entries.every((name) => fs.statSync(path.join(cwd, 'cache', name)).size < 10_000));
  writeFiles(cwd, { 'x.png': png({ width: 8 }) });
  t.is(textOf(await run()), 'image/png 8x32');
  fs.rmSync(path.join(cwd, 'x.png'));
  t.like(await run(), { ok: false, dependencies: first.dependencies });
});
