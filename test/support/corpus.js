// Other people's manuals, which CONTRIBUTING.md says how to get. Without them, our own stand in.
import fs from 'node:fs';
import path from 'node:path';
import { MANUAL } from './manual.js';

const { HALIBUT_JS_CORPUS, CI } = process.env;
const CORPUS = path.resolve(HALIBUT_JS_CORPUS || path.join(import.meta.dirname, '../../../shared/corpus'));

export const hasCorpus = fs.existsSync(CORPUS);
if (!hasCorpus && (CI || HALIBUT_JS_CORPUS)) throw new Error(`There is no corpus in ${CORPUS}: see CONTRIBUTING.md`);

/** The folder that holds all the manuals in use. */
export const ALL_MANUALS = hasCorpus ? CORPUS : MANUAL;

/** By folder, in the order of reading. */
const INPUTS = {
  putty: `copy blurb intro gs using config pscp psftp plink pubkey pageant errors faq feedback pubkeyfmt licence udp
    pgpkeys sshnames authplugin privacy index vids`,
  'halibut-manual': 'blurb intro running input output licence manpage index',
  'halibut-inputs': 'test',
  puzzles: 'puzzles',
  nsis: `config intro tutorial usage script var labels jumps pages sections usection functions callback attributes
    compilerflags basic registry generalpurpose flowcontrol file uninstall misc string stack int reboot log sec
    ui langs plugin silent compiler defines modernui library usefulfunc usefulinfos headers history build
    credits license`,
};
const OUR_INPUTS = `settings front chapters/1-start chapters/2-teas chapters/3-recipes chapters/4-questions index`;

const manualIn = (cwd, name, stems) => ({ name, cwd, inputs: stems.split(/\s+/).map((stem) => `${stem}.but`) });

/** The named manuals, or else ours alone. Halibut itself can build each from its `inputs`, which lie in `cwd`. */
export function manuals(...names) {
  if (!hasCorpus) return [manualIn(MANUAL, 'our manual', OUR_INPUTS)];
  return names.map((name) => manualIn(path.join(CORPUS, name), name, INPUTS[name]));
}

export const LONG_TITLE = hasCorpus ? 'PuTTY User Manual' : 'Stand-in User Manual';

/** The files of a manual with dozens of pages, by name and in order: PuTTY's, or one with some of its keywords. */
export function longManual() {
  if (!hasCorpus) return standIn();
  const [{ cwd, inputs }] = manuals('putty');
  return Object.fromEntries(inputs.map((name) => [name, fs.readFileSync(path.join(cwd, name))]));
}

function standIn() {
  const keywords = Array.from({ length: 24 }, (_, at) => ({ 0: 'intro', 4: 'pscp', 7: 'pubkey' })[at] ?? `topic${at}`);
  const chapter = (keyword) =>
    `\\C{${keyword}} About ${keyword}\n\n\\H{${keyword}-more} More on \\i{${keyword}}\n\n` +
    'A paragraph that makes the page long enough to scroll. See \\k{intro}.\n\n'.repeat(40);
  return {
    'front.but': String.raw`\cfg{html-leaf-level}{1}
\cfg{html-contents-filename}{index.html}
\cfg{html-template-fragment}{%k}
\cfg{html-description}{${LONG_TITLE}}

\title ${LONG_TITLE}
`,
    ...Object.fromEntries(keywords.map((keyword) => [`${keyword}.but`, chapter(keyword)])),
    'index.but': '\\IM{intro} introduction\n',
  };
}
