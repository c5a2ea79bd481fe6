// Each word of a source is in the output, or a warning names what is not. Real readers check the rest in test/interop.
import test from 'ava';
import { losesNoWord } from '../support/typed-text.js';
import { readHelpFile as readChm } from './chm/read-help-file.js';
import { readHelpFile as readWinHelp } from './winhelp/read-help-file.js';

const decoded = (charset) => (files) =>
  files.map(({ contents }) => new TextDecoder(charset).decode(contents)).join('\n');

const fromHtml = (files) =>
  decoded('utf-8')(files.filter(({ path }) => path.endsWith('.html')))
    .replace(/<[^>]*>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code));

const fromRoff = (charset) => (files) => decoded(charset)(files).replace(/\\(?:f.|\*?\(..|.)/g, ' ');

const fromChm = ([{ contents }]) =>
  fromHtml([...readChm(contents).files].map(([path, page]) => ({ path, contents: page })));

const fromWinHelp = ([{ contents }]) =>
  readWinHelp(contents)
    .topics.flatMap(({ paragraphs }) => paragraphs.map(({ marked }) => marked))
    .join('\n')
    // Windows-1252 has its punctuation here, and this reads it as Latin-1.
    .replace(/[\x80-\x9f]/g, ' ');

const CASES = {
  text: { format: 'text', read: decoded('utf-8') },
  'text in Latin-1': { format: 'text', config: { 'text-charset': 'ISO-8859-1' }, read: decoded('latin1') },
  'text in KOI8-R': { format: 'text', config: { 'text-charset': 'KOI8-R' }, read: decoded('koi8-r') },
  Info: { format: 'info', read: decoded('utf-8') },
  'Info in UTF-8': { format: 'info', config: { 'info-charset': 'UTF-8' }, read: decoded('utf-8') },
  man: { format: 'man', read: fromRoff('utf-8') },
  'man in Latin-1': { format: 'man', config: { 'man-charset': 'ISO-8859-1' }, read: fromRoff('latin1') },
  HTML: { format: 'html', read: fromHtml },
  'HTML restricted to ASCII': { format: 'html', config: { 'html-restrict-charset': 'ASCII' }, read: fromHtml },
  'the modern theme': { format: 'html', config: { 'html-theme': 'modern' }, read: fromHtml },
  CHM: { format: 'chm', read: fromChm, runs: 20 },
  WinHelp: { format: 'winhelp', read: fromWinHelp },
};

for (const [name, options] of Object.entries(CASES)) test(`no word is lost in ${name}`, losesNoWord, options);
