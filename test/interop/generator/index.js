// Compares us with Halibut on generated documents. In the environment:
//   SEEDS=1-5000   the seeds to try, or one seed
//   FAILURES=10    how many differences to find and shrink before stopping
import path from 'node:path';
import { folderWith } from '../../support/compile.js';
import { generate } from './document.js';
import { Random } from './random.js';
import { shrink } from './shrink.js';
import { asFlag, nameOfSource, trial } from './trial.js';

export { differenceInBytes } from './trial.js';

const SHRINK_MS = 15_000;

/**
 * An AVA macro: `test('text matches Halibut', matchesHalibut, { format: 'text', settings })`.
 *
 * @param {object} options These, and the `settings`, `omit` and `size` of `generate`.
 * @param {string} options.format
 * @param {number} [options.seeds] How many documents to try when SEEDS is not set.
 * @param {(expectedFile: string, actualFile: string) => string | undefined} [options.compare] Says how two files differ,
 *   and may be async or write beside them. By default their bytes must be equal.
 * @param {Record<string, string | Uint8Array>} [options.files] Other files that the settings name.
 * @param {string[]} [options.fonts] The paths of more inputs.
 * @param {(sample: object, random: Random) => object} [options.alter] Changes each generated sample.
 * @param {(found: { sources, config, expected: Map<string, Buffer>, ours, stderr }) => boolean} [options.isExcused]
 *   Recognises a deliberate difference.
 * @param {number} [options.maxSkipped] The share of seeds on which the oracle may crash, or a difference be excused.
 * @param {number} [options.maxRejected] The share of seeds that may be invalid.
 */
export async function matchesHalibut(t, options) {
  const { seeds = 100, alter = (sample) => sample, maxSkipped = 0.1, maxRejected = 0.05 } = options;
  const [first, last = first] = (process.env.SEEDS ?? `1-${seeds}`).split('-').map(Number);
  const folder = folderWith(t);
  const run = (sample) => trial(sample, path.join(folder, 'trial'), options);

  const counts = { same: 0, rejected: 0, crashed: 0, excused: 0, unwritable: 0 };
  const failures = [];
  for (let seed = first; seed <= last && failures.length < Number(process.env.FAILURES ?? 1); seed++) {
    // Tells AVA that a long run is not stuck.
    t.timeout(4 * SHRINK_MS);
    const sample = alter(generate(seed, options), new Random(-seed));
    const { verdict } = await run(sample);
    if (verdict in counts) counts[verdict]++;
    else failures.push(await explain(seed, sample, verdict, run));
  }

  t.log(
    Object.entries(counts)
      .map(([verdict, count]) => `${count} ${verdict}`)
      .join(', '),
  );
  if (failures.length > 0) t.fail(failures.join('\n\n'));
  const total = last - first + 1;
  t.true(counts.crashed + counts.excused + counts.unwritable <= Math.ceil(total * maxSkipped), 'too many were skipped');
  t.true(counts.rejected <= Math.ceil(total * maxRejected), 'too many were invalid');
  t.true(counts.same + counts.rejected > 0, 'none was compared');
}

async function explain(seed, sample, verdict, run) {
  const stillFails = async (candidate) => (await run(candidate)).verdict === verdict;
  const small = await shrink(sample, stillFails, Date.now() + SHRINK_MS);
  const { detail } = await run(small);
  const sources = small.sources.map((source, index) => `--- ${nameOfSource(index)}\n${source}`);
  return [`=== Seed ${seed}: ${detail}`, ...small.config.map(asFlag), ...sources].join('\n');
}
