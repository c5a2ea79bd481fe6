// The rows for what an author waits for: diagnostics after a keystroke, and a dev server's page after an edit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { COMMAND } from '../test/support/command.js';
import { startServer } from '../test/support/language-client.js';
import { emptyFolder, inTurns, timeCall, timeProcess, WARM_UPS } from './measure.js';
import { editable } from './sources.js';

const EDITS = 1000;
const POLL_MS = 2;
/** Vite's watcher drops a change that follows another too closely. */
const PAUSE_MS = 150;

/** Opens the longest source in a language server. Gives a function that types one more letter in the middle of it. */
async function typing(sources, scratch, command) {
  const { inputs } = editable(sources, scratch);
  const [longest] = inputs.toSorted((a, b) => fs.statSync(b).size - fs.statSync(a).size);
  const name = path.basename(longest);
  const text = fs.readFileSync(longest, 'utf8');
  const middle = text.indexOf('\n\n', text.length / 2);
  const server = await startServer(scratch, { command, options: { documents: { manual: { inputs } } } });
  await server.type(name);
  let typed = '';
  async function keystroke(isMistake) {
    typed += typed.length % 8 === 7 ? ' ' : 'a';
    const paragraph = `\n\n${typed}${isMistake ? '\\k{no-such-keyword}' : ''}`;
    const diagnostics = await server.type(name, text.slice(0, middle) + paragraph + text.slice(middle));
    if (diagnostics.some(({ severity }) => severity === 1) !== isMistake) throw new Error('the diagnostics are wrong');
  }
  return { server, keystroke };
}

export async function keystroke({ sources, scratch, turns }) {
  const { server, keystroke } = await typing(sources, path.join(scratch, 'edited'));
  const measurements = [false, true].map((isMistake) => () => timeCall(() => keystroke(isMistake)));
  const oracle = () => timeProcess(['halibut', '--html', ...sources], emptyFolder(path.join(scratch, 'output')));
  await inTurns(WARM_UPS, measurements);
  const [clean, mistaken, against] = await inTurns(turns, [...measurements, oracle]);
  await server.stop();
  return [
    {
      label: 'Language server, from a keystroke to diagnostics, against html',
      ours: clean,
      against,
      unit: 'ms',
    },
    { label: 'The same, with an unknown keyword', ours: mistaken, against, unit: 'ms' },
  ];
}

export async function editingMemory({ sources, scratch }) {
  const probe = path.join(import.meta.dirname, 'builds/heap-probe.js');
  const command = [COMMAND[0], '--expose-gc', `--import=${probe}`, COMMAND[1]];
  const { server, keystroke } = await typing(sources, path.join(scratch, 'edited'), command);
  async function heapAfter(edits) {
    for (let edit = 0; edit < edits; edit++) await keystroke(edit % 2 === 0);
    const reply = once(server.child.stderr.setEncoding('utf8'), 'data');
    server.child.kill('SIGUSR2');
    return Number((await reply)[0]) / 2 ** 20;
  }
  const against = await heapAfter(EDITS / 10);
  const ours = await heapAfter(EDITS);
  await server.stop();
  return [
    {
      label: `Language server's live memory after ${EDITS} more edits, against before`,
      ours,
      against,
      unit: 'MB',
    },
  ];
}

/** Starts a dev server that prints the address of the pages. Gives the time from saving an edit to fetching it. */
async function devServer(commandFor, formats, sources, folder) {
  const { inputs } = editable(sources, folder);
  const file = inputs.find((input) => /^\\C\{/m.test(fs.readFileSync(input, 'latin1')));
  const text = fs.readFileSync(file, 'latin1');
  const page = `${/^\\C\{(.*?)\}/m.exec(text)[1]}.html`;
  const [program, ...args] = commandFor(formats, inputs);
  const child = spawn(program, args, { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'] });
  process.on('exit', () => child.kill());
  const [address] = /http:\S+/.exec((await once(child.stdout, 'data'))[0]);
  let edits = 0;
  async function measure() {
    await setTimeout(PAUSE_MS);
    const words = `This is edit ${++edits}.`;
    return timeCall(async () => {
      fs.writeFileSync(file, text.replace(/^\\C\{[^]*?\n\s*\n/m, `$&${words}\n\n`), 'latin1');
      for (; ; await setTimeout(POLL_MS)) {
        const response = await fetch(address + page);
        if (!response.ok) throw new Error(`${page} gave ${response.status}`);
        if ((await response.text()).includes(words)) return;
      }
    });
  }
  return { measure, stop: () => child.kill() && once(child, 'close') };
}

function editToPage(name, commandFor) {
  return async ({ sources, scratch, turns }) => {
    const servers = [];
    for (const formats of [['html', 'pdf', 'chm'], ['html']]) {
      servers.push(await devServer(commandFor, formats, sources, path.join(scratch, formats.join('-'))));
    }
    const measurements = servers.map(({ measure }) => measure);
    await inTurns(WARM_UPS, measurements);
    const [ours, against] = await inTurns(turns, measurements);
    await Promise.all(servers.map(({ stop }) => stop()));
    return [
      {
        label: `${name}, from an edit to its page: with pdf and chm, against without`,
        ours,
        against,
        unit: 'ms',
      },
    ];
  };
}

export const previewEdit = editToPage('`--serve`', (formats, inputs) => [
  ...COMMAND,
  '--serve=0',
  '-Chtml-theme:modern',
  `--format=${formats}`,
  ...inputs,
]);

export const viteEdit = editToPage("Vite's dev server", (formats, inputs) => [
  COMMAND[0],
  path.join(import.meta.dirname, 'builds/vite-server.js'),
  String(formats),
  ...inputs,
]);
