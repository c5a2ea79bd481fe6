// What every framework on Vite must do, with its base at `/sub`: publish a manual that only server code imports, one
// that a component imports, and a named one.
import path from 'node:path';
import { crawl } from './links.js';
import { checkManual } from './site.js';
import { addPuttyManual, projectIn } from './stack.js';

export const OPTIONS = JSON.stringify({
  config: { 'html-theme': 'modern' },
  documents: { named: { inputs: ['src/named.but'] } },
});

const small = (word) => `\\title ${word}\n\n\\C{intro} Introduction\n\nThe word is ${word}.\n`;

export function frameworkProject(t, stack, files) {
  const folder = projectIn(t, stack, {
    'package.json': '{ "type": "module" }',
    'src/guide.but': small('flounder'),
    'src/named.but': small('plaice'),
    ...files,
  });
  addPuttyManual(path.join(folder, 'src/doc'));
  return folder;
}

/** Checks the links `manual` and `guide` of the page at `address`. */
export async function checkPage(t, address) {
  const html = await (await fetch(address)).text();
  t.notRegex(html, /halibut\.css|--halibut/);
  const link = (id) => new URL(new RegExp(`id="${id}" href="(.*?)"`).exec(html)?.[1] ?? t.fail(html), address);
  t.regex(link('manual').href, /\/sub\/docs\/manual\/.*#/);
  const files = await checkManual(t, link('manual'));
  t.true(files.some((file) => file.endsWith('.css')));
  const named = link('guide').href.replace('/guide/', '/named/');
  t.deepEqual((await crawl([link('guide')], (page) => page.includes('flounder'))).dead, []);
  t.deepEqual((await crawl([named], (page) => page.includes('plaice'))).dead, []);
}
