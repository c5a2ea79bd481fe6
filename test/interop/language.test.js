// The parser and the resolver against Halibut's, on documents with slips in them.
import test from 'ava';
import { matchesHalibut } from './generator/index.js';
import { mutate } from './generator/mutate.js';

/** After its first error Halibut often loses its place, and reports more on lines that have no fault. */
function missesOnlyKnockOnErrors({ ours, stderr }) {
  const firstError = /^(\S+:\d+): (?!warning)/m.exec(stderr)?.[1];
  const places = ours.diagnostics.flatMap((diagnostic) => [diagnostic, ...(diagnostic.notes ?? [])]);
  return !ours.ok && places.some(({ file, line }) => `${file}:${line}` === firstError);
}

test('the same slips are errors, on the same lines', matchesHalibut, {
  format: 'man',
  size: 0.4,
  alter: mutate,
  seeds: 300,
  isExcused: missesOnlyKnockOnErrors,
  maxRejected: 0.85,
});
