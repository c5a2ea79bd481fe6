// Writes a document into a static folder. Loaders run in several processes at once, so what each wrote is recorded on
// disk: to remove a page that has gone, and to notice two documents that write one path.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Compiler } from 'webpack';
import { additionsFirst } from '../../src/disk/order.js';
import { renameOver } from '../../src/disk/rename.js';
import { hashOf } from '../../src/runtime/hash.js';
import type { BuiltDocument } from '../shared/build.js';
import { Claims, type Claim } from '../shared/claims.js';
import type { LoaderOptions } from './loader-options.js';

interface Written {
  readonly claim: Claim;
  /** The same in every process of one build, if the host allows that. */
  readonly run?: string;
  readonly sources: readonly (readonly [file: string, time: number])[];
  readonly digests: readonly (readonly [path: string, digest: string])[];
}

/** Gives the files' paths. A document with errors leaves its last files in place. */
export function writePublic(
  document: BuiltDocument,
  publicDir: string,
  options: LoaderOptions,
  project: string,
  compiler?: Pick<Compiler, 'fsStartTime'>,
): string[] {
  if (document.files.length === 0) return [];
  const folder = path.resolve(project, publicDir);
  const run = process.env.HALIBUT_JS_STARTED ?? compiler?.fsStartTime?.toString();
  const records = path.join(project, 'node_modules/.cache/halibut-js-public', hashOf(folder).slice(0, 16));
  const own = path.join(records, `${recordName(document, options)}.json`);
  const { claim, files } = document;
  const before = readRecord(own);
  const sources = [...document.dependencies, ...document.directories].map((file) => [file, timeOf(file)] as const);
  const written: Written = { claim, run, sources, digests: files.map((file) => [file.path, hashOf(file.contents)]) };
  // Each process writes before it reads, so that at least one of two sees the other.
  replaceFile(own, Buffer.from(JSON.stringify(written)));
  const names = fs.readdirSync(records).filter((name) => name.endsWith('.json'));
  const all = names.flatMap((name) => readRecord(path.join(records, name)) ?? []);

  for (const other of all) if (run !== undefined && other.run === run) checkShared(claim, other);
  const placeOf = (file: { readonly path: string }): string => path.join(folder, file.path);
  const ordered = additionsFirst(files, (file) => fs.existsSync(placeOf(file)));
  for (const file of ordered) replaceFile(placeOf(file), file.contents);

  // A client and a server build may have read the clock apart, and each links to its own folder.
  const replaced = document.usesClock && document.isHashed ? [] : (before?.digests ?? []);
  const wanted = new Set(all.flatMap(({ digests }) => digests.map(([name]) => name)));
  for (const [name, digest] of replaced) if (!wanted.has(name)) removeFile(folder, name, digest);
  return files.map(placeOf);
}

/** Builds with one name replace each other. Under `[hash]`, those with different options can stand side by side. */
function recordName({ claim, isHashed }: BuiltDocument, options: LoaderOptions): string {
  const shape = isHashed ? { ...options, date: undefined } : [options.outDir, options.formats];
  return hashOf(JSON.stringify([claim.imported, claim.label, shape])).slice(0, 16);
}

const timeOf = (file: string): number => (fs.existsSync(file) ? fs.statSync(file).mtimeMs : 0);

/** A document whose sources have since changed holds no paths: it is gone, or about to be written again. */
function checkShared(claim: Claim, { claim: other, sources }: Written): void {
  if (other.label === claim.label || sources.some(([file, time]) => timeOf(file) !== time)) return;
  const claims = new Claims();
  claims.add(other);
  claims.add(claim);
}

function contentsOf(file: string): Buffer | undefined {
  return fs.existsSync(file) ? fs.readFileSync(file) : undefined;
}

/** One that is damaged, or from another version, counts as none. */
function readRecord(file: string): Written | undefined {
  try {
    const record = JSON.parse(fs.readFileSync(file, 'utf8')) as Written;
    return [record.digests, record.sources, record.claim.paths].every(Array.isArray) ? record : undefined;
  } catch {
    return undefined;
  }
}

/** No reader sees half a file, and no watcher hears of one that is unchanged. */
function replaceFile(file: string, contents: Buffer): void {
  if (contentsOf(file)?.equals(contents)) return;
  const temporary = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    fs.writeFileSync(temporary, contents);
    renameOver(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Spares a file that someone has since changed. */
function removeFile(folder: string, name: string, digest: string): void {
  try {
    if (hashOf(fs.readFileSync(path.join(folder, name))) !== digest) return;
    fs.rmSync(path.join(folder, name));
    for (let dir = path.dirname(name); dir !== '.'; dir = path.dirname(dir)) fs.rmdirSync(path.join(folder, dir));
  } catch (error) {
    // Windows calls a folder busy while a program is in it.
    if (!['ENOENT', 'ENOTEMPTY', 'EEXIST', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}
