// The two ways in which a bundler meets a document: by an import, or by name in `documents`.
import fs from 'node:fs/promises';
import path from 'node:path';
import type { CompileOptions } from '../../src/index.js';
import type { Locate } from './addresses.js';
import { buildDocument, type BuiltDocument, type Settings } from './build.js';
import { fragmentCode } from './fragment-code.js';
import { namesOf } from './output-paths.js';
import { declarationCode, documentCode, fixedRoot } from './module-code.js';
import type { BundlerOptions } from './options.js';
import type { DocumentImport } from './request.js';

export interface ImportedDocument extends BuiltDocument {
  /** The module; empty if there are errors. */
  readonly code: string;
  /** Whether that holds the address of a file. */
  readonly hasAddresses: boolean;
}

interface ImportContext {
  /** An expression for the address of the output folder, or one for each format. A `publicPath` replaces it. */
  readonly root: string | Locate;
  /** The file's bytes, if the tool has read them. */
  readonly contents?: Uint8Array;
  /** Changes `[name]` and `[dir]`, for a tool that cannot write every name. */
  readonly sanitise?: (name: string) => string;
}

export async function buildImport(
  { file, query, formats, isFragment }: DocumentImport,
  settings: Settings<BundlerOptions>,
  { root, contents, sanitise = (name) => name }: ImportContext,
): Promise<ImportedDocument> {
  const { name, dir } = namesOf(file, settings.cwd);
  const source = {
    label: path.relative(settings.cwd, file) + query,
    name: sanitise(name),
    dir: sanitise(dir),
    inputs: [contents ? { path: file, contents } : file],
  };
  const changes = isFragment ? { formats: ['html-fragment'], emit: true } : { formats: formats ?? settings.formats };
  const document = await buildDocument(source, { ...settings, ...changes });
  if (document.errors.length > 0) return { ...document, code: '', hasAddresses: false };

  const publicRoot = settings.publicPath === undefined ? root : fixedRoot(settings.publicPath);
  const claim = { ...document.claim, imported: file, usesClock: document.usesClock };
  if (isFragment) {
    // The page itself is in the module. The rest are its images.
    const rest = <Item>(all: readonly Item[]): Item[] => (settings.emit === false ? [] : all.slice(1));
    return {
      ...document,
      code: fragmentCode(document, publicRoot),
      hasAddresses: document.files.length > 1,
      files: rest(document.files),
      claim: { ...claim, paths: rest(claim.paths) },
    };
  }

  if (settings.dts && !formats) await writeDeclaration(file, declarationCode(document), settings.cwd);
  return { ...document, code: documentCode(document, publicRoot), hasAddresses: true, claim };
}

/** Leaves an unchanged declaration alone, so that watchers settle, and never writes into an installed package. */
async function writeDeclaration(file: string, code: string, cwd: string): Promise<void> {
  if (file.split(/[\\/]/).includes('node_modules')) return;
  // Under `nodenext` TypeScript finds only `a.d.but.ts`, but without this setting that name is an error.
  const isArbitrary = /^[^/\n]*"allowArbitraryExtensions"\s*:\s*true/m.test(
    await textOf(path.join(cwd, 'tsconfig.json')),
  );
  const declaration = isArbitrary ? file.replace(/\.\w+$/, '.d$&.ts') : `${file}.d.ts`;
  if ((await textOf(declaration)) !== code) await fs.writeFile(declaration, code);
}

const textOf = (file: string): Promise<string> => fs.readFile(file, 'utf8').catch(() => '');

export function buildNamed(name: string, settings: Settings<BundlerOptions>): Promise<BuiltDocument> {
  const { inputs = [], ...own } = settings.documents?.[name] ?? {};
  const options = { ...settings, ...own };
  return buildDocument(
    { label: `documents.${name}`, name, dir: '', inputs },
    {
      ...options,
      config: joinConfig(settings.config, options.config),
      define: options.define && { ...settings.define, ...options.define },
    },
  );
}

type Config = CompileOptions['config'];

/** A list of directives is whole in itself, so it neither adds nor is added to. */
function joinConfig(shared: Config, own: Config): Config {
  return !shared || Array.isArray(shared) || Array.isArray(own) ? own : ({ ...shared, ...own } as Config);
}
