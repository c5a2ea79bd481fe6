import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { compile } from 'halibut-js';

/** Compiles one source, given as a string or bytes, to text unless `options` say otherwise. */
export function compileSource(contents, options = {}) {
  return compile({ inputs: [{ path: 'doc.but', contents }], formats: ['text'], ...options });
}

/** The contents of a result's file as UTF-8: the one at `name`, or else the first. */
export function textOf(result, name) {
  const file = name === undefined ? result.files[0] : result.files.find((candidate) => candidate.path === name);
  if (!file) throw new Error(`no such file: ${JSON.stringify(result.diagnostics, null, 1)}`);
  return Buffer.from(file.contents).toString();
}

/** Each diagnostic as `line:column code`. */
export function placesOf(result) {
  return result.diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
}

export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), contents);
  }
}

/** A new folder that holds `files`, removed when the test ends. */
export function folderWith(t, files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'halibut-js-')));
  t.teardown(() => fs.rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}
