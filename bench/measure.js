import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import readline from 'node:readline';

/** Extra certificates, which few users have, would be read at each start of Node. */
export const ENVIRONMENT = { ...process.env, LC_ALL: 'C.UTF-8', NODE_EXTRA_CA_CERTS: undefined };

/** A person feels the first few builds, long before Node has finished optimising. */
export const WARM_UPS = 3;

/** Runs a program to its end, and gives what it printed. */
export function run([command, ...args], cwd) {
  const result = spawnSync(command, args, { cwd, encoding: 'utf8', env: ENVIRONMENT });
  if (result.error) throw new Error(`cannot run ${command}: ${result.error.message}`);
  if (result.status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${result.stderr}`);
  return result;
}

// One shell starts and times every program. Were this process to fork, each page of its heap would fault when next
// written, and that would be charged to the warm build that followed.
const shell = spawn('bash', { env: ENVIRONMENT, stdio: ['pipe', 'pipe', 'inherit'] });
const replies = readline.createInterface(shell.stdout)[Symbol.asyncIterator]();
const quoted = (word) => `'${word.replaceAll("'", `'\\''`)}'`;

/** Milliseconds for a whole run. */
export async function timeProcess(command, cwd) {
  const line = `cd ${quoted(cwd)} && ${command.map(quoted).join(' ')}`;
  shell.stdin.write(`TIMEFORMAT=%3R; { time { ${line}; } </dev/null &>/dev/null; } 2>&1; echo $?\n`);
  const [seconds, status] = [(await replies.next()).value, (await replies.next()).value];
  if (status !== '0') throw new Error(`this exited with ${status}: ${line}`);
  return 1000 * Number(seconds);
}

export function stopTiming() {
  shell.stdin.end();
}

/** Peak resident megabytes, from GNU time. */
export function peakMemory(command, cwd) {
  return lastNumber(run(['time', '--format=%M', ...command], cwd).stderr) / 1024;
}

export async function timeCall(call) {
  const start = performance.now();
  await call();
  return performance.now() - start;
}

/** The median of each measurement. They take turns, so that a busy moment falls on all of them alike. */
export async function inTurns(turns, measurements) {
  const samples = measurements.map(() => []);
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, measure] of measurements.entries()) samples[index].push(await measure());
  }
  return samples.map(median);
}

export function emptyFolder(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function lastNumber(text) {
  return Number(text.trim().split('\n').at(-1));
}
