// Each word of a source is in what real readers show, or a warning names what is not.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import test from 'ava';
import { folderWith, writeFiles } from '../support/compile.js';
import { losesNoWord } from '../support/typed-text.js';
import { asPdf, pagesOf } from './paper/tools.js';

for (const format of ['pdf', 'ps']) {
  test(`no word is lost in ${format}`, (t) => {
    const folder = folderWith(t);
    function read([{ path: name, contents }]) {
      writeFiles(folder, { [name]: contents });
      return pagesOf(asPdf(path.join(folder, name))).join('\n');
    }
    return losesNoWord(t, { format, read, runs: format === 'pdf' ? 40 : 10 });
  });
}

test('no word is lost in what groff shows', losesNoWord, {
  format: 'man',
  runs: 30,
  read: ([{ contents }]) =>
    execFileSync('groff', ['-man', '-Tutf8', '-P-cbou', '-rHY=0'], {
      input: contents,
      encoding: 'utf8',
      stdio: 'pipe',
    }),
});
