// An image is an asset of the bundle, in every tool.
import { fileURLToPath } from 'node:url';
import fs from 'node:fs';
import test from 'ava';
import { createServer } from 'vite';
import markdown from 'halibut-js/markdown';
import halibut from 'halibut-js/vite';
import { BUNDLERS, esbuild, WEBPACKS } from '../support/adapters/bundlers.js';
import { GULPS } from '../support/adapters/gulps.js';
import { createProject, until } from '../support/adapters/project.js';
import { png } from '../support/images.js';

const [FIRST, SECOND] = [png(), png({ width: 8 })];
const FILES = {
  'app.js': "export { url } from './manual.but';\nexport { default as note } from './note.but?fragment';\n",
  'manual.but': '\\C{a} A\n\n\\image{shots/a #1.png}{One}\n\n\\C{b} B\n\n\\image{shots/a #1.png}{Again}\n',
  'note.but': 'See \\image{shots/a #1.png}{One}.\n',
  'shots/a #1.png': FIRST,
};

const sourcesIn = (html) => [...html.matchAll(/<img [^>]*?src="([^"]*)"/g)].map(([, source]) => source);
const imagesIn = (names) => names.filter((name) => name.endsWith('.png'));
const bytesAt = (source, base) => fs.readFileSync(fileURLToPath(new URL(source, base)));

/** The bytes that the built manual and the built fragment lead to. */
async function shown(project) {
  const { note } = await project.import('dist/app.mjs');
  const page = 'dist/docs/manual/Chapter2.html';
  return [bytesAt(sourcesIn(project.read(page))[0], project.url(page)), bytesAt(sourcesIn(note)[0])];
}

for (const bundler of BUNDLERS) {
  test.serial(`${bundler.name}: an image is emitted once, awaited while missing, and followed`, async (t) => {
    const project = createProject(t, FILES);
    let last;
    t.teardown(await bundler.watch(project, { outDir: 'docs/manual' }, (report) => (last = report)));
    await until('the first build', () => last);
    t.is(last.errors, '');
    t.is(imagesIn(project.list('dist')).length, 1);
    t.deepEqual(await shown(project), [FIRST, FIRST]);

    project.remove('shots/a #1.png');
    await until('the image is missed', () => last.errors.includes('there is no such file'));
    project.write({ 'shots/a #1.png': SECOND });
    await until('the build recovers', () => last.errors === '');
    t.deepEqual(await shown(project), [SECOND, SECOND]);
  });
}

test.serial("webpack's plugin follows the image of a named document", async (t) => {
  const project = createProject(t, { ...FILES, 'app.js': '' });
  let last;
  const documents = { manual: { inputs: ['manual.but'] } };
  t.teardown(await WEBPACKS[0].watch(project, { documents }, (report) => (last = report)));
  const emitted = () => imagesIn(last?.files ?? []).map((name) => project.tree('dist')[name]);
  await until('the first build', () => last);
  t.deepEqual(emitted(), [FIRST]);
  project.write({ 'shots/a #1.png': SECOND });
  await until('the new image is emitted', () => emitted()[0].equals(SECOND));
  t.deepEqual(emitted(), [SECOND]);
});

test("a format that leads to another's image is not a file to be moved alone", async (t) => {
  const project = createProject(t, { ...FILES, 'app.js': "export { urls } from './manual.but';" });
  const { files } = await esbuild.build(project, { formats: ['html', 'markdown', 'text'], extensions: [markdown] });
  t.is(imagesIn(files).length, 1);
  const movable = project.read('dist/app.mjs').match(/(?<=new URL\("\.\/docs\/manual\/)[^"?]+/g);
  t.deepEqual(movable, ['output.txt']);
});

test('a fragment escapes its addresses, and leaves alone text that looks like one', async (t) => {
  const project = createProject(t, { ...FILES, 'app.js': "export { default } from './note.but?fragment';" });
  const [image] = (await esbuild.build(project)).files.filter((name) => name.startsWith('docs/'));
  const own = image.slice('docs/note/'.length);
  const typed = `<img src="${own}"> src="${own}"`;
  project.write({ 'note.but': `\\image{shots/a #1.png}{${typed}} ${typed} \\W{${own}}{x}\n\n\\c ${typed}\n` });
  project.remove('dist');
  const { files } = await esbuild.build(project, { publicPath: '/a&b"/', emit: false });
  const { default: html } = await project.import('dist/app.mjs');
  t.deepEqual(files, ['app.mjs']);
  t.deepEqual(sourcesIn(html), [`/a&amp;b&quot;/${image}`]);
  t.is(html.split('docs/note/').length, 2);
  t.is(html.split(own).length - 1, 8);
});

test.serial("Vite's dev server serves a fragment's image, and follows it", async (t) => {
  const project = createProject(t, FILES);
  const server = await createServer({
    ...{ root: project.dir, base: '/app/', configFile: false, logLevel: 'silent', plugins: [halibut()] },
    server: { host: '127.0.0.1', port: 0 },
  });
  t.teardown(() => server.close());
  await server.listen();
  async function served() {
    const [source] = sourcesIn((await server.ssrLoadModule('/app.js')).note);
    const response = await fetch(new URL(source, server.resolvedUrls.local[0]));
    return [response.headers.get('content-type'), Buffer.from(await response.arrayBuffer())];
  }
  t.deepEqual(await served(), ['image/png', FIRST]);
  await until('the image is watched', () => server.watcher.getWatched()[project.path('shots')]?.length);
  project.write({ 'shots/a #1.png': SECOND });
  await until('the new image is served', async () => SECOND.equals((await served())[1]));
});

test.serial('Gulp gives out an image once, and the new one on its next run', async (t) => {
  const project = createProject(t, FILES);
  for (const contents of [FIRST, SECOND]) {
    project.write({ 'shots/a #1.png': contents });
    const files = await GULPS[1].run(project, 'manual.but');
    const images = imagesIn(files.map((file) => file.relative));
    t.deepEqual(
      images.map((name) => project.tree('dist')[name]),
      [contents],
    );
  }
});
