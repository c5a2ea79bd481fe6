// Turns an imported document into a module, and hands its files to whichever host runs the loader.
import fs from 'node:fs';
import type { Compiler, LoaderContext } from 'webpack';
import type { ImportedDocument } from '../shared/documents.js';
import { buildImport, describe } from '../shared/lazy.js';
import { settingsFrom } from '../shared/portable.js';
import type { DocumentImport } from '../shared/request.js';
import { withoutStack } from '../shared/user-error.js';
import { withSteadyClock } from './clock.js';
import { dependenciesOf } from './dependencies.js';
import { isRelocatable, isRspack, rootOf } from './host.js';
import { locateMarked } from './library.js';
import type { LoaderOptions } from './loader-options.js';
import { outputOf, sanitise } from './output.js';
import { writePublic } from './public-dir.js';
import { publishImport } from './publish.js';
import { emitImport } from './rspack.js';

type Loader = LoaderContext<LoaderOptions>;

const CANNOT_EMIT =
  'this tool gives a loader no way to emit files, as under thread-loader or Turbopack\n' +
  'help: set `publicDir` to a folder that is served as it is, or take `.but` files out of thread-loader; ' +
  'in Next.js, use `halibut-js/next`';
const NEXT_CANNOT_SERVE =
  'Next.js would not serve the files that this loader emits\nhelp: use `halibut-js/next`, or set `publicDir`';

/** thread-loader gives only a sketch of the compiler, and Turbopack none. */
const compilerOf = (loader: Loader): Compiler | undefined =>
  loader._compiler?.hooks ? rootOf(loader._compiler) : undefined;

const warn = (loader: Loader, message: string): void => loader.emitWarning(withoutStack(new Error(message)));

const isFolder = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isDirectory();

export async function loadDocument(
  loader: Loader,
  request: DocumentImport,
  contents: Buffer,
  options: LoaderOptions,
): Promise<string> {
  const document = await build(loader, request, contents, options);
  watch(loader, document);
  if (document.usesClock || hasHiddenInputs(options)) loader.cacheable(false);
  for (const warning of document.warnings) warn(loader, describe([warning]));
  await deliver(loader, document, options);
  if (document.errors.length > 0) throw new Error(describe(document.errors));
  return document.code;
}

async function build(
  loader: Loader,
  request: DocumentImport,
  contents: Buffer,
  { publicDir, publicPath = publicDir && '/', ...options }: LoaderOptions,
): Promise<ImportedDocument> {
  const own = { ...options, publicPath: publicPath === 'auto' ? undefined : publicPath };
  const settings = await settingsFrom(own, loader.rootContext);
  const compiler = compilerOf(loader);
  const root = compiler && isRelocatable(compiler) ? locateMarked : '__webpack_public_path__';
  const context = { root, contents, sanitise };
  const at = (date?: Date): Promise<ImportedDocument> =>
    buildImport(request, { ...settings, date: settings.date ?? date }, context);
  const isWatching = compiler?.watchMode ?? loader.mode === 'development';
  return isWatching ? withSteadyClock(JSON.stringify([loader.resource, own]), at) : at();
}

function watch(loader: Loader, document: ImportedDocument): void {
  const compiler = compilerOf(loader);
  const { files, folders, missing, tooWide } = dependenciesOf(document, loader.rootContext, compiler);
  // Turbopack reads each file that it is given, so it cannot take a link to a folder.
  for (const file of files) if (loader._compiler || !isFolder(file)) loader.addDependency(file);
  for (const folder of folders) loader.addContextDependency(folder);
  // webpack 4 watches for a missing file as for any other.
  for (const file of missing) (loader.addMissingDependency ?? loader.addDependency)(file);
  if (tooWide.length === 0) return;
  loader.cacheable(false);
  if (compiler || loader.mode !== 'development') return;
  const message = `a new file in ${tooWide[0]} will not be noticed, since this tool would watch the whole project`;
  warn(loader, `${message}\nhelp: keep the files that a glob matches in a folder of their own`);
}

/** webpack's cache would not see these change, or the declaration go missing. The engine's own cache still serves. */
function hasHiddenInputs({ extensions, define, date, dts }: LoaderOptions): boolean {
  return Boolean(extensions?.length || define || date || dts || process.env.SOURCE_DATE_EPOCH);
}

async function deliver(loader: Loader, document: ImportedDocument, options: LoaderOptions): Promise<void> {
  const { _compilation: compilation, _module: module } = loader;
  const compiler = compilerOf(loader);
  const hasFiles = document.files.length > 0;
  if (options.publicDir !== undefined) {
    const written = writePublic(document, options.publicDir, options, loader.rootContext, loader._compiler);
    // A cache may outlast the files. Turbopack caches all the same, unless a variable that was read has changed, as
    // `halibut-js/next` sees to. Failing that it watches the files, but two imports that read the clock would take turns.
    loader.cacheable(false);
    const watchesOutput = !loader._compiler && !process.env.HALIBUT_JS_STARTED && !document.usesClock;
    if (watchesOutput) for (const file of written) loader.addDependency(file);
  } else if (!compiler || !compilation || !module) {
    if (hasFiles) throw new Error(CANNOT_EMIT);
  } else if (hasFiles && 'currentTraceSpan' in loader && !document.files[0].path.startsWith('static/')) {
    throw new Error(NEXT_CANNOT_SERVE);
  } else {
    const publish = isRspack(compiler) ? emitImport : publishImport;
    if (!(await publish(compilation, module, outputOf(document), loader))) loader.cacheable(false);
  }
}
