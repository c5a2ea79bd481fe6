// The documents to measure. Sources are read and written as Latin-1, which keeps the bytes of any charset.
import fs from 'node:fs';
import path from 'node:path';
import { manuals } from '../test/support/corpus.js';
import { emptyFolder } from './measure.js';

const CHAPTER = /^\\[CA]\{/m;
const DEFINITION = /\\(?:[CAHBn]|S\d*)\{([^{}]*)\}/g;
const MENTION = /(\\(?:[CAHBnkK]|S\d*|BR|nocite|cfg\{winhelp-topic\})\{)([^{}]*)\}/g;

const read = (file) => fs.readFileSync(file, 'latin1');

/** Without the corpus, it is our own manual. */
export function puttyManual() {
  const [{ cwd, inputs }] = manuals('putty');
  return inputs.map((name) => path.join(cwd, name));
}

function writeSources(texts, folder) {
  emptyFolder(folder);
  return texts.map((text, index) => {
    const file = path.join(folder, `${index}.but`);
    fs.writeFileSync(file, text, 'latin1');
    return file;
  });
}

/** The manual with each file of chapters there ten times, under fresh keywords. */
export function tenfold(sources, folder) {
  const texts = sources.map(read);
  const chapters = texts.filter((text) => CHAPTER.test(text));
  const keywords = new Set(chapters.flatMap((text) => [...text.matchAll(DEFINITION)].map(([, keyword]) => keyword)));
  const copy = (text, number) =>
    text
      .replace(/^\\define\{.*$/gm, '')
      .replace(MENTION, (all, start, keyword) =>
        keywords.has(keyword) || start.includes('topic') ? `${start}${keyword}-${number}}` : all,
      );
  const copies = Array.from({ length: 9 }, (_, index) => index + 2);
  return writeSources(
    texts.flatMap((text) => [text, ...(CHAPTER.test(text) ? copies.map((number) => copy(text, number)) : [])]),
    folder,
  );
}

/** A copy of the manual, and a function that adds a paragraph near the start of each of its chapters in turn. */
export function editable(sources, folder) {
  const inputs = writeSources(sources.map(read), folder);
  const chapters = inputs.filter((file) => CHAPTER.test(read(file)));
  if (chapters.length === 0) throw new Error('the sources have no chapter to edit');
  let edits = 0;
  function edit() {
    const file = chapters[edits++ % chapters.length];
    const text = `${read(file)}\n\n`.replace(/^\\[CA]\{[^]*?\n\s*\n/m, `$&This is edit ${edits}.\n\n`);
    fs.writeFileSync(file, text, 'latin1');
  }
  return { inputs, edit };
}

export function onePageDocuments(count, folder) {
  const sentence = 'It reads each \\e{file} in turn, and prints what it finds unless \\c{--quiet} is given. ';
  const page = (number) =>
    [
      '\\cfg{html-leaf-level}{0}',
      `\\title Tool ${number}`,
      ...['Synopsis', 'Description', 'Options'].flatMap((title) => [
        `\\C{${title}} ${title}`,
        sentence.repeat(5),
        `\\b ${sentence}`,
        `\\c tool-${number} file`,
      ]),
      'See \\k{Options}.\n',
    ].join('\n\n');
  return writeSources(
    Array.from({ length: count }, (_, number) => page(number)),
    folder,
  );
}
