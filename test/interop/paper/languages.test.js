import fs from 'node:fs';
import test from 'ava';
import { webFonts } from '../../formats/paper/font-files.js';
import { differenceInInk, print, run } from './tools.js';

const SCRIPTS = ['latin', 'cyrillic', 'greek'];
const RUSSIAN = 'Съешь же ещё этих мягких французских булок, да выпей чаю.';
const GREEK = 'Ξεσκεπάζω την ψυχοφθόρα βδελυγμία.';

const textIn = (pdf) =>
  run('pdftotext', pdf, '-')
    .replace(/\d+\s*$/, '')
    .replace(/\s+/g, ' ')
    .trim();
const facesIn = (pdf) => [...new Set(run('pdffonts', pdf).match(/(?<=^[A-Z]{6}\+)(?!Times)[^\s_]+/gm))].sort();

/** The recipe in docs/languages.md. */
function fontsource(type) {
  const fonts = [
    ...webFonts('noto-serif', SCRIPTS, ['400-normal', '400-italic', '700-normal'], type),
    ...webFonts('noto-sans-mono', SCRIPTS, ['400-normal', '700-normal'], type),
  ];
  return { fonts, config: { 'paper-fallback-fonts': 'NotoSerif-Regular' } };
}

for (const type of ['woff', 'woff2']) {
  test(`${type}: Cyrillic and Greek from Fontsource read back in each style, and look the same in both formats`, async (t) => {
    const source = `${RUSSIAN} \\s{${RUSSIAN}} \\e{${GREEK}} \\c{κώδικας} ${RUSSIAN} ${GREEK} ${RUSSIAN}`;
    const files = [await print(t, 'pdf', source, fontsource(type)), await print(t, 'ps', source, fontsource(type))];
    for (const pdf of files) {
      t.is(textIn(pdf), source.replace(/\\.\{|\}/g, ''));
      t.deepEqual(facesIn(pdf), ['NotoSansMono-Regular', 'NotoSerif-Bold', 'NotoSerif-Italic', 'NotoSerif-Regular']);
    }
    t.true(differenceInInk(...files) < 0.05);
  });
}

test('a split font may be the main one, and WOFF2 draws as WOFF does', async (t) => {
  const source = `“Zoë’s office”, ${RUSSIAN} ${GREEK} Йод`;
  const config = { 'paper-base-fonts': 'NotoSerif-Regular', 'paper-base-font-size': 18 };
  const files = [];
  for (const type of ['woff', 'woff2']) files.push(await print(t, 'pdf', source, { ...fontsource(type), config }));
  for (const pdf of files) t.is(textIn(pdf), source);
  t.true(differenceInInk(...files) < 0.01);
});

test('a fallback keeps bold and fixed pitch in the DejaVu family', async (t) => {
  const folder = '/usr/share/fonts/truetype/dejavu';
  const fonts = fs.readdirSync(folder).map((name) => `${folder}/${name}`);
  const pdf = await print(t, 'pdf', 'а \\s{б} \\c{в}', { fonts, config: { 'paper-fallback-fonts': 'DejaVuSerif' } });
  t.deepEqual(facesIn(pdf), ['DejaVuSansMono', 'DejaVuSerif', 'DejaVuSerif-Bold']);
});

const CHINESE = '这是一个没有空格的很长的段落，它应该在“页面边缘”自动换行。';
const DROID = {
  fonts: ['/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf'],
  config: { 'paper-fallback-fonts': 'DroidSansFallback' },
};

/** Each line that Poppler finds, with its right edge in points. The last is the page number. */
function linesIn(pdf) {
  const lines = run('pdftotext', '-bbox-layout', pdf, '-').matchAll(/<line [^>]*xMax="([\d.]+)".*?>(.*?)<\/line>/gs);
  return [...lines].map(([, right, words]) => ({ right: Number(right), text: words.replace(/<.*?>|\s/g, '') }));
}

for (const format of ['pdf', 'ps']) {
  test(`${format}: Chinese is justified, keeps every character, and starts no line with a stop`, async (t) => {
    const source = `${CHINESE}\n${CHINESE}PuTTY\\W{https://example.com/}{${CHINESE}}\n\\e{${CHINESE}}\n${CHINESE.repeat(6)}完`;
    const pdf = await print(t, format, source, DROID);
    const lines = linesIn(pdf).slice(0, -1);
    t.is(textIn(pdf).replaceAll(' ', ''), source.replace(/\\W\{.*?\}|\\e|[{}\n]/g, ''));
    t.false(run('pdftotext', pdf, '-').includes(' '));
    t.true(lines.length > 6);
    for (const { text } of lines) t.notRegex(text, /^[，。”]|“$/);
    for (const { right } of lines.slice(0, -1)) t.true(Math.abs(right - 523) < 0.5, String(right));
  });
}

test('a link covers its own characters in a justified line', async (t) => {
  const pdf = await print(
    t,
    'pdf',
    `${'字'.repeat(25)}\\W{https://example.com/}{链接}${'字'.repeat(8)}Supercalifragilistic`,
    DROID,
  );
  const objects = Object.values(JSON.parse(run('qpdf', '--json', pdf)).qpdf[1]).map(({ value }) => value);
  const [left, , right] = JSON.parse(/"\/Rect":(\[.*?\])/.exec(JSON.stringify(objects))[1]).map(Math.round);
  t.true(left > 72 + 25 * 12 + 10);
  const area = ['-x', left + 2, '-W', right - left - 4, '-y', 0, '-H', 90].map(String);
  t.is(run('pdftotext', ...area, pdf, '-').replace(/\s/g, ''), '链接');
});

test('the modern theme keeps Chinese on the page, in a heading, a table, a note and a footnote', async (t) => {
  const long = CHINESE.repeat(3);
  const source = `\\C{c} ${long}\n\n\\tr 甲 \\| ${long}\n\n\\note ${long}\\footnote{${long}}\n`;
  const pdf = await print(t, 'pdf', source, { ...DROID, config: { ...DROID.config, 'paper-theme': 'modern' } });
  t.true(linesIn(pdf).every(({ right }) => right < 540));
  t.true(textIn(pdf).replaceAll(' ', '').split('换').length > 12);
});

test("a title's line end is no space in the metadata, nor a paragraph's in the tags", async (t) => {
  const config = { ...DROID.config, 'pdf-tagged': true };
  const pdf = await print(t, 'pdf', `\\title 用户\n手册\n\n${CHINESE}\n${CHINESE}`, { ...DROID, config });
  t.regex(run('pdfinfo', pdf), /^Title: +用户手册$/m);
  t.true(
    run('pdfinfo', '-struct-text', pdf)
      .replace(/"\n *"/g, '')
      .includes(CHINESE + CHINESE),
  );
});
