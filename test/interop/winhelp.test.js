import test from 'ava';
import { matchesHalibut } from './generator/index.js';

const TEXTS = ['', ' ', '.', ': ', ')', '=', '\\', 'a b', '\u00e9', '\u2022', '\u20ac', '\u4e00', '\u4e00x', '\u0081'];
const TOPIC_CHARACTERS = [...'abcxyzABCXYZ0123456789._-:!=[]{}~ \u00e9\u00b4\u20ac'];

function settings(random) {
  const texts = (count) => Array.from({ length: count }, () => random.pick(TEXTS));
  const topicName = (number) =>
    random.chance(0.2) ? `t0000000${number}` : random.repeat(0, 12, () => random.pick(TOPIC_CHARACTERS)).join('');
  const topics = Array.from({ length: random.pick([0, 0, 3, 9]) }, (_, number) => ['winhelp-topic', topicName(number)]);
  const others = random.subset(
    [
      ['winhelp-filename', random.pick(['a.hlp', 'a.HLP', 'a', 'a.cnt'])],
      ['winhelp-bullet', ...texts(random.int(1, 3))],
      ['winhelp-quotes', ...texts(random.int(2, 5))],
      ['winhelp-contents-titlepage', ...texts(1)],
      ['winhelp-section-suffix', ...texts(1)],
      ['winhelp-list-suffix', ...texts(1)],
    ],
    0.3,
  );
  return random.shuffle([...topics, ...others]);
}

/** Adds enough long headings and index terms to need trees of three or four levels. */
function addManyTopics({ sources, config }, random) {
  const filler = () => 'x'.repeat(random.int(1, 600));
  const chapters = random.repeat(300, 700, () => `\\U ${filler()}\\I{${filler()}}\\I{${filler()}y}\n\n${filler()}\n\n`);
  return { sources: [...sources, chapters.join('')], config };
}

/** We leave out a reference or an index mark in the fallback of a `\u`. Halibut starts a jump that never ends. */
function isExcused({ sources }) {
  return sources.some((source) => {
    const open = [];
    for (const [token] of source.matchAll(/\\u[\da-f]{1,4}\{|\\(?:[kKiI]|ii)(?=[{\\])|\\.|[{}]/gi)) {
      if (token === '}') open.pop();
      else if (token === '{' || /^\\u.+\{$/.test(token)) open.push(token !== '{');
      else if (/^\\[ki]/i.test(token) && open.includes(true)) return true;
    }
    return false;
  });
}

test.serial('generated documents match Halibut', matchesHalibut, {
  format: 'winhelp',
  settings,
  isExcused,
  // Halibut crashes on a heading or an index term that is empty in Windows-1252, which about one seed in twelve has.
  maxSkipped: 0.25,
});

test.serial('trees of several levels match Halibut', matchesHalibut, {
  format: 'winhelp',
  settings,
  seeds: 4,
  alter: addManyTopics,
  omit: ['odd-nesting', 'long-words', 'charsets', 'unicode'],
});
