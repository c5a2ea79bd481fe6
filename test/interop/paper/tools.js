// Reads PDF and PostScript back with Poppler, qpdf and Ghostscript.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { compile } from 'halibut-js';
import { folderWith, writeFiles } from '../../support/compile.js';

/** Gives the output of a command, and throws if it fails or complains. */
export function run(command, ...args) {
  const { error, status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 28 });
  if (error) throw error;
  if (status !== 0 || stderr !== '') throw new Error(`${command} exits with ${status}: ${stderr}${stdout}`);
  return stdout;
}

/** The path of a PDF with the same contents as `file`. */
export function asPdf(file) {
  if (file.endsWith('.pdf')) return file;
  run('ps2pdf', file, `${file}.pdf`);
  return `${file}.pdf`;
}

/** Compiles `source` to `format`, and gives the path of a checked PDF of the result. */
export async function print(t, format, source, { fonts = [], config } = {}) {
  const result = await compile({
    inputs: [{ path: 'doc.but', contents: source }, ...fonts],
    formats: [format],
    config,
  });
  t.deepEqual(result.diagnostics, []);
  const folder = folderWith(t);
  const [{ path: name, contents }] = result.files;
  writeFiles(folder, { [name]: contents });
  const pdf = asPdf(path.join(folder, name));
  run('qpdf', '--check', pdf);
  return pdf;
}

/** The text of each page, in the order in which it is drawn. */
export function pagesOf(pdf) {
  return run('pdftotext', '-raw', pdf, '-').split('\f').slice(0, -1);
}

/** The outline, and each link and named destination with the page (from 1) or the address that it leads to. */
export function navigationOf(pdf) {
  const { pages, outlines, qpdf } = JSON.parse(run('qpdf', '--json', pdf));
  const resolve = (value) =>
    typeof value === 'string' && value.endsWith(' 0 R') ? qpdf[1][`obj:${value}`].value : value;
  const pageOf = (destination) => pages.findIndex(({ object }) => object === resolve(destination)[0]) + 1;
  const targetOf = (link) => (link['/A'] ? resolve(link['/A'])['/URI']?.slice(2) : pageOf(link['/Dest']));
  const itemOf = ({ title, destpageposfrom1: page, kids }) => ({ title, page, kids: kids.map(itemOf) });
  return {
    outline: outlines.map(itemOf),
    links: pages.map(({ object }) => (resolve(resolve(object)['/Annots']) ?? []).map(resolve).map(targetOf)),
  };
}

/** From each named destination to its page. */
export function destinationsOf(pdf) {
  const rows = run('pdfinfo', '-dests', pdf).matchAll(/^ *(\d+) \[.*?\] "(.*)"$/gm);
  return new Map([...rows].map(([, page, name]) => [name, Number(page)]));
}

/** The share of the ink on the first page of one file that the other lacks, or the other way round. */
export function differenceInInk(...files) {
  const [first, second] = files.map((pdf) => {
    run('pdftoppm', '-gray', '-singlefile', '-r', '200', '-H', '400', pdf, pdf);
    return fs.readFileSync(`${pdf}.pgm`);
  });
  const differing = first.filter((grey, at) => Math.abs(grey - second[at]) > 192).length;
  return differing / first.filter((grey) => grey < 128).length;
}
