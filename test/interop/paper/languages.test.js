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
