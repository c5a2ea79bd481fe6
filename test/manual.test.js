// After changing the manual, write the expected files again, and let test/interop check them against Halibut:
//   SOURCE_DATE_EPOCH=1700000000 node dist/cli.js --text --html --man --info \
//     --out-dir=fixtures/manual/expected fixtures/manual/plain.but
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { listCommands } from 'halibut-js';
import { workspace } from './support/command.js';
import { KEPT_FORMATS, MANUAL, textsIn } from './support/manual.js';

const ROOT_FILE = path.join(MANUAL, 'manual.but');

test('the plain manual gives its expected output', async (t) => {
  const folder = workspace(t);
  await folder.run([`--format=${KEPT_FORMATS}`, path.join(MANUAL, 'plain.but')]);
  t.deepEqual(textsIn(folder.at('.')), textsIn(path.join(MANUAL, 'expected')));
});

test('the manual builds in all eight formats without a warning', async (t) => {
  t.like(await workspace(t).run([ROOT_FILE]), { status: 0, stderr: '' });
});

test('the manual uses every command but the obsolete one', (t) => {
  const names = fs.readdirSync(MANUAL, { recursive: true }).filter((name) => name.endsWith('.but'));
  const source = names.map((name) => fs.readFileSync(path.join(MANUAL, name), 'utf8')).join('\n');
  const used = new Set(source.match(/(?<=\\)(?:u|[a-zA-Z]+|.)/g));
  t.deepEqual(
    listCommands()
      .map(({ name }) => name)
      .filter((name) => !used.has(name)),
    ['preamble'],
  );
});
