// Adds the plugin's named documents to a compilation.
import type { Compilation, WebpackError } from 'webpack';
import type { Diagnostic } from '../../src/index.js';
import type { BuiltDocument, Settings } from '../shared/build.js';
import { buildNamed, describe } from '../shared/lazy.js';
import type { BundlerOptions } from '../shared/options.js';
import { PLUGIN_NAME } from '../shared/schema.js';
import { assetsOf, checkClaims, dependenciesOf } from './assets.js';

export async function addNamed(compilation: Compilation, settings: Settings<BundlerOptions>): Promise<void> {
  const stage = compilation.compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
  for (const name of Object.keys(settings.documents ?? {})) {
    const document = await buildNamed(name, settings);
    checkClaims(compilation, [document.claim]);
    compilation.hooks.processAssets.tap({ name: PLUGIN_NAME, stage }, () => add(compilation, document));
  }
}

function add(compilation: Compilation, document: BuiltDocument): void {
  const { WebpackError, sources } = compilation.compiler.webpack;
  const { files, folders, missing } = dependenciesOf(document);
  compilation.fileDependencies.addAll(files);
  compilation.contextDependencies.addAll(folders);
  compilation.missingDependencies.addAll(missing);

  const toError = (diagnostic: Diagnostic): WebpackError =>
    Object.assign(new WebpackError(describe([diagnostic])), { file: document.claim.label, hideStack: true });
  for (const warning of document.warnings) compilation.warnings.push(toError(warning));
  for (const error of document.errors) compilation.errors.push(toError(error));

  for (const { name, contents, info } of assetsOf(document)) {
    compilation.emitAsset(name, new sources.RawSource(contents), info);
  }
}
