import { isDeepStrictEqual } from 'node:util';
import { listFonts, type Extension } from '../index.js';
import { answer, asLines, describeCommands, USAGE } from './about.js';
import { parseArguments } from './arguments.js';
import { checkingOptions, prepareBuild, readInputs } from './build.js';
import { CommandError, STANDARD_STREAM, type Invocation } from './invocation.js';
import { print, report, reportError } from './terminal.js';

/** Runs a command line, and gives its exit status. */
export async function main(args: readonly string[], packageFolder: string): Promise<number> {
  try {
    return (await run(parseArguments(args), packageFolder)) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    reportError(error);
    return 1;
  }
}

async function run(invocation: Invocation, packageFolder: string): Promise<boolean> {
  const { mistakes, queries, inputs } = invocation;
  mistakes.forEach(reportError);
  for (const query of queries) await print(answer(query, packageFolder));
  if (mistakes.length > 0 || queries.length > 0) return mistakes.length === 0;

  if (invocation.lsp) return serveLanguage(invocation, packageFolder);
  const extensions = await loadExtensions(invocation.extensions, packageFolder);
  if (invocation.list === 'commands') await print(await checkingOptions(() => describeCommands(extensions)));
  if (invocation.list === 'fonts') await printFonts(invocation);
  if (invocation.list) return true;

  if (inputs.length === 0) {
    await print(USAGE);
    throw new CommandError('no input files');
  }
  if ((invocation.watch || invocation.serve) && inputs.includes(STANDARD_STREAM))
    throw new CommandError('standard input cannot be watched');
  if (invocation.serve && (invocation.outDir || invocation.allowOutside)) {
    throw new CommandError(
      `\`--serve\` writes nothing, so \`${invocation.outDir ? '--out-dir' : '--allow-outside'}\` has no meaning`,
      'leave one of them out',
    );
  }
  const build = await prepareBuild(withoutLateCharset(invocation), extensions);
  if (invocation.serve) return (await import('./serve/index.js')).serve(build, invocation);
  if (invocation.watch) return (await import('./watch.js')).watch(build);
  return (await build.publish(await build.compile())) !== undefined;
}

async function serveLanguage(invocation: Invocation, packageFolder: string): Promise<never> {
  if (!isDeepStrictEqual({ ...invocation, extensions: [] }, parseArguments(['--lsp']))) {
    throw new CommandError(
      '`--lsp` takes no files, and no option but `--extension`',
      "name documents in the editor's initialisation options",
    );
  }
  const [server, { loadExtension }] = await Promise.all([
    import('../language-server/server.js'),
    import('./extensions.js'),
  ]);
  return server.serveLanguage(
    // An editor's options apply to any folder that is opened, and none may stand in for our own extensions.
    (specifier, folder) =>
      loadExtension(specifier, packageFolder, specifier.startsWith('halibut-js/') ? packageFolder : folder),
    invocation.extensions,
  );
}

async function loadExtensions(specifiers: readonly string[], packageFolder: string): Promise<Extension[]> {
  if (specifiers.length === 0) return [];
  const { loadExtension } = await import('./extensions.js');
  return Promise.all(specifiers.map((specifier) => loadExtension(specifier, packageFolder)));
}

/** As in Halibut, a fault in an input is reported but does not fail the listing. */
async function printFonts({ inputs, precise }: Invocation): Promise<void> {
  const { names, diagnostics } = await listFonts({ inputs: await readInputs(inputs), cwd: process.cwd() });
  report(diagnostics, precise);
  await print(asLines(names));
}

function withoutLateCharset(invocation: Invocation): Invocation {
  const config = invocation.config.filter(([name]) => name.toLowerCase() !== 'input-charset');
  if (config.length === invocation.config.length) return invocation;
  const message = '`-Cinput-charset` has no effect, as it applies after the inputs are read';
  report([{ severity: 'warning', code: 'command', message, help: 'use `--input-charset`' }]);
  return { ...invocation, config };
}
