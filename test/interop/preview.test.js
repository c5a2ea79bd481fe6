import test from 'ava';
import { previewing } from '../support/preview.js';
import { launchChromium, visit } from './browser.js';

const manual = (word, keyword = 'brew') =>
  `\\cfg{html-theme}{modern}\n\n\\title Tea\n\n\\C{${keyword}} Brewing\n\n${`${word} the pot.\n\n`.repeat(200)}`;

test('an open page follows edits where it stands, and shows errors until they are fixed', async (t) => {
  const browser = await launchChromium();
  t.teardown(() => browser.close());
  const { address, rebuilt } = await previewing(t, { 'a.but': '\\oops\n' });
  const { page } = await visit(t, browser, address);
  page.setDefaultTimeout(120_000);
  const overlay = page.locator('pre[role=alert]');
  t.regex(await overlay.textContent(), /unknown command `\\oops`/);

  await rebuilt('a.but', manual('Warm'));
  await page
    .locator('main')
    .getByRole('link', { name: /Brewing/ })
    .first()
    .click();
  await page.waitForURL(/brew\.html/);
  await page.evaluate("scrollTo({ top: 1500, behavior: 'instant' })");

  await rebuilt('a.but', `${manual('Warm')}\\k{<lost>}\n`);
  t.regex(await overlay.textContent(), /\| \\k\{<lost>\}\n.*\^/);
  t.is(await page.getByText('Warm the pot.').count(), 200);

  await rebuilt('a.but', manual('Rinse'));
  await page.getByText('Rinse the pot.').first().waitFor();
  await page.waitForFunction('scrollY === 1500');
  t.is(await overlay.count(), 0);

  await rebuilt('a.but', manual('Rinse', 'steep'));
  await page.waitForURL((url) => !url.pathname.includes('brew'));
  t.is(await page.title(), 'Tea');
});
