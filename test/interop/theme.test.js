// A whole manual in the modern theme, in Chromium.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { compile } from 'halibut-js';
import { folderWith, writeFiles } from '../support/compile.js';
import { hasCorpus, manuals } from '../support/corpus.js';
import { brokenLinks } from '../support/html.js';
import { accessibilityViolations, DESKTOP, launchChromium, PHONE, serve, visit } from './browser.js';

const [{ cwd, inputs }] = manuals('putty');
/** Places in the manual, and words that it has. */
const { PAGE, SECTION, CODE_PAGE, CODE_SECTION, CODE_TITLE, WORD, PHRASE, LEAST_LINKS } = hasCorpus
  ? {
      PAGE: 'gs.html',
      SECTION: '2.3 Logging in',
      CODE_PAGE: 'pscp.html',
      CODE_SECTION: 'pscp-usage',
      CODE_TITLE: 'PSCP Usage',
      WORD: 'keepalive',
      PHRASE: 'host key',
      LEAST_LINKS: 700,
    }
  : {
      PAGE: 'teas.html',
      SECTION: '2.2 Comparing teas',
      CODE_PAGE: 'start.html',
      CODE_SECTION: 'display',
      CODE_TITLE: 'Reading the display',
      WORD: 'kettle',
      PHRASE: 'green tea',
      LEAST_LINKS: 30,
    };
/** These need long pages, and many sections that compete for a query. */
const testOnPutty = hasCorpus ? test.serial : test.serial.skip;

let manual, browser, server;

test.before(async () => {
  manual = await compile({ inputs, cwd, formats: ['html', 'text'], config: { 'html-theme': 'modern' } });
  [browser, server] = await Promise.all([launchChromium(), serve(manual.files)]);
});

test.after.always(async () => {
  await browser?.close();
  server?.close();
});

const open = (t, url, options) => visit(t, browser, server.base + url, options);
const sidebarOf = (page) => page.getByRole('navigation', { name: 'Contents' });
const isShown = (locator) => locator.waitFor().then(() => true);

async function search(page, query) {
  await page.keyboard.press('/');
  await page.keyboard.type(query);
  await page.getByRole('option').first().waitFor();
  return page.getByRole('option').evaluateAll((options) => options.map((option) => option.getAttribute('href')));
}

test.serial('every internal link resolves, those in the sidebar and in search included', async (t) => {
  const { page } = await open(t, 'index.html');
  await search(page, WORD);
  await page.keyboard.press('Escape');
  const urls = await page.evaluate(`(() => {
    for (let toggle; (toggle = document.querySelector('nav [aria-expanded=false]')); ) toggle.click();
    const links = [...document.querySelectorAll('nav a')].map((link) => link.getAttribute('href'));
    return [...links, ...halibutTheme.entries.map(([url]) => url)];
  })()`);
  t.true(urls.length > LEAST_LINKS);
  t.deepEqual(brokenLinks(manual.files, [...urls, ...Object.values(manual.manifest.anchors)]), []);
});

testOnPutty('the sidebar, the pager and permalinks navigate, under a strict policy and a base path', async (t) => {
  const { page, errors, requests } = await open(t, 'index.html');
  const sidebar = sidebarOf(page);
  await sidebar.getByRole('button', { name: '3 Using PuTTY' }).click();
  await sidebar.getByRole('link', { name: 'Using port forwarding in SSH' }).click();
  await page.waitForURL('**/using.html#using-port-forwarding');
  t.is(await sidebar.locator('[aria-current=page]').textContent(), '3 Using PuTTY');
  t.is(await sidebar.locator('[aria-current=location]').getAttribute('href'), '#using-port-forwarding');

  await page.locator('#using-cleanup').evaluate((heading) => heading.scrollIntoView());
  t.true(await isShown(sidebar.locator('[href="#using-cleanup"][aria-current=location]')));
  await page.locator('#using-cleanup').getByRole('link').click();
  t.true(page.url().endsWith('using.html#using-cleanup'));

  await page.getByRole('link', { name: /^Previous/ }).click();
  await page.waitForURL('**/gs.html');
  t.deepEqual(errors, []);
  t.deepEqual(
    requests.filter((url) => !url.startsWith(server.base) || url.includes('search')),
    [],
  );
});

testOnPutty('search puts a section about the subject in the first three results', async (t) => {
  const { page, errors } = await open(t, PAGE);
  for (const [query, expected] of [
    ['port forwarding', 'using.html#using-port-forwarding'],
    ['host key', 'config.html#config-ssh-hostkey'],
    ['keepalive', 'config.html#config-keepalive'],
  ]) {
    t.true((await search(page, query)).slice(0, 3).includes(expected), query);
    await page.keyboard.press('Escape');
  }
  t.deepEqual(errors, []);
});

test.serial('search opens again straight after it is closed, before the focus has left it', async (t) => {
  const { page } = await open(t, PAGE);
  await search(page, WORD);
  const isOpen = await page.evaluate(`(() => {
    const dialog = document.querySelector('dialog');
    dialog.close();
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: '/', bubbles: true }));
    return dialog.open;
  })()`);
  t.true(isOpen);
});

test.serial('search works from a file, by keyboard alone, and shows snippets', async (t) => {
  const folder = folderWith(t);
  writeFiles(folder, Object.fromEntries(manual.files.map((file) => [file.path, file.contents])));
  const { page, errors } = await visit(t, browser, pathToFileURL(path.join(folder, PAGE)).href);
  const urls = await search(page, WORD);
  await page.keyboard.press('ArrowDown');
  t.regex(await page.locator('[aria-selected=true] > span mark').first().textContent(), new RegExp(`^${WORD}`, 'i'));
  await page.keyboard.press('Enter');
  await page.waitForURL(`**/${urls[1]}`);

  await page.keyboard.press('Control+k');
  await page.keyboard.type('zzzzzz');
  t.true(await isShown(page.getByText('No results')));
  t.deepEqual(errors, []);
});

test.serial('search says when it cannot be loaded, and tries again', async (t) => {
  const { page } = await open(t, PAGE);
  await page.route('**/search.js', (route) => route.abort(), { times: 1 });
  await page.keyboard.press('/');
  t.true(await isShown(page.getByText('could not be loaded')));
  await page.keyboard.press('Escape');
  t.not((await search(page, WORD)).length, 0);
});

test.serial('on a phone nothing overflows, and the sidebar folds away', async (t) => {
  const { page } = await open(t, CODE_PAGE, PHONE);
  t.is(await page.evaluate('document.documentElement.scrollWidth'), PHONE.viewport.width);
  const sidebar = sidebarOf(page);
  t.false(await sidebar.isVisible());
  await page.getByRole('button', { name: 'Menu' }).tap();
  await sidebar.getByRole('link', { name: CODE_TITLE }).tap();
  await page.waitForURL(`**/${CODE_PAGE}#${CODE_SECTION}`);
  t.false(await sidebar.isVisible());
});

test.serial('without JavaScript the menu still opens, and controls that need it are hidden', async (t) => {
  const { page } = await open(t, PAGE, { ...PHONE, javaScriptEnabled: false });
  t.is(await page.getByRole('button').count(), 1);
  await page.getByRole('button', { name: 'Menu' }).tap();
  t.true(await sidebarOf(page).getByRole('link', { name: SECTION }).isVisible());
});

test.serial('a copy button copies its code', async (t) => {
  const { page } = await open(t, CODE_PAGE, { ...DESKTOP, permissions: ['clipboard-read', 'clipboard-write'] });
  await page.locator('pre').first().hover();
  await page.getByRole('button', { name: 'Copy' }).first().click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  t.is(`${await page.evaluate('navigator.clipboard.readText()')}\n`, await page.locator('pre').first().textContent());
});

test.serial('colours follow the system, then the switch, and print is light with no furniture', async (t) => {
  const { page } = await open(t, PAGE, { ...DESKTOP, colorScheme: 'dark' });
  const isLight = async () =>
    (await page.evaluate('getComputedStyle(document.body).backgroundColor')) === 'rgb(255, 255, 255)';
  t.false(await isLight());

  await page.emulateMedia({ media: 'print' });
  t.true(await isLight());
  t.is(await page.getByRole('banner').or(sidebarOf(page)).count(), 0);
  await page.emulateMedia({ media: 'screen' });

  await page.getByRole('button', { name: 'Dark mode', pressed: true }).click();
  await page.goto(`${server.base}${CODE_PAGE}`);
  t.true(await isLight());
});

for (const colorScheme of ['light', 'dark']) {
  test.serial(`axe finds no violation in ${colorScheme} colours`, async (t) => {
    const { page } = await open(t, 'index.html', { ...DESKTOP, colorScheme });
    t.deepEqual(await accessibilityViolations(page), []);
    await page.goto(`${server.base}${CODE_PAGE}#${CODE_SECTION}`);
    t.deepEqual(await accessibilityViolations(page), []);
    await search(page, PHRASE);
    t.deepEqual(await accessibilityViolations(page), []);

    const phone = await open(t, PAGE, { ...PHONE, colorScheme });
    await phone.page.getByRole('button', { name: 'Menu' }).tap();
    t.deepEqual(await accessibilityViolations(phone.page), []);
  });
}
