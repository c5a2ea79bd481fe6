// Puts a folder of documents through Gulp, with no cache, into the current folder; or with `copy`, only copies them.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { PassThrough } from 'node:stream';
import { finished } from 'node:stream/promises';
import { dest, src } from 'gulp';
import halibut from 'halibut-js/gulp';

const [folder, count, mode] = process.argv.slice(2);
await finished(
  src('*.but', { cwd: folder })
    .pipe(mode === 'copy' ? new PassThrough({ objectMode: true }) : halibut({ formats: ['html'], cache: false }))
    .pipe(dest('.'))
    .resume(),
);
assert.equal(fs.readdirSync('.').length, Number(count));
