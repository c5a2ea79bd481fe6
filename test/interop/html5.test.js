// HTML5 has no oracle, so generated documents are checked for links that resolve and tags that nest.
import test from 'ava';
import { compile } from 'halibut-js';
import { brokenLinks } from '../support/html.js';
import { encode, generate } from './generator/document.js';

const VOID_ELEMENTS = new Set(['meta', 'link', 'br', 'hr', 'path']);

function firstMisnestedTag(html) {
  const open = [];
  for (const [tag, slash, name] of html.matchAll(/<(\/?)(\w+)[^>]*>/g)) {
    if (VOID_ELEMENTS.has(name)) continue;
    if (slash ? open.pop() !== name : name === 'a' && open.includes('a')) return tag;
    if (!slash) open.push(name);
  }
  return open.pop();
}

for (const [name, format, setting] of [
  ['HTML5', 'html', ['html-version', 'html5']],
  ['the modern theme', 'html', ['html-theme', 'modern']],
  ['a fragment', 'html-fragment', ['html-version', 'html4']],
]) {
  test(`in ${name}, links resolve and tags nest`, async (t) => {
    const settings = (random) => [
      setting,
      ['html-leaf-level', random.int(0, 4)],
      ['html-leaf-contains-contents', random.chance(0.5)],
      ['html-restrict-charset', random.pick(['ASCII', 'UTF-8'])],
    ];
    for (let seed = 1; seed <= 100; seed++) {
      const { sources, config } = generate(seed, { settings });
      const inputs = sources.map((source, at) => ({ path: `${at}.but`, contents: encode(source) ?? source }));
      const { ok, files, manifest } = await compile({ inputs, config, formats: [format] });
      t.true(ok, `seed ${seed}`);
      // The generator's own addresses lead nowhere.
      const isOurs = (link) => !sources.some((source) => source.includes(`\\W{${link.split(': ')[1]}}`));
      t.deepEqual(brokenLinks(files, Object.values(manifest.anchors)).filter(isOurs), [], `seed ${seed}`);
      for (const { path, contents } of files.filter((file) => file.mediaType === 'text/html')) {
        t.is(firstMisnestedTag(Buffer.from(contents).toString()), undefined, `seed ${seed}, ${path}`);
      }
    }
  });
}
