// The declarations for importing a document, as TypeScript reads them.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import ts from 'typescript';
import { ROLLUPS } from '../support/adapters/bundlers.js';
import { appImporting, createProject, MANUAL, REPOSITORY } from '../support/adapters/project.js';

/** The lines of `code` that fail type checking. */
function rejectedLines(project, code, ...declarations) {
  project.write({ 'check.ts': code });
  const own = project.has('tsconfig.json') ? JSON.parse(project.read('tsconfig.json')).compilerOptions : {};
  const options = { strict: true, module: 'preserve', lib: ['es5'], types: [], ...own };
  const program = ts.createProgram(
    [project.path('check.ts'), ...declarations],
    ts.convertCompilerOptionsFromJson(options).options,
  );
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ file, start }) => file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line].trim());
}

test('halibut-js/client types documents and their queries', (t) => {
  const code = `import manual, { href, toc, type TocEntry } from './manual.but';
    import { urls } from './manual.but?formats=pdf,ps';
    import print from './manual.but?formats=pdf';
    import note from './note.but?fragment';
    import loud from './MANUAL.BUT';
    export const texts: string[] = [manual.title, href('any'), urls.pdf, print.url, note, loud.url];
    export const entry: TocEntry = toc[0].children[0];
    note.title;
    href(1);`;
  t.deepEqual(rejectedLines(createProject(t), code, path.join(REPOSITORY, 'plugins/client.d.ts')), [
    'note.title;',
    'href(1);',
  ]);
});

test('dts makes a wrong keyword or format a type error, and keeps keywords as text', async (t) => {
  const project = createProject(t, {
    'app.js': appImporting('./manual.but'),
    'manual.but': `${MANUAL}\n\\C{a"; */ '\\\\} Odd\n`,
  });
  await ROLLUPS[1].build(project, { dts: true });
  const code = `import manual, { href, toc, urls } from './manual.but';
    href('intro-start'), href('a"; */ \\'\\\\'), urls.html, toc[0].keyword && manual.href(toc[0].keyword);
    href('intro-stop');
    urls.pdf;`;
  t.deepEqual(rejectedLines(project, code, path.join(REPOSITORY, 'plugins/client.d.ts')), [
    "href('intro-stop');",
    'urls.pdf;',
  ]);

  fs.utimesSync(project.path('manual.but.d.ts'), 0, 0);
  await ROLLUPS[1].build(project, { dts: true });
  t.is(fs.statSync(project.path('manual.but.d.ts')).mtimeMs, 0, 'an unchanged declaration is not rewritten');
});

test('dts serves an ES module under nodenext, if tsconfig.json allows arbitrary extensions', async (t) => {
  const project = createProject(t, {
    'app.js': appImporting('./manual.but'),
    'manual.but': MANUAL,
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions: { module: 'nodenext', allowArbitraryExtensions: true } }),
  });
  await ROLLUPS[1].build(project, { dts: true });
  const code = "import { href } from './manual.but';\nhref('intro');\nhref('outro');";
  t.deepEqual(rejectedLines(project, code), ["href('outro');"]);
});
