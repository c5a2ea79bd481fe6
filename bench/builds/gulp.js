// Puts a folder of documents through Gulp, with no cache, into the current folder.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { finished } from 'node:stream/promises';
import { dest, src } from 'gulp';
import halibut from 'halibut-js/gulp';

const [folder, count] = process.argv.slice(2);
await finished(
  src('*.but', { cwd: folder })
    .pipe(halibut({ formats: ['html'], cache: false }))
    .pipe(dest('.'))
    .resume(),
);
assert.equal(fs.readdirSync('.').length, Number(count));
