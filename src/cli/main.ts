import { isDeepStrictEqual } from 'node:util';
import { listFonts, type Extension } from '../index.js';
import { answer, asLines, describeCommands, USAGE } from './about.js';
import { parseArguments } from './arguments.js';
import { checkingOptions, prepareBuild, readInputs } from './build.js';
import { CommandError, STANDARD_STREAM, type Request } from './request.js';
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

async function run(request: Request, packageFolder: string): Promise<boolean> {
  const { mistakes, queries, inputs } = request;
  mistakes.forEach(reportError);
  for (const query of queries) await print(answer(query, packageFolder));
  if (mistakes.length > 0 || queries.length > 0) return mistakes.length === 0;

  if (request.lsp) return serveLanguage(request, packageFolder);
  const extensions = await loadExtensions(request.extensions, packageFolder);
  if (request.list === 'commands') await print(await checkingOptions(() => describeCommands(extensions)));
  if (request.list === 'fonts') await printFonts(request);
  if (request.list) return true;

  if (inputs.length === 0) {
    await print(USAGE);
    throw new CommandError('no input files');
  }
  if ((request.watch || request.serve) && inputs.includes(STANDARD_STREAM))
    throw new CommandError('standard input cannot be watched');
  if (request.serve && (request.outDir || request.allowOutside)) {
    throw new CommandError(
      `\`--serve\` writes nothing, so \`${request.outDir ? '--out-dir' : '--allow-outside'}\` has no meaning`,
      'leave one of them out',
    );
  }
  const build = await prepareBuild(withoutLateCharset(request), extensions);
  if (request.serve) return (await import('./serve/index.js')).serve(build, request);
  if (request.watch) return (await import('./watch.js')).watch(build);
  return (await build.publish(await build.compile())) !== undefined;
}

async function serveLanguage(request: Request, packageFolder: string): Promise<never> {
  if (!isDeepStrictEqual({ ...request, extensions: [] }, parseArguments(['--lsp']))) {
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
    request.extensions,
  );
}

async function loadExtensions(specifiers: readonly string[], packageFolder: string): Promise<Extension[]> {
  if (specifiers.length === 0) return [];
  const { loadExtension } = await import('./extensions.js');
  return Promise.all(specifiers.map((specifier) => loadExtension(specifier, packageFolder)));
}

/** As in Halibut, a fault in an input is reported but does not fail the listing. */
async function printFonts({ inputs, precise }: Request): Promise<void> {
  const { names, diagnostics } = await listFonts({ inputs: await readInputs(inputs), cwd: process.cwd() });
  report(diagnostics, precise);
  await print(asLines(names));
}

function withoutLateCharset(request: Request): Request {
  const config = request.config.filter(([name]) => name.toLowerCase() !== 'input-charset');
  if (config.length === request.config.length) return request;
  const message = '`-Cinput-charset` has no effect, as it applies after the inputs are read';
  report([{ severity: 'warning', code: 'command', message, help: 'use `--input-charset`' }]);
  return { ...request, config };
}
