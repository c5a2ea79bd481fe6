// A sample is `{ sources, config }`: the text of each input file, and the settings to pass as `-C`.
import iconv from 'iconv-lite';
import { Blocks, NEXT_FILE } from './blocks.js';
import { Random } from './random.js';

/** Each document uses a random subset of these, which finds more than using all of them every time. */
const FEATURES = `
  adjacent appendices astral bibliography blurb charsets code code-emphasis comments date deep-headings designations
  empty files general-settings headings hyphens index index-case index-markup index-references index-rewrites links lists
  long-words macros nesting odd-keywords odd-nesting odd-spaces quotes references rules same-titles specials styles unicode wide
`
  .trim()
  .split(/\s+/);

/** Halibut decodes the first byte after a change of charset in the old one, and so garbles that character. */
const MISREAD = /\{input-charset\}\{[^{}]*\}\s*(?=[^\0-\x7f])/g;

/**
 * @param {number} seed
 * @param {object} [options]
 * @param {(random: Random) => Array<[string, ...Array<string | number | boolean>]>} [options.settings] Directives, each
 *   a name and its arguments in plain text. They keep their order; some go in the document and the rest in `config`.
 * @param {string[]} [options.omit] Features never to use.
 * @param {number} [options.size] Scales the number of sections, which is up to 8 by default.
 */
export function generate(seed, { settings = () => [], omit = [], size = 1 } = {}) {
  const unknown = omit.find((feature) => !FEATURES.includes(feature));
  if (unknown) throw new Error(`no feature is called ${unknown}`);
  const random = new Random(seed);
  const features = new Set(random.subset(FEATURES, random.pick([0.3, 0.6, 0.9])));
  if (random.chance(0.7)) features.add('headings');
  const has = (feature) => features.has(feature) && !omit.includes(feature);
  const paragraphs = new Blocks(random, has, size).document();

  const directives = settings(random).map((directive) => directive.map(String));
  const inDocument = random.chance(0.7) ? directives.length : random.int(0, directives.length);
  // `\u` cannot name a character beyond U+FFFF, and in `-C` only the last argument can be empty.
  const firstAstral = directives.findIndex((directive) => /[\u{10000}-\u{10ffff}]/u.test(directive.join('')));
  const config = directives
    .splice(firstAstral < 0 ? inDocument : Math.min(inDocument, firstAstral))
    .map((directive) => directive.filter((part, at) => part !== '' || at === directive.length - 1));
  scatter(directives.map(asParagraph), paragraphs, random);

  const files = [[]];
  for (const paragraph of paragraphs) {
    if (paragraph !== NEXT_FILE) files.at(-1).push(paragraph);
    else if (files.at(-1).length > 0) files.push([]);
  }
  return { sources: files.map((file) => `${file.join('\n\n').replace(MISREAD, '$&x ')}\n`), config };
}

function asParagraph(directive) {
  const hex = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const escape = (text) => text.replace(/[\\{}]/g, '\\$&').replace(/[^ -~]/g, hex);
  return `\\cfg${directive.map((part) => `{${escape(part)}}`).join('')}`;
}

/** Puts the additions, in order, at the start or anywhere but between a list item and its continuation. */
function scatter(additions, paragraphs, random) {
  const gaps = [...paragraphs.keys()].filter((at) => !String(paragraphs[at]).startsWith('\\lcont'));
  const isScattered = random.chance(0.3);
  const places = additions.map(() => (isScattered ? random.pick(gaps) : 0)).sort((a, b) => a - b);
  places.forEach((place, index) => paragraphs.splice(place + index, 0, additions[index]));
}

/** A source's bytes, each part in the charset declared for it; or nothing, if that charset cannot hold the part. */
export function encode(source) {
  if (source.match(MISREAD)) return undefined;
  let charset = 'ASCII';
  const chunks = [];
  for (const part of source.split(/(?<=\\cfg\{input-charset\}\{[^{}]*\})/)) {
    const isAscii = /^[\0-\x7f]*$/.test(part);
    if (!isAscii && !iconv.encodingExists(charset)) return undefined;
    chunks.push(isAscii ? Buffer.from(part) : iconv.encode(part, charset));
    if (!isAscii && iconv.decode(chunks.at(-1), charset) !== part) return undefined;
    charset = /\\cfg\{input-charset\}\{([^{}]*)\}$/.exec(part)?.[1];
  }
  return Buffer.concat(chunks);
}
