import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { workspace } from '../support/command.js';
import { importSource } from '../support/source.js';

const { OPTION_GROUPS } = await importSource('src/cli/options.ts');

const inPackage = (name) => path.join(import.meta.dirname, '../..', name);
const read = (name) => fs.readFileSync(inPackage(name), 'utf8');

const OPTIONS = Object.values(OPTION_GROUPS).flatMap((options) => options.flatMap(({ names }) => names));
const missingFrom = (text) => OPTIONS.filter((name) => !new RegExp(`(?<![\\w-])${name}(?![a-z-]{2})`).test(text));

test('--help has every option, within 80 columns', async (t) => {
  const { status, stdout } = await workspace(t).run(['--help']);
  t.is(status, 0);
  t.deepEqual(missingFrom(stdout), []);
  t.deepEqual(
    stdout.split('\n').filter((line) => line.length > 80),
    [],
  );
});

test('the page about the command has every option', (t) => {
  t.deepEqual(missingFrom(read('docs/command.md')), []);
});

test('the man page builds without a warning, and has every option', async (t) => {
  const folder = workspace(t);
  t.like(await folder.run(['--man', '--strict', inPackage('docs/halibut-js.but')]), { status: 0, stderr: '' });
  t.deepEqual(
    missingFrom(
      folder
        .read('halibut-js.1')
        .replace(/\\f[BIP]/g, ' ')
        .replaceAll('\\-', '-')
        .replaceAll('-C ', '-C:'),
    ),
    [],
  );
});

test("--version and --licence are the package's, and build nothing", async (t) => {
  const folder = workspace(t, { 'a.but': 'Hello' });
  const { stdout } = await folder.run(['--version', '--license', 'a.but']);
  t.is(stdout, `halibut-js, version ${JSON.parse(read('package.json')).version}\n${read('LICENSE')}`);
  t.deepEqual(folder.list(), ['a.but']);
});

test('the lists have an entry to a line', async (t) => {
  const { run } = workspace(t);
  t.regex((await run(['--list-charsets'])).stdout, /^KOI8-R$/m);
  t.regex((await run(['--list-fonts'])).stdout, /^Times-Roman$/m);
  t.regex((await run(['--list-commands'])).stdout, /^\\W\{\}\{\} +inline +\S/m);
});

test('no arguments give the usage, but options with no input are an error', async (t) => {
  const { run } = workspace(t);
  const bare = await run([]);
  t.is(bare.status, 0);
  t.regex(bare.stdout, /^usage: halibut-js/);
  t.like(await run(['--text']), { status: 1, stderr: 'halibut-js: error[command]: no input files\n' });
});
