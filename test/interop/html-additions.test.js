// What Halibut lacks, in validators, 7-Zip and Chromium.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { AWKWARD, compileWithImages, IMAGES } from '../support/additions.js';
import { folderWith } from '../support/compile.js';
import { brokenLinks } from '../support/html.js';
import { accessibilityViolations, launchChromium, PHONE, serve, visit } from './browser.js';

const DTDS = '/usr/share/xml/w3c-sgml-lib/schema/dtd';
const SGML = ['onsgmls', '-s', '-c', `${DTDS}/sgml.soc`];
const XML = ['xmllint', '--noout', '--nonet', '--valid', '-'];
const VALIDATORS = {
  'html3.2': SGML,
  html4: SGML,
  'iso-html': SGML,
  'xhtml1.0transitional': XML,
  'xhtml1.0strict': XML,
};

for (const [version, [command, ...args]] of Object.entries(VALIDATORS)) {
  test(`pages are valid ${version}`, async (t) => {
    const { files } = await compileWithImages(t, AWKWARD, { formats: ['html'], config: { 'html-version': version } });
    const validate = (input) => spawnSync(command, args, { input, encoding: 'utf8' });
    const pages = files.filter(({ mediaType }) => mediaType === 'text/html');
    for (const { path, contents } of pages) t.like(validate(contents), { status: 0, stderr: '' }, path);
    t.not(validate(String(pages[0].contents).replace('<p>', '<p tabindex="0">')).status, 0);
  });
}

test('a CHM file holds its images and its stylesheet', async (t) => {
  const [chm, ...others] = (await compileWithImages(t, AWKWARD, { formats: ['chm'] })).files;
  t.deepEqual(others, []);
  const cwd = folderWith(t, { 'a.chm': chm.contents });
  execFileSync('7z', ['x', 'a.chm'], { cwd });
  const files = fs
    .readdirSync(cwd, { recursive: true })
    .filter((name) => /\.(html|css|png|svg)$/.test(name))
    .map((name) => ({ path: name, contents: fs.readFileSync(path.join(cwd, name)) }));
  t.deepEqual(brokenLinks(files), []);
  t.true(files.some(({ path }) => path === 'assets/halibut.css'));
  t.true(files.some(({ contents }) => contents.equals(IMAGES['wide.png'])));
});

let browser;
test.before(async () => (browser = await launchChromium()));
test.after.always(() => browser?.close());

async function open(t, config, options) {
  const { files } = await compileWithImages(t, AWKWARD, {
    formats: ['html'],
    config: { 'html-leaf-level': 1, ...config },
  });
  const server = await serve(files);
  t.teardown(server.close);
  return visit(t, browser, `${server.base}one.html`, options);
}

const colourOf = (locator) =>
  locator.first().evaluate((node) => node.ownerDocument.defaultView.getComputedStyle(node).color);

for (const [look, config, colorScheme, keyword] of [
  ['classic', { 'html-version': 'html5' }, 'dark', 'rgb(180, 35, 74)'],
  ['modern', { 'html-theme': 'modern' }, 'light', 'rgb(180, 35, 74)'],
  ['modern', { 'html-theme': 'modern' }, 'dark', 'rgb(255, 143, 163)'],
]) {
  test.serial(`a ${look} page is accessible on a ${colorScheme} phone, where only its table scrolls`, async (t) => {
    const { page, errors } = await open(t, config, { ...PHONE, colorScheme });
    t.is(await colourOf(page.locator('.halibut-keyword')), keyword);
    // A classic page lets its code run past the edge, as Halibut's do.
    if (look === 'classic') await page.locator('pre').evaluate((node) => node.remove());
    t.is(await page.evaluate('document.documentElement.scrollWidth'), PHONE.viewport.width);
    t.deepEqual(await accessibilityViolations(page), []);

    const [half, whole] = await Promise.all([/quarters/, 'wide'].map((alt) => page.getByAltText(alt).boundingBox()));
    t.true(Math.abs(half.width * 2 - whole.width) < 1 && Math.abs(half.width - half.height * 1.5) < 1);

    const table = page.getByRole('group', { name: 'Table 1.1' });
    await table.press('ArrowRight');
    t.true(
      await table.evaluate((node) => node.scrollLeft > 0 || new Promise((done) => (node.onscroll = () => done(true)))),
    );
    t.deepEqual(errors, []);
  });
}

test.serial('a footnote leads both ways, and search finds words in every addition', async (t) => {
  const { page } = await open(t, { 'html-theme': 'modern' });
  await page.locator('sup a').last().click();
  t.regex(await page.locator(':target').innerText(), /^Third\./);
  await page.locator(':target').getByLabel('Back to the text').click();
  t.is(await page.locator(':target').innerText(), '3');

  await page.keyboard.press('/');
  await page.keyboard.type('remark caption quarters celled script mind within');
  t.regex(await page.getByRole('option').getAttribute('href'), /one\.html#one$/);
});
