import test from 'ava';
import { matchesHalibut } from './generator/index.js';
import { hasUnclosedLink, pageSettings } from './support/page-settings.js';

const settings = (random) => pageSettings(random, ['html-', 'html-', 'xhtml-', 'htmlall-']);

function helpProjectSettings(random) {
  const sitemaps = [
    ['html-mshtmlhelp-contents', 'help.hhc'],
    ['xhtml-mshtmlhelp-index', 'help.hhk'],
  ];
  return [
    ...settings(random),
    ['html-mshtmlhelp-project', 'help.hhp'],
    ['html-mshtmlhelp-chm', 'help.chm'],
    ...random.subset(sitemaps, 0.8),
  ];
}

/** Halibut crashes on a help project with no title. */
function withTitle(sample) {
  const [first, ...others] = sample.sources;
  if (sample.sources.some((source) => source.includes('\\title'))) return sample;
  return { ...sample, sources: [`\\title A \\q{title}\\_& more\n\n${first}`, ...others] };
}

/** A file name made from a long title is too long for the disk. */
const isExcused = (found) => hasUnclosedLink(found) || found.stderr.includes('unable to open output file');

// Halibut aborts when an index mark is never shown, as in a version ID, so some documents cannot be compared.
const options = { format: 'html', omit: ['index-references'], isExcused, maxSkipped: 0.2 };

test('generated documents match Halibut', matchesHalibut, { ...options, settings, seeds: 150 });

test('generated help projects match Halibut', matchesHalibut, {
  ...options,
  settings: helpProjectSettings,
  alter: withTitle,
  seeds: 50,
});
