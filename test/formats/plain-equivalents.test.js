import test from 'ava';
import { compileSource, placesOf, textOf } from '../support/compile.js';

const TYPED = 'Wait 1–3\xa0minutes — it’s “ﬁne”… re\xadad\u2009on\u2011line';

async function build(source, format, config = {}) {
  const result = await compileSource(source, { formats: [format], config });
  const text = result.files.map(({ contents }) => Buffer.from(contents).toString('latin1')).join('');
  return { text, places: placesOf(result) };
}

const CASES = {
  text: [{}, `Wait 1-3 minutes -- it's "fine"... read on-line`],
  info: [{}, `Wait 1-3 minutes -- it's "fine"... read on-line`],
  man: [{}, `Wait 1-3\\ minutes \\(em it's "fine"... read on-line`],
  html: [{ 'html-restrict-charset': 'ASCII' }, `Wait 1-3&#160;minutes -- it's "fine"... read on-line`],
  winhelp: [{}, 'Wait 1\x963\xa0minutes \x97 it\x92s \x93fine\x94\x85 re\xadad on-line'],
};

for (const [format, [config, expected]] of Object.entries(CASES)) {
  test(`${format} gives typed punctuation its plain equivalent, with no warning`, async (t) => {
    const { text, places } = await build(TYPED, format, config);
    t.true(text.includes(expected), text);
    t.deepEqual(places, []);
  });

  test(`in ${format}, an author's fallback wins over the equivalent`, async (t) => {
    const { text } = await build('a\\u2011{TO}b\u2011c', format, config);
    t.regex(text, /a.{0,9}TO.{0,9}b.{0,9}(?:-|\\\(hy).{0,9}c/s);
  });
}

test('as in Halibut, `\\u` has its fallback or nothing', async (t) => {
  t.deepEqual(await build('a\\u2013z', 'text', { 'text-indent': 0 }), {
    text: 'az\n\n',
    places: ['1:2 missing-character'],
  });
});

test('what the output holds stays as it was typed', async (t) => {
  const source = `${TYPED} e\u0301`;
  t.is(textOf(await compileSource(source, { config: { 'text-charset': 'UTF-8' } })).trim(), source);
});

test('no line breaks at what stands in for a no-break space or hyphen', async (t) => {
  const config = { 'text-width': 6, 'text-indent': 0 };
  t.is(
    (await build('aa 10\xa0mm b\u2011c\u2011d\u2011e f\xa0g-hhhh', 'text', config)).text,
    'aa\n10 mm\nb-c-d-e\nf g-\nhhhh\n\n',
  );
});

test('an ellipsis that starts a line of a man page is not a request', async (t) => {
  t.regex((await build('…and\n\n\\c …more', 'man')).text, /^\\&\.\.\.and\n.*^\\&\.\.\.more/ms);
});

for (const [format, charset] of [
  ['text', 'latin1'],
  ['text', 'ASCII'],
  ['text', 'EUC-KR'],
  ['man', 'latin1'],
  ['info', 'latin1'],
  ['winhelp'],
]) {
  test(`decomposed accents give what composed ones do in ${format} ${charset ?? ''}`, async (t) => {
    const source = '\\C{a} Résumé\n\nCafé \\i{thé} 한글\n\n\\c naïve';
    const config = charset ? { [`${format}-charset`]: charset } : {};
    t.is((await build(source.normalize('NFD'), format, config)).text, (await build(source, format, config)).text);
  });
}

test("HTML Help's titles get equivalents, and search gets words as they are typed", async (t) => {
  const project = { 'html-mshtmlhelp-project': 'a.hhp', 'html-mshtmlhelp-chm': 'a.chm' };
  t.regex((await build('\\title On\u2011line the\u0301\n\nx', 'html', project)).text, /^Title=On-line th\xe9$/m);
  const { files } = await compileSource('Re\u0301sume\u0301 of\xadﬁce', {
    formats: ['html'],
    config: { 'html-theme': 'modern' },
  });
  t.regex(Buffer.from(files.find(({ path }) => path.includes('search')).contents).toString(), /R\xe9sum\xe9 office/);
});
