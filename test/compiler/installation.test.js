// The cache, as a copy of the package sees it while the libraries beside it change.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { REPOSITORY } from '../support/adapters/project.js';
import { workspace } from '../support/command.js';

const BUILD = `require('./package/index.js').createCompiler({ cache: 'cache' })
  .compile({ inputs: ['a.but'], formats: ['text'] }).then(({ cached }) => console.log(cached.length))`;

test('an entry is a miss once a library, or a library of that, has another version', async (t) => {
  const { at, write, run } = workspace(t, { 'a.but': 'Words.\n' });
  fs.cpSync(path.join(REPOSITORY, 'dist'), at('package'), { recursive: true });
  const install = (name, manifest) => write(`node_modules/${name}/package.json`, JSON.stringify(manifest));
  const isHit = async () => (await run(['-e', BUILD], { command: [process.execPath] })).stdout === '1\n';
  const library = { exports: './index.js', dependencies: { inner: '*' } };

  install('iconv-lite', { ...library, version: '1.0.0' });
  install('inner', { version: '1.0.0', dependencies: { 'iconv-lite': '*' } });
  t.deepEqual([await isHit(), await isHit()], [false, true]);
  install('iconv-lite', { ...library, version: '1.0.1' });
  t.false(await isHit());
  install('inner', { version: '1.0.1' });
  t.false(await isHit());
  install('rollup', { version: '9.0.0' });
  t.true(await isHit());
});
