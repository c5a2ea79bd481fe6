import path from 'node:path';
import type { LoaderContext } from 'webpack';
import { buildImport, describe } from '../shared/lazy.js';
import type { AdapterOptions, ImportOptions } from '../shared/options.js';
import { requestFor } from '../shared/request.js';
import { ADAPTER_SCHEMA, checkAdapterOptions, IMPORT_SCHEMA } from '../shared/schema.js';
import { assetsOf, firstDated, sanitise } from './assets.js';
import { addClaim } from './claims.js';
import { dependenciesOf } from './dependencies.js';

export type Options = AdapterOptions & ImportOptions;

/** Asks for bytes, since a document may be in any charset. */
export const raw = true;

/** Compiles an imported `.but` file, and emits its files as assets. */
export default async function loader(this: LoaderContext<Options>, contents: Buffer): Promise<string | Buffer> {
  const options = this.getOptions();
  checkAdapterOptions(options, { ...ADAPTER_SCHEMA, ...IMPORT_SCHEMA });
  const request = requestFor(this.resourcePath, this.resourceQuery);
  if (!request) return contents;

  const settings = {
    ...options,
    cwd: path.resolve(this.rootContext, options.cwd ?? ''),
    publicPath: options.publicPath === 'auto' ? undefined : options.publicPath,
  };
  const document = await buildImport(request, settings, { root: '__webpack_public_path__', contents, sanitise });

  // In another thread a loader gets only a sketch of the compiler, and webpack's own checks must do.
  const compiler = this._compiler?.hooks ? this._compiler : undefined;
  const { files, folders, missing, isComplete } = dependenciesOf(document, compiler);
  for (const file of files) this.addDependency(file);
  for (const folder of folders) this.addContextDependency(folder);
  for (const file of missing) this.addMissingDependency(file);
  if (!isComplete || document.usesClock || hasHiddenInputs(options)) this.cacheable(false);

  for (const warning of document.warnings) this.emitWarning(withoutStack(describe([warning])));
  if (document.errors.length > 0) throw withoutStack(describe(document.errors));

  for (const own of assetsOf(document)) {
    const asset = document.usesClock && this._compilation ? firstDated(own, request.file, this._compilation) : own;
    this.emitFile(asset.name, asset.contents, undefined, asset.info);
  }
  if (compiler) addClaim(compiler, document.claim, this._module);
  return document.code;
}

/** webpack's cache would not see these change, or the declaration go missing. The engine's own cache still serves. */
function hasHiddenInputs({ extensions, define, date, dts }: Options): boolean {
  return Boolean(extensions?.length || define || date || dts || process.env.SOURCE_DATE_EPOCH);
}

/** A fault in a document is not explained by our stack. */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: '', hideStack: true });
}
