import fs from 'node:fs';
import test from 'ava';
import { compile, listFonts } from 'halibut-js';
import { placesOf } from '../../support/compile.js';
import { afm, webFonts } from './font-files.js';
import { postScriptOf } from './printed.js';

const ZHE = ['500 uni0416'];
const FAMILY = [
  afm('Acme-Roman', ZHE, ['FamilyName Acme Serif']),
  afm('Acme-Narrow-Bold', ZHE, ['FamilyName Acme Serif']),
  afm('Acme-B', ZHE, ['FamilyName Acme Serif', 'Weight Bold']),
  afm('Acme-I', ZHE, ['FamilyName Acme Serif', 'ItalicAngle -12']),
  afm('AcmeMono-Bold', ZHE, ['FamilyName Acme Mono', 'IsFixedPitch true']),
  afm('AcmeMono', ZHE, ['FamilyName Acme Mono', 'IsFixedPitch true']),
  afm('Other-BoldItalic', ZHE),
  afm('OtherMono', ZHE, ['IsFixedPitch true']),
];

async function facesUsed(source, fallbacks, fonts = FAMILY) {
  const postScript = await postScriptOf(source, { 'paper-fallback-fonts': fallbacks }, fonts);
  return postScript.match(/(?<=Resource: font )(?!Times|Helvetica|Courier)\S+/g).join(' ');
}

test('a fallback font gives the face of its family that matches the text', async (t) => {
  t.is(await facesUsed('Ж', 'Acme-Roman'), 'Acme-Roman');
  t.is(await facesUsed('\\s{Ж}', 'Acme-Roman'), 'Acme-B');
  t.is(await facesUsed('\\e{Ж}', 'Acme-Roman'), 'Acme-I');
  t.is(await facesUsed('\\title Ж', 'Acme-Roman'), 'Acme-B');
  t.is(await facesUsed('\\c{Ж}', 'Acme-Roman'), 'AcmeMono');
  t.is(await facesUsed('\\c Ж\n\\e b', 'Acme-Roman'), 'AcmeMono-Bold');
});

test('the named fonts are tried by pitch first, and stand in for a face that their family lacks', async (t) => {
  t.is(await facesUsed('\\c{Ж}', ['Acme-Roman', 'OtherMono']), 'OtherMono');
  t.is(await facesUsed('Ж', ['OtherMono', 'Acme-Roman']), 'Acme-Roman');
  t.is(
    await facesUsed('\\s{Ж} \\c{Ж}', 'Acme-Roman', [FAMILY[0], afm('Acme-B', [], ['FamilyName Acme Serif'])]),
    'Acme-Roman',
  );
});

for (const type of ['woff', 'woff2']) {
  const fonts = webFonts('noto-serif', ['latin', 'greek', 'cyrillic'], ['400-normal'], type);

  test(`${type}: files that share a name are one font`, async (t) => {
    t.deepEqual((await listFonts({ inputs: fonts })).names.slice(12), ['NotoSerif-Regular']);
    const postScript = await postScriptOf('a α \\u0416{Zh}', { 'paper-base-fonts': 'NotoSerif-Regular' }, fonts);
    t.is(new Set(postScript.match(/BeginResource: font \S+/g)).size, 3);
    t.regex(postScript, /\/uni0416 </);
  });

  test(`${type}: a file that is cut short or damaged is an error that names it`, async (t) => {
    const whole = fs.readFileSync(fonts[0]);
    for (const [reason, contents] of [
      [/cut short/, whole.subarray(0, -100)],
      [/damaged/, whole.subarray(0, 8)],
      [/damaged|no valid/, Buffer.from(whole).fill(0xff, 600)],
    ]) {
      const { diagnostics } = await compile({
        inputs: [
          { path: 'a.but', contents: 'a' },
          { path: 'f', contents },
        ],
        formats: ['pdf'],
      });
      t.like(diagnostics, [{ code: 'bad-font', file: 'f' }]);
      t.regex(diagnostics[0].message, reason);
    }
  });
}

test('a script that print cannot set gets one warning, where it is first printed', async (t) => {
  const font = afm('World', ['500 uni05D0', '500 uni05D1', '500 uni0628', '500 uni0915', '500 uni4E2D']);
  const source = 'Text 中\n\nand אב\n\nב \\u0628\n\n\\c क\n\n\\u0e01{ko}';
  const result = await compile({
    inputs: [{ path: 'doc.but', contents: source }, font],
    formats: ['pdf', 'ps'],
    config: { 'paper-fallback-fonts': 'World' },
  });
  t.deepEqual(placesOf(result), ['3:5 unsupported-script', '5:3 unsupported-script', '7:4 unsupported-script']);
  t.regex(result.diagnostics[0].message, /^Hebrew runs from right to left/);
});
