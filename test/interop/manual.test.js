import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { workspace } from '../support/command.js';
import { KEPT_FORMATS, MANUAL, textsIn } from '../support/manual.js';
import { differenceInBytes } from './generator/index.js';

test("the manual's expected output is what Halibut writes", async (t) => {
  const chapters = fs
    .readdirSync(path.join(MANUAL, 'chapters'))
    .sort()
    .map((name) => `chapters/${name}`);
  const inputs = ['settings.but', 'front.but', ...chapters, 'index.but'].map((name) => path.join(MANUAL, name));
  const folder = workspace(t);
  const flags = KEPT_FORMATS.map((format) => `--${format}`);
  t.like(await folder.run([...flags, ...inputs], { command: ['halibut'] }), { status: 0, stderr: '' });

  const [written, expected] = [folder.at('.'), path.join(MANUAL, 'expected')].map(textsIn);
  t.deepEqual(Object.keys(written).sort(), Object.keys(expected).sort());
  for (const name of Object.keys(written)) t.is(differenceInBytes(written[name], expected[name]), undefined, name);
});
