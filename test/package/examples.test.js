// Runs the documentation's examples of the API and the language, exactly as they are shown.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { createProject, MANUAL, REPOSITORY } from '../support/adapters/project.js';
import { compileSource, textOf } from '../support/compile.js';

function blocksOf(page, language) {
  const blocks = fs.readFileSync(path.join(REPOSITORY, page), 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

const runModule = (project, code) =>
  promisify(execFile)(process.execPath, ['--input-type=module', '-e', code], { cwd: project.dir });

/** The result of the `compile()` that ends an example, as the text of its files. */
async function outputOf(project, code) {
  const printing = `${code.replace(/^await /m, 'const { files } = await ')}
    for (const { contents } of files) process.stdout.write(contents);`;
  return (await runModule(project, printing)).stdout;
}

for (const page of ['README.md', 'docs/writing.md', 'docs/theme.md']) {
  test(`${page}: each document compiles without a diagnostic`, async (t) => {
    for (const source of blocksOf(page, 'but')) {
      t.deepEqual((await compileSource(source, { formats: ['html', 'text'] })).diagnostics, [], source);
    }
  });
}

test('docs/api.md: the example writes a manual', async (t) => {
  const project = createProject(t, { 'manual.but': MANUAL });
  t.is((await runModule(project, blocksOf('docs/api.md', 'js')[0])).stderr, '');
  t.regex(project.read('out/Chapter2.html'), /Use it\./);
  t.regex(project.read('out/output.pdf'), /^%PDF/);
});

test('docs/extensions.md: each part of the example works', async (t) => {
  const project = createProject(t, { 'acme.mjs': blocksOf('docs/extensions.md', 'js')[0] });
  const { default: acme } = await project.import('acme.mjs');
  const result = await compileSource(`${MANUAL}\n\\example{Wait... see \\bug{7}.}\n`, {
    formats: ['html', 'outline'],
    extensions: [acme],
    config: { 'html-version': 'html5', 'html-leaf-level': 0, 'outline-bullet': '*' },
  });
  t.deepEqual(result.diagnostics, []);
  t.regex(textOf(result), /Example 1[^]*Wait… see <a href="https:\/\/example\.org\/bugs\/7">bug 7<\/a>/);
  t.is(textOf(result, 'outline.txt'), '* Introduction\n* Getting started\n* Usage\n');
  t.regex(textOf(result, result.files.find((file) => file.path.endsWith('.css')).path), /small-caps/);
});

test('docs/markdown.md: the example gives Markdown', async (t) => {
  const project = createProject(t, { 'manual.but': MANUAL });
  t.regex(await outputOf(project, blocksOf('docs/markdown.md', 'js')[0]), /^# The Manual$/m);
});

test('docs/snippet.md: the example shows the region alone', async (t) => {
  const [code, client] = blocksOf('docs/snippet.md', 'js');
  const project = createProject(t, { 'src/client.js': client, 'doc/manual.but': blocksOf('docs/snippet.md', '')[0] });
  const html = (await outputOf(project, code)).replace(/<\/?span[^>]*>/g, '');
  t.regex(html, /<code class="language-js">const socket = connect\(host, port\);\n<\/code>/);
});
