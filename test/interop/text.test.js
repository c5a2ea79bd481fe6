import test from 'ava';
import { matchesHalibut } from './generator/index.js';
import {
  fixedWidthSettings,
  level,
  measure,
  someOf,
  STATELESS_CHARSETS,
  suffix,
  underline,
} from './support/text-settings.js';

const CHARSETS = [...STATELESS_CHARSETS, 'UTF-16', 'UTF-16LE', 'UTF-7', 'ISO-2022-JP'];

function settings(random) {
  const align = () => random.pick(['left', 'leftplus', 'centre', 'Center', 'right']);
  const flag = () => random.pick(['true', 'false', 'Y', 'no']);
  const heading = (kind, at) => [
    [`${kind}-align`, ...at(), align()],
    [`${kind}-underline`, ...at(), ...underline(random)],
    [`${kind}-numeric`, ...at(), flag()],
    [`${kind}-shownumber`, ...at(), flag()],
    [`${kind}-suffix`, ...at(), suffix(random)],
  ];
  return someOf(random, 'text-', [
    ...fixedWidthSettings(random),
    ['filename', 'manual.txt'],
    ['charset', random.pick(CHARSETS)],
    ['indent', measure(random, 0, 12)],
    ['indent-preamble', flag()],
    ['versionid', flag()],
    ['title-align', align()],
    ['title-underline', ...underline(random)],
    ...heading('chapter', () => []),
    ...heading('section', () => level(random)),
    ...heading('section', () => level(random)),
  ]);
}

test('generated documents match Halibut', matchesHalibut, { format: 'text', settings });
