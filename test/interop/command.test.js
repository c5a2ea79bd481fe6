import test from 'ava';
import { workspace } from '../support/command.js';

const FILES = { 'a.but': '\\C{a} Hello\n', 'bad.but': '\\nonsense\n', 'sub/keep': '' };

/** Command lines on which the exit status and the names of the files must be Halibut's. */
const BUILDS = [
  'a.but',
  '--text=x --text=y a.but',
  '--text=q -Ctext-filename:p a.but',
  '-Ctext-filename:p a.but --text=q',
  '-PC text-filename:a\\:b\\\\c\\d --text a.but',
  '-C=text-filename:q --text a.but',
  '--text=sub/../é --man=sub/m a.but',
  '--html=x a.but',
  '--html= a.but',
  '--xhtml=x -Chtml-leaf-level:1 a.but',
  '--whlp=z a.but',
  '--hlp=z.HLP a.but',
  '--info=i --pdf=p --ps=s --chm=c a.but',
  '--info=- a.but',
  '--chm=- a.but',
  '--winhelp=- a.but',
  '--pdf=- --ps=- --html=- a.but',
  '--precise=x --text a.but',
  '--text -C  a.but',
  '--text -Cinput-charset:nonsense a.but',
  '--text= a.but',
  '--text=no/x a.but',
  '--text missing.but a.but',
  '--text bad.but',
  '--text',
  '--text -- a.but',
  '-text a.but',
  '--tex a.but',
  'a.but -C',
  '--input-charset UTF-8 a.but',
  '--input-charset=nonsense a.but',
  '--input-charset= a.but',
  '--help=x a.but',
  '--help --bad',
  '-hVL',
  '--list-charsets a.but',
  '--list-fonts missing.but',
  '--list-fonts --text a.but',
];

/** Command lines on which the output must be Halibut's too. */
const PRINTS = [
  '--man=- --text=- a.but -',
  '--text=- -C:text-chapter-suffix::x -Cchapter: a.but',
  '--text=- -Cchapter:\\u00e9\\{x} a.but',
  '--text=- -Ctext-charset:UTF-8 -Cchapter:é a.but',
];

for (const line of [...BUILDS, ...PRINTS]) {
  test.serial(`as in Halibut: ${line}`, async (t) => {
    const [expected, actual] = await Promise.all(
      [['halibut'], undefined].map(async (command) => {
        const folder = workspace(t, FILES);
        const { status, stdout } = await folder.run(line.split(' '), { command, input: 'Piped\n' });
        return {
          status,
          files: [folder.list(), folder.list('sub')],
          stdout: PRINTS.includes(line) ? stdout : undefined,
        };
      }),
    );
    t.deepEqual(actual, expected);
  });
}
