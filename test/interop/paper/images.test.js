// Pictures in print, as Poppler and Ghostscript render them.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { compileSource, folderWith, writeFiles } from '../../support/compile.js';
import { exif, imageFixture, png, pngChunk, QUARTERS, SVG, turnedJpeg } from '../../support/images.js';
import { asPdf, navigationOf, pagesOf, run } from './tools.js';

const [RED, GREEN, BLUE, BLACK] = QUARTERS;
const WHITE = [255, 255, 255];
const FONT = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf';

/** A page with room for one picture, 96 points wide, at its top left corner. */
const SMALL_PAGE = {
  'paper-page-width': 96,
  'paper-page-height': 200,
  'paper-left-margin': 0,
  'paper-right-margin': 0,
  'paper-top-margin': 0,
  'paper-bottom-margin': 80,
};

async function printed(t, format, source, overlay, options) {
  const { files, diagnostics } = await compileSource(source, { formats: [format], overlay, ...options });
  t.deepEqual(diagnostics, []);
  const folder = folderWith(t);
  writeFiles(folder, { [files[0].path]: files[0].contents });
  const file = path.join(folder, files[0].path);
  if (format === 'pdf') run('qpdf', '--check', file);
  return file;
}

/** For each page, what gives the colour at a point. */
function rendered(file, reader) {
  const prefix = `${file}-${reader}`;
  if (reader === 'Poppler') run('pdftoppm', '-r', '72', file, prefix);
  else run('gs', '-q', '-dBATCH', '-dNOPAUSE', '-sDEVICE=ppmraw', '-r72', `-sOutputFile=${prefix}-%03d`, file);
  const names = fs.readdirSync(path.dirname(file)).filter((name) => name.startsWith(path.basename(prefix)));
  return names.sort().map((name) => {
    const bytes = fs.readFileSync(path.join(path.dirname(file), name));
    const [header, width] = /^P6\n(?:#.*\n)?(\d+) \d+\n255\n/.exec(bytes.toString('latin1', 0, 200));
    return (x, y) => [...bytes.subarray(header.length + 3 * (y * width + x)).subarray(0, 3)];
  });
}

/** The last of the quarters is the transparent one. */
function quartersOf({ colourType, depth, isClear }) {
  const dark = isClear ? WHITE : BLACK;
  if (colourType === 0) return [dark, WHITE, WHITE, dark];
  if (colourType === 4) return [BLACK, WHITE, WHITE, dark];
  return depth === 1 ? [dark, GREEN, GREEN, dark] : [RED, GREEN, BLUE, dark];
}

const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
const PNGS = Object.entries(DEPTHS).flatMap(([type, depths]) =>
  depths.flatMap((depth) =>
    [0, 1, 2, 3].map((flags) => ({ colourType: Number(type), depth, isInterlaced: flags & 1, isClear: flags & 2 })),
  ),
);
const TURNED = ['0123', '1032', '3210', '2301', '0213', '2031', '3120', '1302'].map((order) =>
  [...order].map((quarter) => QUARTERS[quarter]),
);
const CASES = [
  ...PNGS.map((kind) => [JSON.stringify(kind), png({ ...kind, width: 45, height: 31 }), quartersOf(kind)]),
  ...['baseline', 'progressive', 'cmyk'].map((name) => [name, imageFixture(`${name}.jpg`), QUARTERS]),
  ['grey', imageFixture('grey.jpg'), [76, 150, 29, 0].map((level) => [level, level, level])],
  ...TURNED.map((quarters, index) => [`orientation ${index + 1}`, turnedJpeg(index + 1), quarters]),
  ['a turned PNG', png({ chunks: [pngChunk('eXIf', exif(6))] }), TURNED[5]],
  ['SVG', SVG, QUARTERS],
];

for (const [format, reader] of [
  ['pdf', 'Poppler'],
  ['pdf', 'Ghostscript'],
  ['ps', 'Ghostscript'],
]) {
  test(`${reader} shows every kind of picture in ${format}, drawn once or again`, async (t) => {
    for (const copies of format === 'ps' ? [1, 2] : [1]) {
      const overlay = Object.fromEntries(CASES.map(([, contents], index) => [index, contents]));
      const source = CASES.map((_, index) => `\\image{${index}}{}{100%}\n\n`.repeat(copies)).join('');
      const pages = rendered(await printed(t, format, source, overlay, { config: SMALL_PAGE }), reader);
      t.is(pages.length, CASES.length * copies);
      pages.forEach((colourAt, page) => {
        const [name, , expected] = CASES[Math.floor(page / copies)];
        // These lie within the four quarters whichever way up it is.
        const seen = [10, 58].flatMap((y) => [colourAt(20, y), colourAt(70, y)]);
        // Inks are duller than a screen's colours.
        const tolerance = name === 'cmyk' ? 120 : 8;
        const isNear = seen.flat().every((value, at) => Math.abs(value - expected.flat()[at]) <= tolerance);
        t.true(isNear, `${name}: ${JSON.stringify(seen)}`);
      });
    }
  });
}

for (const format of ['pdf', 'ps']) {
  test(`in ${format}, a picture can be a link, and stands among the words`, async (t) => {
    const source = 'One \\W{https://example.org/}{\\image{a}{Hidden}} two\n\n\\link{c}{\\image{a}{}}\n\n\\C{c} C';
    const pdf = asPdf(await printed(t, format, source, { a: png() }));
    t.deepEqual(navigationOf(pdf).links[0], ['https://example.org/', 3]);
    t.regex(pagesOf(pdf)[0], /^One\s+two\s+1\s*$/);
  });
}

test('what lies behind a transparent pixel shows through', async (t) => {
  const overlay = { a: png({ colourType: 6, isClear: true }) };
  for (const format of ['pdf', 'ps']) {
    const file = await printed(t, format, '\\warning \\image{a}{}{100%}', overlay);
    const [colourAt] = rendered(file, 'Ghostscript');
    t.deepEqual(colourAt(200, 150), RED);
    t.notDeepEqual(colourAt(450, 330), WHITE);
    t.true(colourAt(450, 330).every((value) => value > 200));
  }
});

test("an SVG's text is set in a font of the inputs, and the files that it names are not read", async (t) => {
  const folder = folderWith(t, { 'other.png': png() });
  const a = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 96 96"><text y="40" font-size="40" fill="#00f"
    font-family="Unknown">\u2588</text><image href="${folder}/other.png" y="50" width="48" height="32"/></svg>`;
  const inputs = [{ path: 'doc.but', contents: '\\image{a}{}{100%}' }, FONT];
  const [colourAt] = rendered(await printed(t, 'pdf', '', { a }, { inputs, config: SMALL_PAGE }), 'Poppler');
  t.deepEqual([colourAt(10, 30), colourAt(10, 55)], [BLUE, WHITE]);
});
