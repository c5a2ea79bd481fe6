// Generates src/layout/highlight/grammars.json, so that a language's name can be checked without loading highlight.js.
import fs from 'node:fs';
import path from 'node:path';
import hljs from 'highlight.js';
import prettier from 'prettier';

export const FILE = path.join(import.meta.dirname, '../src/layout/highlight/grammars.json');

/** Its grammar guesses a body's language from among all that are loaded. */
const GUESSES = { http: ['json', 'xml'] };

function embeddedIn(name) {
  const found = new Set(GUESSES[name]);
  const modes = new Set([hljs.getLanguage(name)]);
  for (const mode of modes) {
    for (const language of [mode.subLanguage ?? []].flat()) found.add(language);
    for (const value of Object.values(mode)) if (value && typeof value === 'object') modes.add(value);
  }
  return [...found].filter((other) => other !== name && hljs.listLanguages().includes(other)).sort();
}

function aliasesOf(name) {
  const language = hljs.getLanguage(name);
  const aliases = [language.aliases ?? []].flat().map((alias) => alias.toLowerCase());
  return aliases.filter((alias) => alias !== name && hljs.getLanguage(alias) === language);
}

export async function generate() {
  const names = hljs.listLanguages().filter((name) => name !== 'plaintext');
  const embedded = names.map((name) => [name, embeddedIn(name).join(' ')]).filter(([, others]) => others);
  const source = JSON.stringify({
    names: names.map((name) => [name, ...aliasesOf(name)].join(' ')),
    embedded: Object.fromEntries(embedded),
  });
  return prettier.format(source, { ...(await prettier.resolveConfig(FILE)), filepath: FILE });
}

if (process.argv[1] === import.meta.filename) fs.writeFileSync(FILE, await generate());
