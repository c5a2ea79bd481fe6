// Makes the slips that a writer might, to compare what is accepted and where errors are reported.
import { tokensOf } from './shrink.js';

const FRAGMENTS = [
  ...['{', '}', '{', '}', '{}', '{a}', ' ', '\t', '\n', '\n', '\n\n', '\n\n', '\n \n', '\\', '-', 'x', '1'],
  ...String.raw`
    \e \s \c \cw \cq \q \i \ii \I \W \k \K \u \u41 \date \# \. \- \_ \\ \{ \} \e{ \c{ \q{ \i{ \W{ \k{ \#{ \u00e9{ \date{
    \b \n \dt \dd \rule \lcont \lcont{ \quote \quote{ \C \A \U \H \S \S0 \S2 \title \copyright \versionid \preamble
    \B \BR \nocite \IM \cfg \define \define{m0} \m0 \Name1 \unknown \*
  `
    .trim()
    .split(/\s+/),
];

/** Changes one to three tokens of one source, most often at markup or at the start of a line. */
export function mutate({ sources, config }, random) {
  const index = random.int(0, sources.length - 1);
  const tokens = tokensOf(sources[index]);
  for (let left = random.pick([1, 1, 2, 3]); left > 0; left--) {
    const near = random.pick([/^[\\{}]/, /^\n/, /^/]);
    const at = (random.pick([...tokens.keys()].filter((place) => near.test(tokens[place]))) ?? 0) + random.int(0, 1);
    random.weighted([
      [4, () => tokens.splice(at, 0, random.pick(FRAGMENTS))],
      [2, () => tokens.splice(at, 1, random.pick(FRAGMENTS))],
      [2, () => tokens.splice(at, 1)],
      [1, () => tokens.splice(at, 1, '\n')],
      [1, () => tokens.splice(at, 0, ...tokens.splice(random.int(0, tokens.length), random.int(1, 8)))],
      [0.3, () => tokens.splice(at)],
    ]);
  }
  return { sources: sources.with(index, tokens.join('')), config };
}
