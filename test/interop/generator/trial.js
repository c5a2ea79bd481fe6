// Gives one sample to Halibut and to us, and says how the results differ.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { compile } from 'halibut-js';
import { writeFiles } from '../../support/compile.js';
import { encode } from './document.js';

const EPOCH = 1_700_000_000;
const ORACLE_TIMEOUT_MS = 5000;

// `\date` shows local time, here and in the oracle.
process.env.TZ = 'UTC';
const ENV = { ...process.env, SOURCE_DATE_EPOCH: String(EPOCH), LC_ALL: 'C.UTF-8' };

export const nameOfSource = (index) => `in${index + 1}.but`;

export const asFlag = (directive) => `-C${directive.map((part) => part.replace(/[\\:]/g, '\\$&')).join(':')}`;

/** Says where two files' contents first differ, the program's name aside. */
export function differenceInBytes(expectedBytes, actualBytes) {
  const expected = Buffer.from(expectedBytes).toString('latin1');
  const actual = Buffer.from(actualBytes).toString('latin1').replaceAll('halibut-js (Node.js)', 'Halibut, version 1.3');
  if (expected === actual) return undefined;
  let at = 0;
  while (expected[at] === actual[at]) at++;
  const around = (text) => JSON.stringify(text.slice(Math.max(0, at - 60), at + 60));
  return `differs at byte ${at}\n  halibut: ${around(expected)}\n  ours:    ${around(actual)}`;
}

/**
 * Gives `{ verdict, detail }`. The verdict is `same`; `rejected`, when both report the same errors; `crashed`, when the
 * oracle does; `excused`; `unwritable`, when the charsets cannot hold the text; or else a kind of difference.
 */
export async function trial(sample, folder, options) {
  const { format, files = {}, fonts = [] } = options;
  const sources = sample.sources.map((source, index) => [nameOfSource(index), encode(source)]);
  if (sources.some(([, bytes]) => !bytes)) return { verdict: 'unwritable' };
  const given = new Map([...sources, ...Object.entries(files)]);
  const inputs = [...sources.map(([name]) => name), ...fonts];
  const cwd = path.join(folder, 'halibut');
  fs.rmSync(folder, { recursive: true, force: true });
  writeFiles(cwd, Object.fromEntries(given));

  const args = [`--${format}`, ...sample.config.map(asFlag), ...inputs];
  const oracle = spawnSync('halibut', args, { cwd, env: ENV, encoding: 'latin1', timeout: ORACLE_TIMEOUT_MS });
  if (oracle.error?.code === 'ENOENT') throw new Error('halibut is not installed');
  let ours;
  try {
    ours = await compile({ inputs, formats: [format], config: sample.config, cwd, date: new Date(EPOCH * 1000) });
  } catch (error) {
    return { verdict: 'exception', detail: error.stack };
  }
  if (oracle.signal) return { verdict: 'crashed' };

  const expected = readFiles(cwd, given);
  const outcome =
    oracle.status === 0 ? await compareFiles(expected, ours, folder, options) : compareErrors(oracle, ours);
  const isExcused = outcome.detail && options.isExcused?.({ ...sample, expected, ours, stderr: oracle.stderr });
  return isExcused ? { verdict: 'excused' } : outcome;
}

function compareErrors({ stderr }, { ok, diagnostics }) {
  if (ok) return { verdict: 'accepted', detail: `we accept it, but halibut says:\n${stderr}` };
  const places = diagnostics.flatMap((diagnostic) => [
    diagnostic,
    ...(diagnostic.notes ?? []),
    ...(diagnostic.otherPlaces ?? []),
  ]);
  const reported = new Set(places.map(({ file, line }) => `${file}:${line}`));
  const missed = (stderr.match(/in\d+\.but:\d+/g) ?? []).find((place) => !reported.has(place));
  if (!missed) return { verdict: 'rejected' };
  return {
    verdict: 'unreported',
    detail: `we miss ${missed}. halibut says:\n${stderr}and we:\n${listed(diagnostics)}`,
  };
}

async function compareFiles(expected, ours, folder, { compare }) {
  if (!ours.ok) return { verdict: 'refused', detail: `halibut accepts it, but we say:\n${listed(ours.diagnostics)}` };
  const actual = new Map(ours.files.map((file) => [file.path, file.contents]));
  const [expectedNames, actualNames] = [expected, actual].map((files) => [...files.keys()].sort().join(' '));
  if (expectedNames !== actualNames) {
    return { verdict: 'names', detail: `halibut writes: ${expectedNames}\nwe write:       ${actualNames}` };
  }
  if (compare) writeFiles(path.join(folder, 'ours'), Object.fromEntries(actual));
  for (const [name, contents] of expected) {
    const difference = compare
      ? await compare(path.join(folder, 'halibut', name), path.join(folder, 'ours', name))
      : differenceInBytes(contents, actual.get(name));
    if (difference) return { verdict: 'contents', detail: `${name}: ${difference}` };
  }
  return { verdict: 'same' };
}

function listed(diagnostics) {
  return diagnostics.map(({ file, line, severity, message }) => `${file}:${line}: ${severity}: ${message}`).join('\n');
}

function readFiles(folder, except) {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isFile() && !except.has(entry.name)).map(({ name }) => name);
  return new Map(names.map((name) => [name, fs.readFileSync(path.join(folder, name))]));
}
