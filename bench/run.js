// Times us beside Halibut, and prints a Markdown table. Needs `halibut`, bash, GNU time and a fresh `npm run bundle`.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { emptyFolder, inTurns, run, stopTiming, timeProcess } from './measure.js';
import { ROWS } from './rows.js';
import { puttyManual } from './sources.js';

const USAGE = `usage: node bench/run.js [--rows=NAME,...] [--turns=N] [SOURCE...]
The sources default to the PuTTY manual in ../shared. A name selects the rows that start with it:
${Object.keys(ROWS).join(' ')}`;

function tableLine({ label, ours, against, unit, target, isDifference }) {
  const amount = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  const figure = isDifference ? ours - against : ours / against;
  const shown = isDifference ? `${figure < 0 ? '' : '+'}${amount(figure)}` : figure.toPrecision(figure < 1 ? 2 : 3);
  const goal = isDifference ? `+${target} ${unit}` : target;
  const result = target === undefined ? '' : figure <= target ? 'met' : '**missed**';
  return `| ${[label, amount(ours), amount(against), shown, goal ?? '', result].join(' | ')} |`;
}

async function describeRun({ sources, scratch, turns }) {
  const [startUp] = await inTurns(turns, [() => timeProcess([process.execPath, '-e', ''], scratch)]);
  const kilobytes = Math.round(sources.reduce((sum, file) => sum + fs.statSync(file).size, 0) / 1000);
  const hardware = `${os.availableParallelism()} × ${os.cpus()[0].model}, ${Math.round(os.totalmem() / 2 ** 30)} GB`;
  const certificates = process.env.NODE_EXTRA_CA_CERTS ? ', with NODE_EXTRA_CA_CERTS set, which slows every start' : '';
  return [
    `${sources.length} sources, ${kilobytes} kB. Medians of ${turns} turns (fewer for the longest cases), against a whole run`,
    'of `halibut` unless the case says otherwise. A warm process or a rebuild returns its files; a new process writes them.',
    `${hardware}, ${os.type()} ${os.arch()}, Node ${process.versions.node}, ${run(['halibut', '--version']).stdout.trim()}.`,
    `An empty Node process takes ${startUp.toFixed(0)} ms${certificates}. Load average at the end: ${os.loadavg()[0].toFixed(1)}.`,
  ].join('\n');
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rows: { type: 'string', default: '' },
    turns: { type: 'string', default: '9' },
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
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'halibut-bench-'));
try {
  console.log('| Case | halibut-js | Against | Figure | Target | |\n| --- | --: | --: | --: | --: | --- |');
  for (const name of names) {
    const lines = await ROWS[name]({ sources, scratch: emptyFolder(path.join(scratch, name)), turns });
    console.log(lines.map(tableLine).join('\n'));
  }
  console.log(`\n${await describeRun({ sources, scratch, turns })}`);
} finally {
  stopTiming();
  fs.rmSync(scratch, { recursive: true, force: true });
}
