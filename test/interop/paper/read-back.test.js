import fs from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { compile } from 'halibut-js';
import { destinationsOf, differenceInInk, navigationOf, pagesOf, print, run } from './tools.js';

const DEJAVU = '/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf';
const OPENTYPE = '/usr/share/fonts/opentype/urw-base35/P052-Roman.otf';
const AFM = '/usr/share/fonts/type1/urw-base35/P052-Roman.afm';

const FONTS = {
  TrueType: ['DejaVuSerif', DEJAVU],
  OpenType: ['P052-Roman', OPENTYPE],
  PFB: ['P052-Roman', AFM, '/usr/share/fonts/X11/Type1/P052-Roman.pfb'],
  'binary Type 1': ['P052-Roman', AFM, AFM.replace('.afm', '.t1')],
};
const WORDS = 'Καλημέρα Привет Zażółć gęślą jaźń office (AVA)';

const firstLineOf = (pdf) => pagesOf(pdf)[0].split('\n')[0].normalize('NFKC');

for (const [kind, [name, ...fonts]] of Object.entries(FONTS)) {
  test(`Greek, Cyrillic and Polish in a ${kind} font read back, and look the same in both formats`, async (t) => {
    const options = { fonts, config: { 'paper-base-fonts': name, 'paper-base-font-size': 18 } };
    const files = [await print(t, 'pdf', WORDS, options), await print(t, 'ps', WORDS, options)];
    for (const pdf of files) {
      t.is(firstLineOf(pdf), WORDS);
      t.regex(run('pdffonts', pdf), new RegExp(`${name} .* yes +(yes|no) +(yes|no) `));
    }
    t.true(differenceInInk(...files) < 0.05);
  });
}

for (const format of ['pdf', 'ps']) {
  test(`${format}: a fallback font supplies what the standard one lacks`, async (t) => {
    const pdf = await print(t, format, WORDS, { fonts: [DEJAVU], config: { 'paper-fallback-fonts': 'DejaVuSerif' } });
    t.is(firstLineOf(pdf), WORDS);
  });

  test(`${format}: several hundred different glyphs read back`, async (t) => {
    const range = (first, length) => String.fromCodePoint(...Array.from({ length }, (_, index) => first + index));
    const letters = range(0x100, 0x30) + range(0x400, 0x60) + range(0x1e00, 0x90);
    const source = letters.replace(/.{8}/g, '$& ');
    const pdf = await print(t, format, source, { fonts: [DEJAVU], config: { 'paper-base-fonts': 'DejaVuSerif' } });
    t.is(
      pagesOf(pdf)
        .join('')
        .replace(/[\s\d]/g, ''),
      letters,
    );
  });

  test(`${format}: links, bookmarks and destinations land on the page of their heading`, async (t) => {
    const filler = 'Some words to fill the page. '.repeat(150);
    const keywords = ['alpha', 'beta', 'gamma'];
    const sections = keywords.map((keyword) => `\\H{${keyword}} Heading ${keyword}\\I{${keyword}}\n\n${filler}\n\n`);
    const references = keywords.map((keyword) => `\\k{${keyword}}`).join(' ');
    const source = `\\title Book\n\n${references} \\W{https://example.org/(a)}{web}\n\n\\C{one} One\n\n${sections.join('')}`;
    const pdf = await print(t, format, source);

    const pages = pagesOf(pdf);
    const expected = keywords.map((keyword) => pages.findLastIndex((text) => text.includes(`Heading ${keyword}`)) + 1);
    t.is(new Set(expected).size, keywords.length);
    const { outline, links } = navigationOf(pdf);
    t.deepEqual(links[0], [...expected, 'https://example.org/(a)']);
    t.deepEqual(links[1], [3, ...expected, pages.length]);
    t.deepEqual(links.at(-1), expected);
    t.deepEqual(
      outline[0].kids[1].kids.map(({ page }) => page),
      expected,
    );
    t.deepEqual(
      keywords.map((keyword) => destinationsOf(pdf).get(keyword)),
      expected,
    );
    t.regex(run('pdfinfo', pdf), /^Title: +Book$/m);
  });

  test(`${format}: text that looks like syntax stays text`, async (t) => {
    const text = ') Tj ET (\\ %%EOF >> endstream';
    const escaped = text.replace('\\', '\\\\');
    const pdf = await print(t, format, `\\title ${escaped}\n\n\\W{)(%%EOF}{x}\n\n\\C{)(/[} ${escaped}`);
    t.is(firstLineOf(pdf), text);
    t.is(navigationOf(pdf).outline[0].title, text);
    t.deepEqual([...destinationsOf(pdf).keys()], format === 'pdf' ? [')(/['] : []);
  });

  test(`${format}: only the glyphs in use are embedded from a TrueType font`, async (t) => {
    const inputs = [{ path: 'doc.but', contents: WORDS }, DEJAVU];
    const { files } = await compile({ inputs, formats: [format], config: { 'paper-base-fonts': 'DejaVuSerif' } });
    t.true(files[0].contents.length < fs.statSync(DEJAVU).size / 20);
  });
}

for (const [kind, [name, file, ...others]] of Object.entries(FONTS)) {
  test(`a damaged ${kind} font gives files or an error, never an exception`, async (t) => {
    const whole = fs.readFileSync(file);
    const offset = fc.oneof(fc.nat(400), fc.nat(whole.length - 1));
    const damage = fc.array(fc.tuple(offset, fc.nat(255)), { minLength: 1, maxLength: 30, size: 'max' });
    const property = fc.asyncProperty(damage, async (changes) => {
      const contents = Buffer.from(whole);
      for (const [at, byte] of changes) contents[at] = byte;
      const inputs = [{ path: 'doc.but', contents: WORDS }, { path: 'font', contents }, ...others];
      const { ok, diagnostics } = await compile({
        inputs,
        formats: ['pdf', 'ps'],
        config: { 'paper-base-fonts': name },
      });
      t.is(ok, !diagnostics.some(({ severity }) => severity === 'error'));
    });
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 10) });
  });
}
