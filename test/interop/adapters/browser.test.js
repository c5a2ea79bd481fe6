// A real Chromium follows links from built apps, and watches Vite's dev server at work.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import test from 'ava';
import halibut from 'halibut-js/vite';
import { createServer } from 'vite';
import { BUNDLERS } from '../../support/adapters/bundlers.js';
import { createProject, MANUAL, REPOSITORY } from '../../support/adapters/project.js';
import { launchChromium } from '../browser.js';

const APP = `import { href, title } from './the manual é.but';
  Object.assign(document.querySelector('a'), { href: href('intro-start'), textContent: title });`;
const SOURCES = { 'app.js': APP, 'the manual é.but': `\\cfg{html-leaf-level}{1}\n\n${MANUAL}` };
const pageLoading = (script) => `<!doctype html><a>Loading</a><script type="module" src="${script}"></script>`;

let browser;
test.before(async () => (browser = await launchChromium()));
test.after.always(() => browser?.close());

async function open(t, url) {
  const page = await browser.newPage();
  t.teardown(() => page.close());
  await page.goto(url);
  return page;
}

/** The heading that the address points at. */
const targetOf = (page) => page.locator('css=:is(h1, h2, h3):is(:target, :has(:target))').innerText();

for (const tool of BUNDLERS) {
  test.serial(`${tool.name}: href() leads to the section, with the site in a subfolder`, async (t) => {
    const project = createProject(t, SOURCES);
    await tool.build(project);
    const files = { ...project.tree('dist'), 'app/route': pageLoading('/site/app.mjs') };
    const server = http.createServer(({ url }, response) => {
      const file = files[decodeURIComponent(url).replace('/site/', '')];
      response
        .writeHead(file ? 200 : 404, { 'Content-Type': url.endsWith('.mjs') ? 'text/javascript' : 'text/html' })
        .end(file);
    });
    t.teardown(() => server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');

    const page = await open(t, `http://127.0.0.1:${server.address().port}/site/app/route`);
    await page.getByText('The Manual').click();
    t.regex(await targetOf(page), /1\.1 Getting started/);
  });
}

test.serial("Vite's dev server reloads the app and the pages, and shows errors in its overlay", async (t) => {
  const project = createProject(t, {
    ...SOURCES,
    'index.html': pageLoading('/app.js'),
    'the manual é.but': '\\include{part.but}\n',
    'part.but': MANUAL,
  });
  const config = { root: project.dir, base: '/app/', configFile: false, logLevel: 'silent' };
  const server = await createServer({ ...config, plugins: [halibut()], server: { host: '127.0.0.1', port: 0 } });
  t.teardown(() => server.close());
  await server.listen();
  const [app, docs] = [await open(t, server.resolvedUrls.local[0]), await open(t, server.resolvedUrls.local[0])];
  const isConnected = docs.waitForEvent(
    'console',
    (message) => message.text().includes('connected') && docs.url().includes('/docs/'),
  );
  await docs.getByText('The Manual').click();
  t.regex(await targetOf(docs), /Getting started/);
  await isConnected;

  project.write({ 'part.but': `${MANUAL}\n\\k{lost}\n` });
  for (const page of [app, docs]) t.regex(await page.locator('vite-error-overlay .message-body').innerText(), /lost/);

  project.write({ 'part.but': MANUAL.replace('The Manual', 'A New Title').replace('Getting started', 'Setting out') });
  await app.getByText('A New Title').waitFor();
  await docs.getByRole('heading', { name: 'Setting out' }).waitFor();
  for (const page of [app, docs]) t.is(await page.locator('vite-error-overlay').count(), 0);
});

test.serial('the demonstration builds three apps whose Help links work from the disk', async (t) => {
  const output = execFileSync(process.execPath, [path.join(REPOSITORY, 'scripts/demo.js')], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
  const addresses = output.match(/file:\S+index\.html/g);
  t.is(addresses.length, 3);
  for (const address of addresses) {
    t.teardown(() => fs.rmSync(new URL(address.replace(/(dist\/)?index\.html$/, 'dist')), { recursive: true }));
    const page = await open(t, address);
    await page.getByRole('link', { name: 'Help' }).click();
    t.regex(await targetOf(page), /Changing the bell/);
  }
});
