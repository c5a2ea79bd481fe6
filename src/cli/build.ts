import { LIMITS } from '../diagnostics/limits.js';
import { createCompiler, type CompileOptions, type CompileResult, type Extension, type Input } from '../index.js';
import { OptionError } from '../options/check.js';
import { planDestinations, type Destination } from './destinations.js';
import { DEFAULT_FORMATS } from './options.js';
import { CommandError, STANDARD_STREAM, type Invocation } from './invocation.js';
import { fileError, report } from './terminal.js';
import { writeAll } from './write.js';

/** The two halves of a build, which watching runs again and again. */
export interface Build {
  readonly formats: readonly string[];
  readonly compile: (changes?: Pick<CompileOptions, 'formats' | 'defer'>) => Promise<CompileResult>;
  /** Reports the diagnostics and writes the files. Gives where they went, or nothing if the document has errors. */
  publish(result: CompileResult): Promise<readonly Destination[] | undefined>;
}

export async function prepareBuild(invocation: Invocation, extensions: readonly Extension[]): Promise<Build> {
  const { config, inputCharset, root, strict } = invocation;
  const allowOutside: CompileOptions['allowOutside'] = invocation.serve ? false : (invocation.allowOutside ?? 'config');
  const inputs = await readInputs(invocation.inputs);
  const formats = formatsOf(invocation);
  const options = { inputs, formats, config, inputCharset, root, strict, allowOutside, extensions };
  const buildsAgain = invocation.watch || invocation.serve;
  const cache = invocation.cache ?? (buildsAgain ? 'memory' : false);
  // The engine does not know that these were read.
  const otherInputs = [
    ...invocation.extensions,
    ...(invocation.inputs.includes(STANDARD_STREAM) ? ['/dev/stdin'] : []),
  ];
  // Outputs that stay in memory would have to be copied.
  const compiler = await checkingOptions(() => createCompiler({ cache, maxMemoryBytes: buildsAgain ? undefined : 0 }));
  return {
    formats,
    compile: (changes) => checkingOptions(() => compiler.compile({ ...options, ...changes })),
    async publish({ ok, files, diagnostics, dependencies }) {
      report(diagnostics, invocation.precise);
      if (!ok) return undefined;
      const destinations = planDestinations(files, [...dependencies, ...otherInputs], invocation);
      await writeAll(destinations);
      return destinations;
    },
  };
}

/** Here the engine's wrong options come from the command line. */
export async function checkingOptions<Result>(call: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    throw error instanceof OptionError ? new CommandError(error.message) : error;
  }
}

export async function readInputs(names: readonly string[]): Promise<Input[]> {
  const first = names.indexOf(STANDARD_STREAM);
  if (first < 0) return [...names];
  const contents = await readStandardInput();
  // Standard input can be read only once, so it is empty if named again.
  return names.map((name, index) =>
    name === STANDARD_STREAM ? { path: '<standard input>', contents: index === first ? contents : '' } : name,
  );
}

async function readStandardInput(): Promise<Uint8Array> {
  try {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of process.stdin as AsyncIterable<Uint8Array>) {
      chunks.push(chunk);
      size += chunk.length;
      // The stream may be endless. This is enough for the engine to report that it is too large.
      if (size > LIMITS.inputBytes) break;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileError('read standard input', error);
  }
}

/** The order shows when several formats go to standard output: Halibut's own comes first. */
function formatsOf({ formats, serve }: Invocation): string[] {
  if (serve) return [...new Set(['html', ...formats])];
  if (formats.size === 0) return DEFAULT_FORMATS;
  return [...new Set([...DEFAULT_FORMATS.filter((name) => formats.has(name)), ...formats])];
}
