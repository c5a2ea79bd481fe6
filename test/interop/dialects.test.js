// The manuals of Halibut's forks, in every format, with every link followed.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { compile } from 'halibut-js';
import markdown from 'halibut-js/markdown';
import nsis from 'halibut-js/nsis';
import xtrkcad from 'halibut-js/xtrkcad';
import { readHelpFile } from '../formats/winhelp/read-help-file.js';
import { folderWith, writeFiles } from '../support/compile.js';
import { hasCorpus, manuals } from '../support/corpus.js';
import { brokenLinks } from '../support/html.js';
import { png } from '../support/images.js';
import { asPdf, navigationOf, run } from './paper/tools.js';

const [{ cwd: NSIS, inputs: ORDER }] = manuals('nsis');
/** Our own manual is not in this dialect. */
const testOnNsis = hasCorpus ? test.serial : test.serial.skip;
const SOURCE = ORDER.map((name) => fs.readFileSync(path.join(NSIS, name), 'latin1')).join('\n');
const FORMATS = ['text', 'html', 'man', 'info', 'pdf', 'ps', 'chm', 'winhelp', 'markdown'];
const LEAST_REFERENCES = 880;
const MARKUP = /(?:<|&lt;)\/?(?:b|u|br|ul|div)\b[^\n]{0,20}\\(?:>|&gt;)|\\[RL]\{|nsis-relative/;

const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, captured]) => captured);
const filesOf = ({ files }, format) => files.filter((file) => file.format === format);
const textIn = (result, format) =>
  filesOf(result, format)
    .map(({ contents }) => String(contents))
    .join('\n');

/** What `\L` leads to, and the stylesheet and script that the configurations name, come with NSIS itself. */
const RELATIVE = new Set(captures(SOURCE, /\\L\{(.*?)\}/g).map((url) => url.replaceAll(' ', '%20')));
const isOutside = (url) => RELATIVE.has(url) || /^(?:style\.css|chmlink\.js|https?:|mailto:)/.test(url);
const deadLinksIn = (files) => brokenLinks(files).filter((link) => !isOutside(link.replace(/^\S+ /, '')));

function unpacked(chm) {
  const folder = `${chm}.unpacked`;
  run('7z', 'x', '-y', `-o${folder}`, chm);
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => /\.\w+$/.test(name));
  return names.map((name) => ({ path: name, contents: fs.readFileSync(path.join(folder, name)) }));
}

function checkTargets(t, targets, isAlive, message) {
  t.true(targets.length > LEAST_REFERENCES, `${message} has ${targets.length} links`);
  t.deepEqual(
    targets.filter((target) => !isAlive(target)),
    [],
    message,
  );
}

for (const configuration of ['html', 'htmlsingle', 'web', 'chm']) {
  const options = { cwd: NSIS, inputs: [`config_${configuration}.but`, ...ORDER], extensions: [nsis, markdown] };

  testOnNsis(`NSIS's manual with config_${configuration}.but has no dead link and no stray markup`, async (t) => {
    const result = await compile({ ...options, formats: FORMATS });
    const expected =
      /^(?:undeclared-charset|missing-character)$|the text output has room|`xhtml-rlink-prefix` holds HTML/;
    t.deepEqual(
      result.diagnostics.filter(({ code, message }) => !expected.test(code) && !expected.test(message)),
      [],
    );
    const folder = folderWith(t, Object.fromEntries(result.files.map((file) => [file.path, file.contents])));
    const fileOf = (format) => path.join(folder, filesOf(result, format)[0].path);

    const modern = await compile({ ...options, config: { 'html-theme': 'modern' } });
    for (const pages of [filesOf(result, 'html'), modern.files, unpacked(fileOf('chm'))]) {
      t.deepEqual(deadLinksIn(pages), []);
      const html = pages.map(({ contents }) => contents).join('');
      t.deepEqual(
        [...RELATIVE].filter((url) => !html.includes(`href="${url}"`)),
        [],
      );
      t.is(MARKUP.exec(html)?.[0], undefined);
    }

    for (const format of ['pdf', 'ps']) {
      const pdf = asPdf(fileOf(format));
      checkTargets(t, navigationOf(pdf).links.flat(), (target) => target > 0 || isOutside(target), format);
      t.is(MARKUP.exec(run('pdftotext', pdf, '-'))?.[0], undefined);
    }

    const info = textIn(result, 'info');
    const nodes = new Set(captures(info, /^File: .*?, +Node: ([^,\n]+)/gm));
    const notes = captures(
      info.replace(/\s+/g, ' '),
      /\*[Nn]ote (?:[^:]*: (?=Section|Chapter|Appendix))?([^:,)]+?)(?:::|[,)]|\.(?!\w))/g,
    );
    checkTargets(t, notes, (node) => nodes.has(node), 'info');

    const help = readHelpFile(filesOf(result, 'winhelp')[0].contents);
    const marked = help.topics.flatMap(({ paragraphs }) => paragraphs.map((paragraph) => paragraph.marked)).join('\n');
    checkTargets(t, captures(marked, /\[(\d{4,})\|/g), (hash) => help.contexts.has(Number(hash)), 'winhelp');

    const page = textIn(result, 'markdown');
    const anchors = new Set(captures(page, /<a id="(.*?)"/g));
    checkTargets(t, captures(page, /\]\(#(.*?)\)/g), (anchor) => anchors.has(anchor), 'markdown');

    for (const format of ['text', 'man', 'info']) t.is(MARKUP.exec(textIn(result, format))?.[0], undefined);
  });
}

testOnNsis("every keyword of NSIS's manual is an anchor, on a page with the fork's name", async (t) => {
  const keywords = captures(SOURCE, /^\\(?:[CAH]|S\d?)\{(.+?)\}/gm);
  for (const theme of ['classic', 'modern']) {
    const inputs = ['config_html.but', ...ORDER];
    const { manifest } = await compile({ cwd: NSIS, inputs, extensions: [nsis], config: { 'html-theme': theme } });
    const isKept = (keyword) =>
      ['', `#${keyword}`].includes(manifest.anchors[keyword].replace(/^(?:Chapter\d|Appendix\w)\.html/, ''));
    t.deepEqual(
      keywords.filter((keyword) => !isKept(keyword)),
      [],
    );
  }
});

const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
const PNG_KINDS = Object.entries(DEPTHS).flatMap(([type, depths]) =>
  depths.flatMap((depth) =>
    [0, 1, 2, 3].map((bits) => ({ colourType: Number(type), depth, isInterlaced: bits & 1, isClear: bits & 2 })),
  ),
);

const sectionOf = (n) => String.raw`\H{s${n}} The \f{Track ${n}} dialog

Choose \i\f{Track ${n}} from the \f{File} menu, or see \W{https://example.org/${n}}\f{the site} and \k{s0}.

\u000

\dd \G{png.d/${n}.png}

\u0000

\b \f{Length} is in inches.

\lcont{\u000}

\u000

\b \f{Angle} is in degrees.

`;

test.serial("a manual of XTrkCAD's size and shape builds, with every picture", async (t) => {
  const [fileCount, imageCount] = [20, 260];
  const cwd = folderWith(t);
  const inputs = Array.from({ length: fileCount }, (_, file) => `${file}.but`);
  for (const [file, name] of inputs.entries()) {
    const numbers = Array.from({ length: imageCount / fileCount }, (_, at) => (file * imageCount) / fileCount + at);
    writeFiles(cwd, { [name]: `\\C{c${file}} Chapter\n\n${numbers.map(sectionOf).join('')}` });
    for (const n of numbers)
      writeFiles(cwd, { [`png.d/${n}.png`]: png({ ...PNG_KINDS[n % PNG_KINDS.length], width: 16 + n }) });
  }
  const result = await compile({ cwd, inputs, extensions: [xtrkcad, markdown], formats: FORMATS });
  t.deepEqual(result.diagnostics, []);
  const folder = folderWith(t, Object.fromEntries(result.files.map((file) => [file.path, file.contents])));
  for (const pages of [filesOf(result, 'html'), unpacked(path.join(folder, 'output.chm'))]) {
    t.deepEqual(brokenLinks(pages), []);
    t.is(
      pages
        .map(({ contents }) => contents)
        .join('')
        .match(/<img /g).length,
      imageCount,
    );
  }
  for (const name of ['output.pdf', 'output.ps']) {
    const widths = captures(run('pdfimages', '-list', asPdf(path.join(folder, name))), /^ +\d+ +\d+ image +(\d+)/gm);
    t.is(new Set(widths).size, imageCount, name);
  }
});
