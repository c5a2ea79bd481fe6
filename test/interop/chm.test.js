import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { BOUNDARY_SAMPLES, mixedParts } from '../formats/chm/samples.js';
import { folderWith } from '../support/compile.js';
import { differenceInBytes, matchesHalibut } from './generator/index.js';
import { hasUnclosedLink, pageSettings } from './support/page-settings.js';
import { importSource } from '../support/source.js';

const { writeArchive } = await importSource('src/formats/chm/container/archive.ts');

const MOST_GROWTH = 1.1;

const UNPACKERS = {
  '7-Zip': (file, folder) => execFileSync('7z', ['x', '-y', `-o${folder}`, file], { encoding: 'utf8', stdio: 'pipe' }),
  chmlib: (file, folder) => execFileSync('extract_chmLib', [file, folder]),
};

/** The inner files, by name. */
function unpack(file, tool = '7-Zip') {
  const folder = `${file}.unpacked`;
  UNPACKERS[tool](file, folder);
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile());
  const files = new Map(names.sort().map((name) => [name, fs.readFileSync(path.join(folder, name))]));
  fs.rmSync(folder, { recursive: true });
  return files;
}

/** What Halibut stored in the latest comparison, for `isExcused`. Undefined if it cannot be unpacked here. */
let expected = new Map();

function compare(expectedFile, actualFile) {
  try {
    expected = unpack(expectedFile);
  } catch (error) {
    if (!/name too long/.test(error.message)) throw error;
    expected = undefined;
    return 'has a page whose name is too long for this file system';
  }
  const actual = unpack(actualFile);
  const [expectedNames, actualNames] = [expected, actual].map((files) => [...files.keys()].join(' '));
  if (expectedNames !== actualNames) return `halibut stores: ${expectedNames}\nwe store: ${actualNames}`;
  for (const [name, contents] of [...expected].reverse()) {
    const difference = differenceInBytes(contents, actual.get(name));
    if (difference) return `${name} ${difference}`;
  }
  const growth = fs.statSync(actualFile).size / fs.statSync(expectedFile).size;
  return growth > MOST_GROWTH ? `is ${growth.toFixed(2)} times the size` : undefined;
}

function settings(random) {
  const own = [
    ['chm-filename', 'a.chm'],
    ['chm-contents-name', random.pick(['toc', 'a/b.hhc', 'Z_0'])],
    ['chm-index-name', random.pick(['terms', '0'])],
    ['chm-extra-file', 'a.css'],
    ['chm-extra-file', 'a.css', 'images/b.png'],
    ['chm-extra-file', 'empty', ''],
    ['htmlall-extra-file', 'a.css', 'ignored'],
    ['html-local-head', '<!-- local -->'],
    ['html-leaf-level', 1],
  ];
  return [...pageSettings(random, ['chm-', 'chm-', 'htmlall-']), ...random.subset(own, 0.2)];
}

/** Adds enough sections for every table to need several blocks. */
function addManyPages({ sources, config }, random) {
  let count = 0;
  const heading = (command) => `\\${command}{many${count++}} ${'x'.repeat(random.int(1, 40))}\n\n`;
  const section = () => heading('H') + random.repeat(0, 2, () => heading('S')).join('');
  const chapters = random.repeat(60, 200, () => heading('A') + random.repeat(0, 3, section).join(''));
  return { sources: [...sources, chapters.join('')], config };
}

const isExcused = ({ ours }) => ours.ok && (!expected || hasUnclosedLink({ expected }));
const options = {
  format: 'chm',
  settings,
  compare,
  isExcused,
  maxSkipped: 0.4,
  files: { 'a.css': 'p { margin: 0 }', empty: '' },
};
test.serial('generated documents match Halibut', matchesHalibut, { ...options, seeds: 60 });
test.serial('long documents match Halibut', matchesHalibut, { ...options, seeds: 3, alter: addManyPages });

function archiveOf(folder, files) {
  const file = path.join(folder, 'a.chm');
  fs.writeFileSync(
    file,
    writeArchive(
      [],
      files.map(([name, contents]) => ({ name: `/${name}`, contents })),
    ),
  );
  return file;
}

for (const tool of Object.keys(UNPACKERS)) {
  const survives = (folder, parts) => {
    const files = unpack(
      archiveOf(
        folder,
        parts.map((part, index) => [`part${index}`, part]),
      ),
      tool,
    );
    return parts.every((part, index) => files.get(`part${index}`).equals(part));
  };

  test.serial(`${tool} reads LZX in sizes around the ends of frames and windows`, (t) => {
    const folder = folderWith(t);
    for (const [name, bytes] of BOUNDARY_SAMPLES) t.true(survives(folder, [bytes]), name);
  });

  test.serial(`${tool} reads LZX of mixed data`, (t) => {
    const folder = folderWith(t);
    const property = fc.property(mixedParts, (parts) => survives(folder, parts));
    t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 60 }));
  });
}

test.serial('chmlib finds each file through a directory of three levels', (t) => {
  const folder = folderWith(t);
  const names = Array.from({ length: 200 }, (_, number) => `${'aB_'[number % 3].repeat(400)}${number}`);
  const archive = archiveOf(
    folder,
    names.map((name) => [name, Buffer.from(name)]),
  );
  const depthField = 0x90;
  t.is(fs.readFileSync(archive).readUInt32LE(depthField), 3);
  for (const name of names.filter((_, number) => number % 5 === 0)) {
    execFileSync('test_chmLib', [archive, `/${name.toUpperCase()}`, path.join(folder, 'found')]);
    t.is(fs.readFileSync(path.join(folder, 'found'), 'latin1'), name);
  }
});
