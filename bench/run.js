// Times us beside Halibut, and prints a Markdown table. Needs `halibut`, bash, GNU time and a fresh `npm run bundle`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ENVIRONMENT, inTurns, run, stopTiming, timeProcess } from './measure.js';
import { ROWS } from './rows.js';
import { puttyManual } from './sources.js';

const USAGE = `usage: node bench/run.js [--rows=NAME,...] [--turns=N] [SOURCE...]
The sources default to the PuTTY manual. A name selects the rows that start with it:
${Object.keys(ROWS).join(' ')}`;

function tableLine({ label, ours, against, unit, isDifference }) {
  const amount = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  const figure = isDifference ? ours - against : ours / against;
  const shown = isDifference ? `${figure < 0 ? '' : '+'}${amount(figure)}` : figure.toPrecision(figure < 1 ? 2 : 3);
  return `| ${[label, amount(ours), amount(against), shown].join(' | ')} |`;
}

async function describeRun(sources, turns) {
  const [startUp] = await inTurns(turns, [() => timeProcess([process.execPath, '-e', ''], os.tmpdir())]);
  const kilobytes = Math.round(sources.reduce((sum, file) => sum + fs.statSync(file).size, 0) / 1000);
  const hardware = `${os.availableParallelism()} × ${os.cpus()[0].model}, ${Math.round(os.totalmem() / 2 ** 30)} GB`;
  return [
    `${sources.length} sources, ${kilobytes} kB. Medians of ${turns} turns (fewer for the longest cases).`,
    `${hardware}, ${os.type()} ${os.arch()}, Node ${process.versions.node}, ${run(['halibut', '--version']).stdout.trim()}.`,
    `An empty Node process takes ${startUp.toFixed(0)} ms. Load average at the end: ${os.loadavg()[0].toFixed(1)}.`,
  ].join('\n');
}

async function measureRow(name, sources, turns) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'halibut-bench-'));
  try {
    console.log((await ROWS[name]({ sources, scratch, turns })).map(tableLine).join('\n'));
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Each row has a process of its own, so that none finds the engine already optimised by another. */
async function measureTable(names, sources, turns) {
  console.log('| Case | Time or size | Against | Ratio |\n| --- | --: | --: | --: |');
  for (const name of names) {
    const args = [import.meta.filename, `--alone=${name}`, `--turns=${turns}`, ...sources];
    execFileSync(process.execPath, args, { env: ENVIRONMENT, stdio: 'inherit' });
  }
  console.log(`\n${await describeRun(sources, turns)}`);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rows: { type: 'string', default: '' },
    turns: { type: 'string', default: '5' },
    alone: { type: 'string' },
    help: { type: 'boolean' },
  },
});
const prefixes = values.rows.split(',');
const names = Object.keys(ROWS).filter((name) => prefixes.some((prefix) => name.startsWith(prefix)));
const turns = Number(values.turns);
if (values.help || !(turns >= 1) || prefixes.some((prefix) => !names.some((name) => name.startsWith(prefix)))) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 1);
}

const sources = positionals.length > 0 ? positionals.map((file) => path.resolve(file)) : puttyManual();
try {
  await (values.alone ? measureRow(values.alone, sources, turns) : measureTable(names, sources, turns));
} finally {
  stopTiming();
}
