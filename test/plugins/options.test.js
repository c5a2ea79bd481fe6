// What does not depend on the tool: checking options, the shape of each entry, and loading nothing until it is needed.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import test from 'ava';
import { REPOSITORY } from '../support/adapters/project.js';
import { importSource } from '../support/source.js';

const { fillOutDir } = await importSource('plugins/shared/output-paths.ts');
const { parseId } = await importSource('plugins/shared/request.ts');

const require = createRequire(import.meta.url);
const { HalibutPlugin } = require('halibut-js/webpack');
const FUNCTIONS = ['rollup', 'vite', 'esbuild', 'gulp'];
const ADAPTERS = {
  ...Object.fromEntries(FUNCTIONS.map((name) => [name, require(`halibut-js/${name}`)])),
  webpack: (options) => new HalibutPlugin(options),
};

for (const [name, create] of Object.entries(ADAPTERS)) {
  test(`${name} refuses wrong options at once`, (t) => {
    const refuses = (options, message) => t.throws(() => create(options), { instanceOf: TypeError, message });
    refuses('html', /must be an object/);
    refuses({ fromats: ['html'] }, /unknown option `fromats`; did you mean `formats`/);
    refuses({ constructor: 1 }, /unknown option `constructor`; the options are formats, /);
    refuses({ formats: 'html' }, /`formats` must be a list/);
    refuses({ before: 'a.but' }, /`before` must be a list/);
    for (const outDir of ['../docs', 'a\\..\\..', '/docs', 'C:\\docs', '[contenthash]']) {
      refuses({ outDir }, /`outDir` must be a path within the output folder/);
    }
    t.notThrows(() => create({ formats: undefined }));
  });
}

test('named documents and the options of Gulp are checked too', (t) => {
  t.throws(() => ADAPTERS.rollup({ documents: { a: {} } }), { message: /`documents` must be an object such as/ });
  t.throws(() => ADAPTERS.rollup({ documents: { a: { inputs: ['a.but'], format: [] } } }), {
    message: /`documents\.a` of halibut-js: unknown option `format`; did you mean `formats`/,
  });
  t.throws(() => ADAPTERS.gulp({ order: ['a.but'] }), { message: /`order` needs `combine`/ });
});

test('import and require give the same functions', async (t) => {
  for (const name of [...FUNCTIONS, 'loader'])
    t.is((await import(`halibut-js/${name}`)).default, require(`halibut-js/${name}`));
  t.is((await import('halibut-js/webpack')).HalibutPlugin, HalibutPlugin);
});

test('making the plugins loads no library, no tool and none of the engine', (t) => {
  const script = `for (const name of ${JSON.stringify(FUNCTIONS)}) require('halibut-js/' + name)({ include: 'doc/**' });
    new (require('halibut-js/webpack').HalibutPlugin)();
    console.log(JSON.stringify(Object.keys(require.cache)));`;
  const loaded = JSON.parse(
    execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], { cwd: REPOSITORY }),
  );
  t.true(loaded.includes(require.resolve('halibut-js/gulp')));
  t.false(loaded.includes(require.resolve('halibut-js')));
  t.deepEqual(
    loaded.filter((file) => file.slice(REPOSITORY.length).includes('node_modules')),
    [],
  );
});

test('a folder has forward slashes and stays inside, whatever the system gives', (t) => {
  t.is(fillOutDir('.\\docs\\[dir]\\[name]', { dir: '..\\a\\b', name: '$&[dir]' }), 'docs/_/a/b/$&[dir]/');
  t.is(fillOutDir('[dir]', { dir: 'D:\\other' }), '_/other/');
  t.is(fillOutDir('[dir]', { dir: '' }), '');
});

test('an id is split after .but', (t) => {
  t.like(parseId('C:\\a#b\\c.BUT?formats=pdf,ps'), {
    file: 'C:\\a#b\\c.BUT',
    formats: ['pdf', 'ps'],
    isFragment: false,
  });
  for (const id of ['a.button', 'a.but/b.js', 'a.but?raw', '\0a.but', 'a.js?from=b.but'])
    t.is(parseId(id), undefined, id);
  t.throws(() => parseId('a.but?format=pdf'), { message: /did you mean `\?formats=`/ });
});
