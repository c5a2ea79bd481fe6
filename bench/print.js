// The rows for long tables and for the modern theme in print.
import { compile } from 'halibut-js';
import { inTurns, timeCall, WARM_UPS } from './measure.js';

const MODERN = { 'paper-theme': 'modern' };
const TABLE_WARM_UPS = 5;

async function fileOf(options) {
  const { ok, files, diagnostics } = await compile(options);
  if (!ok) throw new Error(`the sources do not compile: ${diagnostics[0].message}`);
  return files[0];
}

const timed = (options) => () => timeCall(() => fileOf(options));

function tableOf(rows) {
  const row = (number) => `\\tr \\c{--option-${number}} \\| ${number} \\| ${'Words that wrap. '.repeat(number % 9)}\n`;
  const body = Array.from({ length: rows }, (_, number) => row(number)).join('');
  return [{ path: 'table.but', contents: `\\table{lrl}\n\\th Option \\| Default \\| Meaning\n${body}` }];
}

export async function longTable({ turns }) {
  const lines = [];
  for (const [name, formats, config] of [
    ['pdf', ['pdf']],
    ['modern, tagged pdf', ['pdf'], MODERN],
    ['html, text, man and info', ['html', 'text', 'man', 'info']],
  ]) {
    const builds = [10_000, 1000].map((rows) => timed({ inputs: tableOf(rows), formats, config }));
    await inTurns(TABLE_WARM_UPS, builds);
    const [ours, against] = await inTurns(turns, builds);
    lines.push({ label: `A table of 10,000 rows, against 1,000: ${name}`, ours, against, unit: 'ms' });
  }
  return lines;
}

export async function modernPdf({ sources, turns }) {
  const looks = [MODERN, undefined].map((config) => ({ inputs: sources, formats: ['pdf'], config }));
  await inTurns(WARM_UPS, looks.map(timed));
  const [ours, against] = await inTurns(turns, looks.map(timed));
  const [modern, classic] = (await Promise.all(looks.map(fileOf))).map(({ contents }) => contents.length / 1000);
  return [
    { label: 'Warm process: modern, tagged pdf, against classic', ours, against, unit: 'ms' },
    { label: 'The same, size of the file', ours: modern, against: classic, unit: 'kB' },
  ];
}
