// Builds documents with the modern theme and opens them in a real Chromium.
import fs from 'node:fs';
import http from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import { chromium } from 'playwright-core';

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true };

/** Forbids inline script and style, `data:` URLs, and every other origin. */
const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'";
const BASE_PATH = '/some/base path/';

export function launchChromium() {
  const executablePath = process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, 'chromium'))
    .find((file) => fs.existsSync(file));
  if (!executablePath) throw new Error('chromium is not on the PATH');
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return chromium.launch({ executablePath, args });
}

/** Serves a compilation's files under a base path and a strict policy. */
export async function serve(files) {
  const byPath = new Map(files.map((file) => [BASE_PATH + file.path, file]));
  const hasImages = files.some(({ mediaType }) => mediaType.startsWith('image/'));
  const policy = hasImages ? `${POLICY}; img-src 'self'` : POLICY;
  const server = http.createServer((request, response) => {
    if (request.url === '/favicon.ico') return response.writeHead(204).end();
    const file = byPath.get(decodeURIComponent(request.url));
    response.writeHead(file ? 200 : 404, { 'content-type': file?.mediaType ?? '', 'content-security-policy': policy });
    response.end(file?.contents);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { base: `http://127.0.0.1:${server.address().port}${encodeURI(BASE_PATH)}`, close: () => server.close() };
}

/** Opens `url`, and notes each request and each error, breaches of the policy included. */
export async function visit(t, browser, url, options = DESKTOP) {
  const context = await browser.newContext(options);
  t.teardown(() => context.close());
  const page = await context.newPage();
  const requests = [];
  const errors = [];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(url);
  return { page, requests, errors };
}

export async function accessibilityViolations(page) {
  await page.evaluate(fs.readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate('axe.run({ preload: false, resultTypes: ["violations"] })');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}
