// What importing a document gives, in every bundler.
import fs from 'node:fs';
import test from 'ava';
import { BUNDLERS } from '../support/adapters/bundlers.js';
import { appImporting, createProject, MANUAL } from '../support/adapters/project.js';

const contentsAt = (url) => fs.readFileSync(new URL(url), 'utf8');

for (const tool of BUNDLERS) {
  const it = (title, files, body) =>
    test.serial(`${tool.name}: ${title}`, (t) => {
      const project = createProject(t, { 'app.js': appImporting('./manual.but'), 'manual.but': MANUAL, ...files });
      return body(t, project, async (options) => {
        const { errors, warnings } = await tool.build(project, options);
        t.deepEqual({ errors, warnings }, { errors: '', warnings: '' });
        return project.import('dist/app.mjs');
      });
    });

  it('exports the title, URLs, contents and href', {}, async (t, project, run) => {
    const { manual, ...named } = await run({ formats: ['html', 'text'] });
    const at = (file) => project.url('dist/docs/manual/') + file;
    const section = { keyword: 'intro-start', number: '1.1', title: 'Getting started', children: [] };
    t.deepEqual(manual, {
      title: 'The Manual',
      url: at('Contents.html'),
      urls: { html: at('Contents.html'), text: at('output.txt') },
      toc: [
        {
          keyword: 'intro',
          number: '1',
          title: 'Introduction',
          url: at('Chapter1.html#C1'),
          children: [{ ...section, url: at('Section1.1.html#S1.1') }],
        },
        { keyword: 'usage', number: '2', title: 'Usage', url: at('Chapter2.html#C2'), children: [] },
      ],
      href: named.href,
    });
    t.deepEqual(named, manual);
    t.is(manual.href('intro-start'), at('Section1.1.html#S1.1'));
    t.throws(() => manual.href('constructor'), { message: /Unknown keyword "constructor"/ });
    t.deepEqual(project.list('dist'), [
      'app.mjs',
      ...['Chapter1.html', 'Chapter2.html', 'Contents.html', 'Section1.1.html', 'output.txt'].map(
        (file) => `docs/manual/${file}`,
      ),
    ]);
  });

  it(
    '?fragment is a string and emits nothing; ?formats= picks formats',
    {
      'note.but': 'A \\e{café} </script>.\n',
      'app.js': `export { default as note } from './note.but?fragment';
        export { default as print } from './manual.but?formats=text,man';
        export { default as again } from './manual.but?formats=text';`,
    },
    async (t, project, run) => {
      const { note, print, again } = await run();
      t.regex(note, /^<p>\s*A <em>café<\/em> &lt;\/script&gt;\.\s*<\/p>\s*$/);
      t.deepEqual(Object.keys(print.urls), ['text', 'man']);
      t.is(print.href('usage'), again.url);
      t.deepEqual(project.list('dist'), ['app.mjs', 'docs/manual/output.1', 'docs/manual/output.txt']);
    },
  );

  it(
    'text stays text, and __proto__ is a keyword like any other',
    {
      'manual.but': '\\title `$\\{x\\}` \'"\\\\ */ </script>\\u2028$&\n\n\\C{__proto__} A");throw 1;//\n\n\\C{a"b} B\n',
    },
    async (t, project, run) => {
      const { title, toc, href } = await run({ config: { 'html-output-charset': 'UTF-8' } });
      t.is(title, '`${x}` \'"\\ */ </script>\u2028$&');
      t.is(toc[0].title, 'A");throw 1;//');
      t.deepEqual([href('__proto__'), href('a"b')], [toc[0].url, toc[1].url]);
    },
  );

  it(
    'names with spaces, #, % and accents, and .BUT, give working URLs',
    {
      'app.js': appImporting('./mön %41 (1)/a #b%20 [id] é.BUT'),
      'mön %41 (1)/a #b%20 [id] é.BUT': `\\cfg{text-filename}{50% b.txt}\n\n${MANUAL}`,
    },
    async (t, project, run) => {
      const { url, href } = await run({ formats: ['text', 'html'], outDir: 'docs/[dir]/[name]' });
      t.regex(url, /\/docs\/m%C3%B6n%20%2541%20\(1\)\/.*\/50%25%20b\.txt$/);
      t.regex(contentsAt(url), /The Manual/);
      t.regex(contentsAt(href('usage')), /Use it/);
    },
  );

  it('[hash] changes with the output, and only with it', {}, async (t, project, run) => {
    const options = { formats: ['html', 'text'], outDir: 'help\\[format]\\[name]-[hash]' };
    const { urls } = await run(options);
    t.regex(urls.html, /\/dist\/help\/html\/manual-[0-9a-f]{8}\/Contents\.html$/);
    t.regex(contentsAt(urls.text), /Use it/);
    project.write({ 'manual.but': `\\# A comment.\n\n${MANUAL}` });
    t.deepEqual((await run(options)).urls, urls);
    project.write({ 'manual.but': `${MANUAL}\nMore.\n` });
    t.not((await run(options)).urls.html, urls.html);
  });

  it('links from one format to another follow outDir', {}, async (t, project, run) => {
    for (const outDir of ['[format]/[name]', '[hash]/[format]', '[format]-[hash]', '[hash]-[format]']) {
      const { urls } = await run({ formats: ['html', 'pdf'], config: { 'html-theme': 'modern' }, outDir });
      const [, link] = /href="([^"]*\.pdf)"/.exec(contentsAt(urls.html));
      t.is(new URL(link, urls.html).href, urls.pdf);
    }
  });

  it('publicPath and emit: false give the URLs without the files', {}, async (t, project, run) => {
    const { url } = await run({ publicPath: 'https://cdn.example/v1', emit: false });
    t.is(url, 'https://cdn.example/v1/docs/manual/Contents.html');
    t.deepEqual(project.list('dist'), ['app.mjs']);
  });

  it(
    'before and after surround imported and named documents',
    {
      'macros.but': '\\define{product} Plaice\n',
      'manual.but': 'About \\product \\version.\n',
      'tool.but': '\\product \\version \\edition.\n',
    },
    async (t, project, run) => {
      await run({
        formats: ['text'],
        define: { version: '-2' },
        config: { 'text-indent': 0 },
        before: ['macros.but'],
        after: [{ path: 'end.but', contents: 'The end.\n' }],
        documents: {
          tool: {
            inputs: ['tool.but'],
            outDir: 'share',
            define: { edition: 'Pro' },
            config: { 'text-filename': 'tool.txt' },
          },
        },
      });
      t.is(project.read('dist/docs/manual/output.txt'), 'About Plaice -2.\n\nThe end.\n\n');
      t.is(project.read('dist/share/tool.txt'), 'Plaice -2 Pro.\n\nThe end.\n\n');
    },
  );

  it("an extension's format is emitted and listed in urls", {}, async (t, project, run) => {
    const outline = { render: ({ sections }) => [{ path: 'outline.txt', contents: `${sections.length} sections` }] };
    const { urls } = await run({ formats: ['html', 'outline'], extensions: [{ name: 'acme', formats: { outline } }] });
    t.is(contentsAt(urls.outline), '3 sections');
  });
}
