// Next.js with each of its bundlers, in development and in production.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { until } from '../../support/adapters/project.js';
import { writeFiles } from '../../support/compile.js';
import { png } from '../../support/images.js';
import { installStack } from '../support/stack.js';
import { checkLinks, editIntroduction, node, puttyProject, read, start } from '../support/webpack-family.js';

process.env.NEXT_TELEMETRY_DISABLED = '1';
const stack = await installStack(import.meta.dirname);
const NEXT = path.join(stack, 'node_modules/next/dist/bin/next');

const configWith = (options) => `import halibut from 'halibut-js/next';
  export default halibut(${options})({ basePath: '/base', turbopack: { root: ${JSON.stringify(stack)} } });`;

/** The manual is imported by a server and a client component, and the note by a server component alone. */
const APP = {
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
  'app/page.js': `import { url, href } from '../doc/manual.but';
    import note from '../note.but?formats=text';
    import fragment from '../note.but?fragment';
    import Help from './help';
    export default () => <main><a href={url} /><a href={href('pscp')} /><Help /><a href={note.url} />{fragment}</main>;`,
  'app/help.js': `'use client';
    import { href } from '../doc/manual.but?formats=html';
    export default function Help() { return <a href={href('intro')} />; }`,
  'note.but': 'A note.\n',
  'dated.but': 'Made at \\date{%s}.\n',
};

const NOTE_APP = {
  'pages/index.js': "import { url } from '../note.but'; export default function Page() { return url; }",
  'note.but': 'A note.\n',
};

async function serve(t, folder, ...args) {
  const { match, stop } = await start(t, folder, [NEXT, ...args, '-H', '127.0.0.1', '-p', '0'], /(http:\S+)[^]*Ready/);
  return { origin: match[1], stop };
}

const textAt = async (address) => (await fetch(address)).text();

async function checkPage(t, origin) {
  const page = await textAt(`${origin}/base`);
  const links = [...page.matchAll(/<a href="([^"]*)"/g)].map(([, link]) => link);
  t.is(links.length, 4, page);
  t.regex(page, /&lt;p&gt;\s*A note\./);
  t.regex(await textAt(origin + links[3]), /^A note\./);
  await checkLinks(t, origin, links.slice(0, 3));
  return links;
}

for (const bundler of ['--turbopack', '--webpack']) {
  test.serial(`${bundler}: a production build serves the manual, from a warm cache too`, async (t) => {
    const config = configWith("{ outDir: 'docs/[name]-[hash]', after: ['dated.but'] }");
    const folder = puttyProject(t, stack, { ...APP, 'next.config.mjs': config });
    for (const cache of ['cold', 'warm']) {
      fs.rmSync(path.join(folder, 'public'), { recursive: true, force: true });
      const { failed, output } = await node(folder, NEXT, 'build', bundler);
      t.false(failed, output);
      t.notRegex(output, /warning/i);
      const { origin, stop } = await serve(t, folder, 'start');
      await checkPage(t, origin);
      t.is(
        fs.readdirSync(path.join(folder, 'public/docs')).filter((name) => name.startsWith('manual')).length,
        1,
        cache,
      );
      await stop();
    }
  });

  test.serial(`${bundler}: the dev server follows an included file, through a link too`, async (t) => {
    const folder = puttyProject(t, stack, {
      ...APP,
      'next.config.mjs': configWith("{ extensions: ['halibut-js/markdown'] }"),
      'elsewhere/last.but': '\\A{last} Last\n\nLinked.\n',
    });
    fs.symlinkSync('../elsewhere', path.join(folder, 'doc/linked'));
    fs.appendFileSync(path.join(folder, 'doc/manual.but'), '\\include{linked/*.but}\n');
    const { origin } = await serve(t, folder, 'dev', bundler);
    const links = await checkPage(t, origin);
    async function after(description, condition) {
      // Next builds only what is asked for.
      await until(description, async () => condition(await textAt(`${origin}/base`)));
      // Turbopack starts to watch a loader's files only once it has ended.
      await textAt(`${origin}/base`);
    }

    editIntroduction(folder, 'An edit.');
    await after('an edit shows', async () => (await textAt(origin + links[2])).includes('An edit.'));
    const pages = () =>
      fs.readdirSync(path.join(folder, 'public/docs/manual')).filter((name) => name.endsWith('.html'));
    const last = pages().find((name) => read(folder, `public/docs/manual/${name}`).includes('Linked.'));
    writeFiles(folder, { 'elsewhere/last.but': '\\A{last} Last\n\nChanged.\n' });
    await after('a linked file shows', () => read(folder, `public/docs/manual/${last}`).includes('Changed.'));
    const count = pages().length;
    writeFiles(folder, { 'elsewhere/more.but': '\\A{more} More\n' });
    await after('a new match shows', () => pages().length === count + 1);
    fs.rmSync(path.join(folder, 'elsewhere/more.but'));
    await after('its page goes', () => pages().length === count);
    editIntroduction(folder, '\\k{nowhere}');
    await after('an error shows', (page) => /intro\.but:\d+.*nowhere/.test(page));
  });

  test.serial(`${bundler}: a fragment's image is served, and followed`, async (t) => {
    const folder = puttyProject(t, stack, {
      'next.config.mjs': configWith(''),
      'pages/index.js': `import html from '../note.but?fragment';
        export default function Page() { return <div dangerouslySetInnerHTML={{ __html: html }} />; }`,
      'note.but': 'See \\image{a.png}{A}.\n',
      'a.png': png(),
    });
    const { origin } = await serve(t, folder, 'dev', bundler);
    async function shown() {
      const [, source] = /<img src="([^"]*)"/.exec(await textAt(`${origin}/base`));
      return Buffer.from(await (await fetch(origin + source)).arrayBuffer());
    }
    t.deepEqual(await shown(), png());
    await shown();
    writeFiles(folder, { 'a.png': png({ width: 8 }) });
    await until('the new image is served', async () => png({ width: 8 }).equals(await shown()));
  });

  test.serial(`${bundler}: the bare loader says that it needs publicDir`, async (t) => {
    const folder = puttyProject(t, stack, {
      ...NOTE_APP,
      'next.config.mjs': `export default {
        turbopack: { root: ${JSON.stringify(stack)}, rules: { '*.but': { loaders: ['halibut-js/loader'], as: '*.js' } } },
        webpack: (config) => (config.module.rules.push({ test: /but$/, loader: 'halibut-js/loader' }), config),
      };`,
    });
    const { failed, output } = await node(folder, NEXT, 'build', bundler);
    t.true(failed);
    t.regex(output, /help: .*`publicDir`/);
  });
}

test.serial('--turbopack: an extension object, and two documents with one path, are errors', async (t) => {
  const folder = puttyProject(t, stack, {
    'pages/index.js': `import a from '../a/note.but'; import b from '../b/note.but';
      export default function Page() { return a.url + b.url; }`,
    'a/note.but': 'One.\n',
    'b/note.but': 'Two.\n',
    'next.config.mjs': configWith("{ extensions: [{ name: 'acme' }] }"),
  });
  t.regex((await node(folder, NEXT, 'build')).output, /Turbopack cannot pass an extension/);
  writeFiles(folder, { 'next.config.mjs': configWith('') });
  const { failed, output } = await node(folder, NEXT, 'build');
  t.true(failed);
  t.regex(output, /a.note\.but and b.note\.but both write/);
});

test.serial(
  "--turbopack: its disk cache brings back a deleted folder, with our entry or the loader's publicDir",
  async (t) => {
    const common = `root: ${JSON.stringify(stack)} }, experimental: { turbopackFileSystemCacheForBuild: true } }`;
    const loader = "{ loader: 'halibut-js/loader', options: { publicDir: 'public' } }";
    for (const config of [
      `import halibut from 'halibut-js/next'; export default halibut({ date: new Date(0) })({ turbopack: { ${common});`,
      `export default { turbopack: { rules: { '*.but': { loaders: [${loader}], as: '*.js' } }, ${common};`,
    ]) {
      const folder = puttyProject(t, stack, { ...NOTE_APP, 'next.config.mjs': config });
      for (const cache of ['cold', 'warm']) {
        const { failed, output } = await node(folder, NEXT, 'build', '--experimental-build-mode=compile');
        t.false(failed, output);
        t.true(fs.existsSync(path.join(folder, '.next/cache/turbopack')));
        t.regex(read(folder, 'public/docs/note/Contents.html'), /A note/, cache);
        fs.rmSync(path.join(folder, 'public'), { recursive: true });
      }
    }
  },
);
