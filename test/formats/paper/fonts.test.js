import test from 'ava';
import { compile, listFonts } from 'halibut-js';
import { paragraphs } from '../../support/text.js';
import { afm } from './font-files.js';
import { pagesOf, postScriptOf, streamsOf } from './printed.js';

/** A Type 1 font's wrapping, around a secret that no interpreter is asked to run. */
function type1(name) {
  let key = 55665;
  const encrypted = Buffer.from('Xxxx secret mark currentfile closefile\n').map((byte) => {
    const cipher = byte ^ (key >> 8);
    key = ((key + cipher) * 52845 + 22719) % 65536;
    return cipher;
  });
  const clear = Buffer.from(`%!PS-AdobeFont-1.0: ${name}\n/FontName /${name} def\ncurrentfile eexec\n`);
  const trailer = Buffer.from(`${`${'0'.repeat(64)}\n`.repeat(8)}cleartomark\n`);
  const segment = (type, bytes) => [Buffer.from([0x80, type, bytes.length & 0xff, bytes.length >> 8, 0, 0]), bytes];
  const segments = [segment(1, clear), segment(2, encrypted), segment(1, trailer), Buffer.from([0x80, 3])];
  return {
    parts: [clear, encrypted, trailer],
    pfa: { path: 'font.pfa', contents: Buffer.from(`${clear}${encrypted.toString('hex')}\n${trailer}`) },
    pfb: { path: 'font.pfb', contents: Buffer.concat(segments.flat()) },
  };
}

const SERIF = afm(
  'Serif',
  ['250 space', '500 one', '600 A', '300 f ; L f ff', '550 ff', '700 afii10024'],
  ['KPX A afii10024 -50'],
);
const GREEK = afm('Greek', ['500 alpha', '400 uni0416', '900 u1D49C']);
const build = (source, fonts, formats = ['pdf']) =>
  compile({ inputs: [{ path: 'doc.but', contents: source }, ...fonts], formats });

test('the list has the standard faces, then those given', async (t) => {
  const { names } = await listFonts({ inputs: [SERIF, GREEK] });
  t.is(names.length, 14);
  t.deepEqual([names[0], ...names.slice(-3)], ['Courier-BoldOblique', 'Times-Roman', 'Serif', 'Greek']);
});

test('metrics give widths, kerning and ligatures', async (t) => {
  const config = { 'paper-base-fonts': 'Serif' };
  t.deepEqual(await pagesOf('AЖ ff', config, [SERIF]), [['72 758 A{afii10024} {ff}']]);
  const postScript = await postScriptOf('\\W{u}{AЖ}', config, [SERIF]);
  t.regex(postScript, /\/Rect \[72 \S+ 87 /);
  t.regex(postScript, /^%%IncludeResource: font Serif$/m);
});

test('fallback text comes before the fallback fonts, which are tried in order', async (t) => {
  const config = { 'paper-fallback-fonts': ['Serif', 'Greek'] };
  t.deepEqual(await pagesOf('\\u03b1{alpha} α Ж \u{1d49c}', config, [SERIF, GREEK]), [
    ['72 758 alpha {alpha} {afii10024} {u1D49C}'],
  ]);
});

test('a font without a space borrows one', async (t) => {
  const { diagnostics } = await build('\\cfg{paper-title-fonts}{Greek}\n\n\\title α α\\_α', [GREEK]);
  t.deepEqual(diagnostics, []);
});

test('a font may have more glyphs in use than one encoding holds', async (t) => {
  const codePoints = Array.from({ length: 300 }, (_, index) => 0x4e00 + index);
  const names = codePoints.map((codePoint) => `uni${codePoint.toString(16).toUpperCase()}`);
  const font = afm(
    'Many',
    names.map((name) => `10 ${name}`),
  );
  const pages = await pagesOf(String.fromCodePoint(...codePoints), { 'paper-fallback-fonts': 'Many' }, [font]);
  t.deepEqual(pages, [[`72 758 {${names.join('}{')}}`]]);
});

test('the third of three fonts is for strong text, and for code too if it has a fixed pitch', async (t) => {
  const fontsUsed = async (source, ...names) =>
    (await postScriptOf(source, { 'paper-base-fonts': names })).match(/(?<=IncludeResource: font )\S+/g).sort();
  t.deepEqual(await fontsUsed('\\s{a}\\c{b}', 'Times-Roman', 'Times-Roman', 'Helvetica'), [
    'Courier',
    'Helvetica',
    'Times-Roman',
  ]);
  t.deepEqual(await fontsUsed('\\c{b}', 'Times-Roman', 'Times-Roman', 'Courier-Bold'), ['Courier-Bold', 'Times-Roman']);
  t.deepEqual(await fontsUsed('\\c{b}', 'Times-Roman', 'Times-Roman', 'Courier-Bold', 'Helvetica'), [
    'Helvetica',
    'Times-Roman',
  ]);
});

test('a Type 1 font is embedded alike from PFA and PFB, before or after its metrics', async (t) => {
  const { parts, pfa, pfb } = type1('Serif');
  const source = paragraphs('\\cfg{paper-base-fonts}{Serif}', 'A');
  const { files } = await build(source, [SERIF, pfa], ['pdf', 'ps']);
  t.deepEqual((await build(source, [pfb, SERIF], ['pdf', 'ps'])).files, files);
  const [pdf, postScript] = files.map(({ contents }) => Buffer.from(contents));
  t.true(pdf.includes(parts.map((part, index) => `/Length${index + 1} ${part.length}`).join('')));
  t.true(streamsOf(pdf).includes(Buffer.concat(parts).toString('latin1')));
  t.true(postScript.includes(`%%BeginResource: font Serif\n${pfa.contents}%%EndResource`));
});

const cut = ({ path, contents }, end) => ({ path, contents: contents.subarray(0, end) });
const BROKEN = {
  'stops before': cut(SERIF, -10),
  'valid `FontName`': afm('Bad(name', ['500 A']),
  'not a number': afm('Wide', ['wide A']),
  'segments are damaged': cut(type1('Serif').pfb, 90),
  'missing or cut short': cut(type1('Serif').pfa, 90),
  'encrypted part is damaged': { path: 'a.pfa', contents: Buffer.from(`${type1('Serif').parts[0]}abcdef cleartomark`) },
  'tables are damaged': { path: 'a.ttf', contents: Buffer.from([0, 1, 0, 0, 0, 9]) },
  'has no metrics': type1('Other').pfb,
};

for (const [reason, font] of Object.entries(BROKEN)) {
  test(`a bad font is an error that names its file: ${reason}`, async (t) => {
    const { ok, diagnostics } = await build('Text', [font]);
    t.false(ok);
    t.like(diagnostics, [{ severity: 'error', file: font.path }]);
    t.true(diagnostics[0].message.includes(reason), diagnostics[0].message);
  });
}
