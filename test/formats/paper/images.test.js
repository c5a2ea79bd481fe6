import zlib from 'node:zlib';
import test from 'ava';
import { compileSource, placesOf, textOf } from '../../support/compile.js';
import { imageFixture, png, pngChunk, SVG } from '../../support/images.js';
import { importSource } from '../../support/source.js';
import { sheetsIn } from './printed.js';

const { readPng } = await importSource('src/source/images/png.ts');
const { decodePng } = await importSource('src/formats/paper/pictures/decode-png.ts');

const overlay = {
  'a.png': png(),
  'wide.png': png({ colourType: 0, depth: 1, width: 2000, height: 100 }),
  'tall.png': png({ colourType: 0, depth: 1, width: 100, height: 2000 }),
  'a.jpg': imageFixture('baseline.jpg'),
  'a.gif': imageFixture('plain.gif'),
  'text.svg': SVG.replace('</svg>', '<text>Words</text></svg>'),
  'broken.svg': SVG.replace('</svg>', '<g></svg>'),
};
const config = { 'paper-page-width': 544, 'paper-page-height': 780 };

const print = (source, format = 'ps', files) =>
  compileSource(source, { formats: [format], overlay: { ...overlay, ...files }, config });

/** Each as `[width, height, left, bottom]`, in points. The text is 400 wide and 600 high. */
async function picturesOf(source) {
  const result = await print(source);
  if (result.diagnostics.length > 0) throw new Error(JSON.stringify(result.diagnostics));
  return [...textOf(result).matchAll(/\[(\S+) 0 0 (\S+) (\S+) (\S+)\] concat/g)].map((match) =>
    match.slice(1).map(Number),
  );
}

/** A PNG with the header of another, and these rows. */
const withRows = (other, rows) =>
  Buffer.concat([other.subarray(0, 33), pngChunk('IDAT', zlib.deflateSync(Buffer.from(rows))), pngChunk('IEND')]);

test('a picture has its own size or the one asked for, as far as there is room', async (t) => {
  for (const [source, ...size] of [
    ['\\image{a.png}{}', 36, 24],
    ['\\image{a.png}{}{96}', 72, 48],
    ['\\image{a.png}{}{75%}', 300, 200],
    ['\\image{wide.png}{}', 400, 20],
    ['\\image{tall.png}{}', 25.5, 510],
    ['\\quote{\\image{wide.png}{}}', 382, 19.1],
    ['\\quote{Some words \\image{wide.png}{} and more}', 382, 19.1],
  ]) {
    t.deepEqual((await picturesOf(source))[0].slice(0, 2), size, source);
  }
});

test('pictures make room in their lines and their cells', async (t) => {
  const [first, second, below] = await picturesOf('\\b \\image{a.png}{}\\image{a.png}{} x\\br y \\image{a.png}{}');
  t.is(second[2], first[2] + 36);
  t.true(below[3] + 24 <= first[3]);
  const [left, right] = await picturesOf('\\tr \\image{wide.png}{} \\| \\image{wide.png}{}');
  t.true(left[0] > 150 && left[2] + left[0] < right[2] && right[2] + right[0] <= 472);
});

test('a row can split between two tall pictures, whatever is beside them', async (t) => {
  const [first, second] = await picturesOf('\\tr Words \\| \\image{tall.png}{}\\br\\image{tall.png}{}');
  t.true(first[3] >= 108 && second[3] >= 108);
});

test('the words before a wide picture are not spread out', async (t) => {
  t.notRegex(textOf(await print('Two words \\image{wide.png}{} more')), /[1-9]\S* W/);
});

test('PDF holds the data of a JPEG and of an opaque PNG as it is, once', async (t) => {
  const pdf = Buffer.from((await print('\\image{a.png}{} \\image{a.jpg}{} '.repeat(3), 'pdf')).files[0].contents);
  for (const data of [overlay['a.jpg'], Buffer.concat(readPng(overlay['a.png']).data)]) {
    t.true(pdf.includes(data));
    t.is(pdf.indexOf(data), pdf.lastIndexOf(data));
  }
});

test('PostScript holds each picture once, and asks for level 3 only if it has one', async (t) => {
  const postScript = textOf(await print(`\\image{a.jpg}{} ${'\\image{a.png}{} '.repeat(50)}`));
  t.is(postScript.split('~>').length - 1, 2);
  t.regex(postScript, /^%%LanguageLevel: 3$/m);
  t.notRegex(postScript, /^.{256}|[^\n -~]/m);
  t.regex(textOf(await print('\\image{a.gif}{x}')), /^%%LanguageLevel: 2$/m);
});

test('what cannot be drawn gives its alt text, and one warning', async (t) => {
  for (const [source, help] of [
    ['a.gif', /PNG or JPEG/],
    ['https://example.org/a.png', /beside the document/],
    ['text.svg', /add a TrueType/],
  ]) {
    const result = await print(`\\image{${source}}{mmm}\n\nx \\image{${source}}{nnn}`);
    t.deepEqual(placesOf(result), ['1:8 unprintable-image']);
    t.regex(result.diagnostics[0].help, help);
    t.regex(textOf(result), /mmm[^]*nnn/);
  }
});

test('damage that only decoding shows is a located error', async (t) => {
  const header = png({ colourType: 6, width: 1, height: 1 });
  for (const rows of [[0, 1], [9, 1, 1, 1, 1], Buffer.alloc(1_000_000)]) {
    t.deepEqual(placesOf(await print('\\image{b}{}', 'pdf', { b: withRows(header, rows) })), ['1:8 bad-image']);
  }
  t.deepEqual(placesOf(await print('\\image{broken.svg}{}')), ['1:8 bad-image']);
});

test("each of PNG's filters is undone", (t) => {
  const rows = [1, 10, 20, 250, 2, 1, 2, 3, 3, 5, 5, 5, 4, 100, 1, 1];
  const { colour } = decodePng(readPng(withRows(png({ colourType: 0, width: 3, height: 4 }), rows)));
  t.deepEqual([...colour.bytes], [10, 30, 24, 11, 32, 27, 10, 26, 31, 110, 111, 112]);
});

test('a caption stays with its picture where a heading cannot stay with both', async (t) => {
  for (let width = 30; width <= 35; width++) {
    const source = `\\C{a} Heading\n\n\\caption{c} Words\n\n\\image{tall.png}{a}{${width}}`;
    const postScript = textOf(await print(source));
    const picturePage = postScript.split('%%Page: ').findIndex((page) => page.includes('] concat'));
    const caption = sheetsIn(postScript)
      .flat()
      .find(({ text }) => text.includes('Words'));
    t.is(caption.page, picturePage, `at a width of ${width}`);
  }
});

test('a repeated header does not push a picture past the margin', async (t) => {
  const pictures = await picturesOf(`\\th ${'a\\br '.repeat(12)}a\n${'\\tr \\image{tall.png}{a}\n'.repeat(2)}`);
  t.is(pictures.length, 2);
  for (const [, , , bottom] of pictures) t.true(bottom >= 108, `the picture ends at ${bottom}`);
});
