const VERSIONS = ['html3.2', 'html4', 'iso-html', 'xhtml1.0transitional', 'XHTML1.0strict'];
const CHARSETS = ['ASCII', 'UTF-8', 'ISO-8859-1', 'ISO-8859-2', 'CP1252', 'CP437', 'KOI8-R', 'Shift-JIS', 'EUC-JP'];
const TEXTS = ['', ' ', ': ', 'word', 'two words', '<&>', '"quoted"', 'caf\u00e9', '\u2192', '~'];
const MARKUP = ['', '<div class="a">', '</div>', 'a & b', '<meta name="x" content="y">'];
const TEMPLATES = ['%n', '%b', '%k', '%N', 'x', '%k-%b', '%N%%%z', '1%k', 'p0', 'i1', 'a b/%n'];
const FILE_NAMES = ['index.html', 'Chapter1.html', 'a b&c.htm', 'plain', 'x.html'];

const TEXT_SETTINGS = `chapter-suffix preamble-text contents-text index-text title-separator index-main-separator
  index-multiple-separator pre-versionid post-versionid nav-prev-text nav-next-text nav-up-text nav-separator author
  description`.split(/\s+/);
const MARKUP_SETTINGS = `head-end local-head body-tag body-start body-end address-start address-end
  navigation-attributes`.split(/\s+/);
const BOOLEAN_SETTINGS = `leaf-contains-contents chapter-numeric chapter-shownumber versionid rellinks
  suppress-navlinks suppress-address`.split(/\s+/);

/** Random settings that HTML and CHM share, each named with one of `prefixes`. */
export function pageSettings(random, prefixes) {
  const boolean = () => random.pick(['true', 'false', 'yes']);
  const level = () => (random.chance(0.8) ? [random.int(0, 3)] : []);
  const often = [
    ['leaf-level', random.pick([0, 0, 1, 2, 3, 'infinite', -1])],
    ['leaf-contains-contents', 'true'],
    ['leaf-smallest-contents', random.int(0, 4)],
    ['version', random.pick(VERSIONS)],
    ['output-charset', random.pick(CHARSETS)],
    ['restrict-charset', random.pick(CHARSETS)],
    ['template-filename', random.pick(TEMPLATES) + random.pick(['.html', '.html', '.a.b'])],
    ['template-fragment', ...random.repeat(1, 3, () => random.pick(TEMPLATES))],
    ['contents-depth', random.int(0, 3), random.int(0, 5)],
    [`contents-depth-${random.int(0, 2)}`, random.int(0, 5)],
  ];
  const rarely = [
    ...TEXT_SETTINGS.map((name) => [name, random.pick(TEXTS)]),
    ...MARKUP_SETTINGS.map((name) => [name, random.pick(MARKUP)]),
    ...BOOLEAN_SETTINGS.map((name) => [name, boolean()]),
    ...['contents', 'index', 'single'].map((page) => [`${page}-filename`, random.pick(FILE_NAMES)]),
    ...random.repeat(2, 2, () => ['section-numeric', ...level(), boolean()]),
    ...random.repeat(2, 2, () => ['section-shownumber', ...level(), boolean()]),
    ...random.repeat(2, 2, () => ['section-suffix', ...level(), random.pick(TEXTS)]),
    [
      'quotes',
      ...random
        .repeat(1, 2, () =>
          random.pick([
            ['\u00ab', '\u00bb'],
            ['<<', '>>'],
            ['\u201c', '\u201d'],
          ]),
        )
        .flat(),
    ],
  ];
  const chosen = random.shuffle([...random.subset(often, 0.35), ...random.subset(rarely, 0.12)]);
  return chosen.map(([name, ...args]) => [random.pick(prefixes) + name, ...args]);
}

/** For a reference in fallback text, Halibut opens a link and never closes it. */
export function hasUnclosedLink({ expected }) {
  return [...expected.values()].some(
    (file) => file.latin1Slice().split('<a ').length > file.latin1Slice().split('</a>').length,
  );
}
