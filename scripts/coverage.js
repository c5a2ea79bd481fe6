// Runs the tests, and lists the lines of the sources that dist/ never ran. Fails if fewer than `--floor` per cent did.
// c8 12 does not serve: in our chunks of many sources, it calls lines covered that never ran.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { SourceMap } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';

process.chdir(path.join(import.meta.dirname, '..'));
const { values, positionals } = parseArgs({
  options: { floor: { type: 'string', default: '0' } },
  allowPositionals: true,
});

/** The lines of a chunk that come from our sources, each by the offset of its first word. */
function linesOf(chunk) {
  const map = new SourceMap(JSON.parse(fs.readFileSync(`${chunk}.map`, 'utf8')));
  let end = 0;
  return fs
    .readFileSync(chunk, 'utf8')
    .split('\n')
    .flatMap((text, line) => {
      const column = text.search(/(?<=^\s*)[\w"'`.[(]/);
      const offset = end + column;
      end += text.length + 1;
      const { generatedLine, originalSource, originalLine } = column < 0 ? {} : map.findEntry(line, column);
      if (generatedLine !== line || !originalSource) return [];
      const file = path.relative('.', path.join(chunk, '..', originalSource));
      return /^(src|plugins).*\.ts$/.test(file) ? { file, line: originalLine + 1, offset, hasRun: false } : [];
    });
}

/** V8 lists each range before those within it, so the last that holds a place has its count. */
function markRun(lines, functions) {
  const ranges = functions.flatMap((each) => each.ranges);
  for (const line of lines.filter(({ hasRun }) => !hasRun)) {
    line.hasRun =
      ranges.findLast((range) => range.startOffset <= line.offset && line.offset < range.endOffset)?.count > 0;
  }
}

const records = fs.mkdtempSync(path.join(os.tmpdir(), 'halibut-js-coverage-'));
const env = { ...process.env, NODE_V8_COVERAGE: records };
const { status } = spawnSync(process.execPath, ['node_modules/ava/entrypoints/cli.mjs', ...positionals], {
  env,
  stdio: 'inherit',
});

const maps = fs.readdirSync('dist', { recursive: true }).filter((name) => name.endsWith('.js.map'));
const chunks = new Map(
  maps
    .map((name) => path.resolve('dist', name.replace(/\.map$/, '')))
    .map((chunk) => [pathToFileURL(chunk).href, linesOf(chunk)]),
);
for (const name of fs.readdirSync(records)) {
  const text = fs.readFileSync(path.join(records, name), 'utf8');
  // A process that a test has killed may leave half a record.
  if (!text.trimEnd().endsWith('}')) continue;
  for (const { url, functions } of JSON.parse(text).result) markRun(chunks.get(url) ?? [], functions);
}
fs.rmSync(records, { recursive: true });

const lines = [...chunks.values()].flat();
const missed = lines.filter(({ hasRun }) => !hasRun);
for (const file of new Set(missed.map((each) => each.file).sort())) {
  console.log(
    `${file}: ${[...new Set(missed.filter((each) => each.file === file).map(({ line }) => line))].join(' ')}`,
  );
}
const percentage = 100 * (1 - missed.length / lines.length);
console.log(`\n${percentage.toFixed(1)}% of ${lines.length} lines ran. The floor is ${values.floor}%.`);
process.exitCode = status === 0 && percentage >= Number(values.floor) ? 0 : 1;
