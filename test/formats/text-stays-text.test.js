// A title, a keyword, an index term, an address and the text of each addition all try to end the markup around them.
import test from 'ava';
import { compileSource, textOf } from '../support/compile.js';
import { compileHtml } from '../support/html.js';
import { png } from '../support/images.js';
import { paragraphs } from '../support/text.js';
import { readHelpFile } from './chm/read-help-file.js';
import { postScriptOf, streamsOf, withoutStrings } from './paper/printed.js';

const additionsWith = (text) =>
  paragraphs(
    `\\cfg{table}{${text}}\n\\cfg{note}{${text}}`,
    `\\caption{c${text}} ${text}\n\\th ${text}\n\\tr ${text}\\br ${text}\\footnote{${text}}`,
    `\\note{${text}} \\link{c${text}}{${text}} \\image{https://example.org/${text}}{${text}}`,
    `\\code{js}\n\\c '${text}' // ${text}`,
  );
const sourceWith = (text) =>
  paragraphs(
    `\\title ${text}`,
    `\\C{${text}} ${text}`,
    `\\i{${text}} \\k{${text}} \\W{${text}}{link}`,
    `\\U ${text}`,
    additionsWith(text),
  );

const TAG = '"><evil>';
const hasTag = (page) => /<evil|="">/.test(page);

for (const [name, settings] of Object.entries({
  HTML4: {},
  XHTML: { version: 'xhtml1.0strict' },
  HTML5: { version: 'html5' },
  'the modern theme': { theme: 'modern' },
})) {
  test(`in ${name}`, async (t) => {
    const templates = { 'template-filename': '%k.html', 'template-fragment': '%k' };
    const result = await compileHtml(sourceWith(TAG), { ...templates, ...settings });
    const pages = result.files.filter(({ path }) => path.endsWith('.html')).map(({ path }) => textOf(result, path));
    t.deepEqual(pages.filter(hasTag), []);
    t.is(pages.filter((page) => page.includes('&lt;evil&gt;')).length, 4);
  });
}

test('in the sitemaps of a CHM file', async (t) => {
  const { files } = readHelpFile((await compileSource(sourceWith(TAG), { formats: ['chm'] })).files[0].contents);
  const namesIn = (sitemap) =>
    files
      .get(sitemap)
      .toString()
      .match(/(?<="Name" VALUE=").*?(?=">)/g);
  const escaped = '&quot;&gt;&lt;evil&gt;';
  t.deepEqual(namesIn('contents.hhc'), [escaped, escaped, escaped]);
  t.deepEqual(namesIn('index.hhk'), [escaped]);
});

test('in a help project', async (t) => {
  const project = { 'mshtmlhelp-project': 'h.hhp', 'mshtmlhelp-chm': 'h.chm' };
  const result = await compileHtml('\\title a\\u000a[FILES]\\u000dsecret', project);
  t.regex(textOf(result, 'h.hhp'), /^Title=a \[FILES\] secret$/m);
});

const OPERATOR = ')/evil(';

const pdfObjectsOf = async (source, config) =>
  streamsOf((await compileSource(source, { formats: ['pdf'], config })).files[0].contents);
/** Tagged PDF also has the title in XML. */
const METADATA = /<\?xpacket begin.*?<\?xpacket end/s;

for (const theme of ['classic', 'modern']) {
  const config = { 'paper-theme': theme };

  test(`in ${theme} PDF`, async (t) => {
    const objects = await pdfObjectsOf(sourceWith(OPERATOR), config);
    for (const key of ['/Title', '/Names[', '/URI']) t.true(objects.includes(`${key}(\\)/evil\\()`), key);
    t.notRegex(withoutStrings(objects.replace(METADATA, '')), /vil/);
  });

  test(`in ${theme} PostScript`, async (t) => {
    const postScript = await postScriptOf(sourceWith(OPERATOR), config);
    for (const key of ['/Title ', '/URI\n']) t.true(postScript.includes(`${key}(\\)/evil\\()`), key);
    t.notRegex(withoutStrings(postScript), /vil/);
  });
}

test('in the tags of a PDF', async (t) => {
  const source = paragraphs(`\\title ${TAG}`, `\\W{u}{${OPERATOR}} \\image{a.png}{${OPERATOR}}`);
  const options = { formats: ['pdf'], config: { 'pdf-tagged': true }, overlay: { 'a.png': png() } };
  const objects = streamsOf((await compileSource(source, options)).files[0].contents);
  for (const key of ['/Contents', '/Alt']) t.true(objects.includes(`${key}(\\)/evil\\()`), key);
  t.true(objects.match(METADATA)[0].includes('>"&#62;&#60;evil&#62;</rdf:li>'));
});
