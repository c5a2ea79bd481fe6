// Adds one of the plugin's named documents to a compilation.
import path from 'node:path';
import type { Compilation, WebpackError } from 'webpack';
import type { Diagnostic } from '../../src/index.js';
import type { BuiltDocument } from '../shared/build.js';
import { buildNamed, describe } from '../shared/lazy.js';
import type { AdapterOptions, ImportOptions, NamedDocumentOptions } from '../shared/options.js';
import { settingsFrom } from '../shared/portable.js';
import { withSteadyClock } from './clock.js';
import { dependenciesOf } from './dependencies.js';
import { compilationError, isRspack } from './host.js';
import type { PublicDirOptions } from './loader-options.js';
import { outputOf } from './output.js';
import { writePublic } from './public-dir.js';
import { publishNamed } from './publish.js';
import { emitNamed } from './rspack.js';

export async function addNamed(
  compilation: Compilation,
  name: string,
  options: AdapterOptions & ImportOptions & PublicDirOptions & NamedDocumentOptions,
): Promise<void> {
  const { compiler } = compilation;
  const toError = (message: string): WebpackError =>
    Object.assign(compilationError(compilation, message), { file: `documents.${name}` });
  function toLocatedError(diagnostic: Diagnostic): WebpackError {
    const { file, line, column = 1 } = diagnostic;
    const error = toError(describe([diagnostic]));
    if (file !== undefined) error.file = path.relative(compiler.context, file);
    if (line !== undefined) error.loc = { start: { line, column: column - 1 } };
    return error;
  }

  try {
    const settings = await settingsFrom(options, compiler.context);
    const build = (date?: Date): Promise<BuiltDocument> =>
      buildNamed(name, { ...settings, date: settings.date ?? date });
    const key = JSON.stringify([name, compiler.outputPath]);
    const document = await (compiler.watchMode ? withSteadyClock(key, build) : build());
    const { files, folders, missing } = dependenciesOf(document, compiler.context, compiler);
    for (const file of files) compilation.fileDependencies.add(file);
    for (const folder of folders) compilation.contextDependencies.add(folder);
    for (const file of missing) compilation.missingDependencies.add(file);

    for (const warning of document.warnings) compilation.warnings.push(toLocatedError(warning));
    for (const error of document.errors) compilation.errors.push(toLocatedError(error));

    if (options.publicDir !== undefined) writePublic(document, options.publicDir, options, compiler.context, compiler);
    else await (isRspack(compiler) ? emitNamed : publishNamed)(compilation, outputOf(document));
  } catch (error) {
    // What a hook throws would abandon the whole compilation.
    compilation.errors.push(toError((error as Error).message));
  }
}
