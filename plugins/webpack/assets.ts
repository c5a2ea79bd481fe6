// A document's files as webpack's assets.
import fs from 'node:fs';
import path from 'node:path';
import type { AssetInfo, Compilation, Compiler, sources } from 'webpack';
import { printable } from '../../src/diagnostics/printable.js';
import type { ServedFile } from '../../src/reload/index.js';
import { classesOf, isReloading } from './host.js';
import type { Output } from './output.js';

export interface Asset {
  readonly name: string;
  readonly contents: Buffer;
  readonly info: AssetInfo;
}

async function filesToServe({ claim, files, errors }: Output): Promise<readonly ServedFile[]> {
  const { failureFile, withReloading } = await import('../../src/reload/index.js');
  return errors ? [failureFile(claim.label, errors)] : withReloading(claim.label, files);
}

/** webpack never replaces an immutable file, but a dev server's `writeToDisk` may have left a page with its script. */
function differsOnDisk({ path: name, contents, page }: ServedFile, { outputPath }: Compiler): boolean {
  const file = path.join(outputPath, name);
  return page !== undefined && fs.existsSync(file) && fs.statSync(file).size !== contents.length;
}

/** They have no `sourceFilename`, since manifests take that as a key, and would list one file for each document. */
export async function assetsOf(output: Output, compiler: Compiler): Promise<Asset[]> {
  const isServed = isReloading(compiler);
  return (isServed ? await filesToServe(output) : output.files).map((file) => ({
    name: file.path,
    contents: file.contents,
    // `minimized` keeps away the minimisers that return for late assets, so that a document is the same from every tool.
    info: { immutable: output.isHashed && !isServed && !differsOnDisk(file, compiler), minimized: true },
  }));
}

/** webpack skips the writing of a source that it has met before. */
const knownSources = new WeakMap<Buffer, sources.Source>();

export function emitAsset(compilation: Compilation, { name, contents, info }: Asset): void {
  const webpack = classesOf(compilation.compiler);
  const source = knownSources.get(contents) ?? (webpack ? new webpack.sources.RawSource(contents) : sourceOf(contents));
  knownSources.set(contents, source);
  if (webpack) return compilation.emitAsset(name, source, info);

  // webpack 4 has `emitAsset` only from 4.40, where a conflict is a mere warning.
  if (name in compilation.assets && !contents.equals(Buffer.from(compilation.assets[name].source()))) {
    throw new Error(`a document and another asset both write ${printable(name)}\nhelp: change \`outDir\``);
  }
  compilation.assets[name] = source;
  compilation.assetsInfo?.set(name, info);
}

function sourceOf(contents: Buffer): sources.Source {
  return { source: () => contents, size: () => contents.length, map: () => null } as sources.Source;
}
