// The rule that no word is lost, on generated documents of text as people type it.
import fc from 'fast-check';
import { compileSource } from './compile.js';

const STEMS = [
  'kettle',
  'Water',
  '7',
  'café',
  'Ångström',
  'naïve',
  'o\ufb03ce',
  'lo\xadng',
  'Жук',
  'Łódź',
  'x'.repeat(120),
];
const SEPARATORS = [...' \t\xa0\u2009\u202f\u3000-–—\u2011−…’/', ', ', ' “', '” ', ' „', ' • ', '\u200b '];
const BLANK_LINES = ['', '', ' ', '\f', '\xa0', '\ufeff'];

const BLOCKS = [
  (text) => text,
  (text) => `\\e{${text}}`,
  (text) => `\\i{${text}}`,
  (text) => `\\b ${text}`,
  (text) => `\\dt ${text}`,
  (text) => `\\quote{${text}}`,
  (text) => `\\c ${text}`,
  (text, index) => `\\C{k${index}} ${text}`,
];

const wordAndSeparator = fc.tuple(fc.constantFrom(...STEMS), fc.boolean(), fc.constantFrom(...SEPARATORS));
const blocks = fc.array(
  fc.tuple(
    fc.constantFrom(...BLOCKS),
    fc.array(wordAndSeparator, { minLength: 1, maxLength: 6 }),
    fc.constantFrom(...BLANK_LINES),
  ),
  { minLength: 1, maxLength: 5 },
);

/** Each word ends in a number of its own, so that no other can pass for it. */
function documentOf(parts) {
  const words = [];
  const paragraphs = parts.map(([block, typed, blank], index) => {
    const pieces = typed.map(([stem, isDecomposed, separator]) => {
      words.push({ text: `${stem}${words.length}`, line: 2 * index + 1 });
      return words.at(-1).text.normalize(isDecomposed ? 'NFD' : 'NFC') + separator;
    });
    return `${block(pieces.join(''), index)}\n${blank}\n`;
  });
  return { source: paragraphs.join(''), words };
}

const asRead = (text) => text.normalize('NFKC').replaceAll('\xad', '');

function isWarnedOf({ text, line }, diagnostics) {
  return diagnostics.some((warning) => {
    if (warning.code === 'missing-character')
      return [...asRead(text)].some((letter) => letter > '~' && warning.message.includes(letter));
    return warning.line === line && /off the right edge/.test(warning.message);
  });
}

/** An AVA macro. `read` gives the text that a reader would see in the files. */
export async function losesNoWord(t, { format, config, read, runs = 60 }) {
  let found = 0;
  const property = fc.asyncProperty(blocks, async (parts) => {
    const { source, words } = documentOf(parts);
    const { ok, files, diagnostics } = await compileSource(source, { formats: [format], config });
    if (!ok) throw new Error(`${JSON.stringify(source)}: ${diagnostics.map(({ message }) => message)}`);
    const shown = new Set(asRead(await read(files)).match(/[\p{L}\p{N}]+/gu));
    for (const word of words) {
      if (shown.has(asRead(word.text))) found++;
      else if (!isWarnedOf(word, diagnostics)) throw new Error(`${word.text} is lost from ${JSON.stringify(source)}`);
    }
    const needless = diagnostics.find(
      ({ code, message }) => code === 'missing-character' && !/^`\p{L}`/u.test(message),
    );
    if (needless) throw new Error(needless.message);
  });
  await fc.assert(property, { seed: 1, numRuns: runs, includeErrorInReport: true });
  t.true(found > runs, 'warnings should be the exception');
}
