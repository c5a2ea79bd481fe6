// Adds one of the plugin's named documents to a compilation.
import path from 'node:path';
import type { Compilation, WebpackError } from 'webpack';
import type { Diagnostic } from '../../src/index.js';
import type { Settings } from '../shared/build.js';
import { buildNamed, describe } from '../shared/lazy.js';
import type { BundlerOptions } from '../shared/options.js';
import { assetsOf } from './assets.js';
import { addClaim } from './claims.js';
import { dependenciesOf } from './dependencies.js';

export async function addNamed(
  compilation: Compilation,
  name: string,
  settings: Settings<BundlerOptions>,
): Promise<void> {
  const { WebpackError, sources } = compilation.compiler.webpack;
  const toError = (message: string): WebpackError =>
    Object.assign(new WebpackError(message), { file: `documents.${name}`, hideStack: true });
  function toLocatedError(diagnostic: Diagnostic): WebpackError {
    const { file, line, column = 1 } = diagnostic;
    const error = toError(describe([diagnostic]));
    if (file !== undefined) error.file = path.relative(compilation.compiler.context, file);
    if (line !== undefined) error.loc = { start: { line, column: column - 1 } };
    return error;
  }

  try {
    const document = await buildNamed(name, settings);
    const { files, folders, missing } = dependenciesOf(document, compilation.compiler);
    compilation.fileDependencies.addAll(files);
    compilation.contextDependencies.addAll(folders);
    compilation.missingDependencies.addAll(missing);

    for (const warning of document.warnings) compilation.warnings.push(toLocatedError(warning));
    for (const error of document.errors) compilation.errors.push(toLocatedError(error));

    for (const asset of assetsOf(document)) {
      compilation.emitAsset(asset.name, new sources.RawSource(asset.contents), asset.info);
    }
    addClaim(compilation.compiler, document.claim);
  } catch (error) {
    // What a hook throws would abandon the whole compilation.
    compilation.errors.push(toError((error as Error).message));
  }
}
