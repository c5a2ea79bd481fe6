// Keeps text from being read as Markdown, with no more backslashes than it takes.

const MARKUP = new RegExp(
  [
    /[\\`*[\]<|~$]/,
    // An underscore within a word is safe.
    /(?<![A-Za-z\d])_|_(?![A-Za-z\d])/,
    // An entity; an image, if a link follows.
    /&(?=#?\w+;)|!$/,
    // A footnote's mark, if it starts a link.
    /^\^/,
    // What GitHub would turn into a link.
    /:(?=\/\/)|(?<=www)\.|(?<=\S)@/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);

export function escapeWords(text: string): string {
  return text.replace(MARKUP, '\\$&');
}

/** For what is markup only at the start of a line. */
export function escapeLineStart(markdown: string): string {
  return markdown.replace(/^[#>+-]/, '\\$&').replace(/^(\d+)([.)](?!\S))/, '$1\\$2');
}

/** For what is markup only at the end of a heading. */
export function escapeHeadingEnd(markdown: string): string {
  return markdown.endsWith('#') ? `${markdown.slice(0, -1)}\\#` : markdown;
}

export function escapeUrl(url: string): string {
  return url.replace(/[\\()<>`]|&(?=#?\w+;)/g, '\\$&').replace(/[\0- \x7f]/g, encodeURIComponent);
}

/** A bar would end a table's cell. */
export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"|\r\n]/g, (special) => `&#${special.charCodeAt(0)};`);
}

/** A run of at least `shortest` backticks that is longer than any in `code`. */
export function fenceFor(code: string, shortest: number): string {
  let length = shortest;
  for (const [run] of code.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return '`'.repeat(length);
}
