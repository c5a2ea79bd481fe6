import fs from 'node:fs';
import path from 'node:path';

export const MANUAL = path.join(import.meta.dirname, '../../fixtures/manual');

/** The formats whose output is kept in fixtures/manual/expected. */
export const KEPT_FORMATS = ['text', 'html', 'man', 'info'];

/** The text of each file in a folder, by name. */
export function textsIn(folder) {
  return Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
}
