// The libraries that are built into dist/ rather than installed beside it.
import fs from 'node:fs';
import path from 'node:path';

/** These are ES modules, and have a dependency whose `engines` makes Yarn 1 refuse any Node before 20.17. */
const BUNDLED = /^(fontkit|linebreak)(\/|$)/;
const DATA_FILE = /new URL\((['"])(\.[^'"]+)\1, import\.meta\.url\)/g;

/** highlight.js is published at five times the size of the parts that we use. They are copied, and load one by one. */
const HIGHLIGHTER = 'node_modules/highlight.js';
const GRAMMARS = 'src/layout/highlight/grammars.json';

export const packageOf = (file) =>
  /^(.*[\\/])?node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path.relative('.', file))?.[0];

export function isExternal(id, importer = '.') {
  return !id.startsWith('.') && !path.isAbsolute(id) && !BUNDLED.test(id) && !packageOf(importer);
}

/** A change that moves no line needs no source map of its own. */
const onSameLines = (code) => ({ code, map: null });

/** Brings along the libraries' data files and licences. */
export function bundledLibraries() {
  return {
    name: 'bundled-libraries',
    transform(code, id) {
      if (id.endsWith('library.ts')) return onSameLines(code.replace('highlight.js/lib/', './hljs/'));
      if (!packageOf(id)) return undefined;
      const changed = code.replace(DATA_FILE, (_, _quote, relative) => {
        const name = `${path.basename(packageOf(id))}-${path.basename(relative)}`;
        const source = fs.readFileSync(path.join(id, '..', relative));
        this.emitFile({ type: 'asset', fileName: `chunks/${name}`, source });
        return `new URL('./${name}', import.meta.url)`;
      });
      return onSameLines(changed);
    },
    generateBundle() {
      const folders = new Set([...this.getModuleIds()].flatMap((id) => packageOf(id) ?? []));
      for (const file of fs.readdirSync(`${HIGHLIGHTER}/lib`, { recursive: true })) {
        if (!/^(core|languages.[^.]+)\.js$/.test(file)) continue;
        const source = fs.readFileSync(path.join(HIGHLIGHTER, 'lib', file));
        this.emitFile({ type: 'asset', fileName: `chunks/hljs/${file}`, source });
      }
      this.emitFile({ type: 'asset', fileName: 'chunks/grammars.json', source: fs.readFileSync(GRAMMARS) });
      const source = [...folders, HIGHLIGHTER].sort().map(noticeOf).join('\n');
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENCES.txt', source });
    },
  };
}

export function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json')));
  const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? fs.readFileSync(path.join(folder, file), 'utf8').trim() : `By ${author.name ?? author}.`;
  return `== ${name} ${version} (${license}) ==\n\n${text}\n`;
}
