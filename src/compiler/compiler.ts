// The public functions. The pipeline loads on first use, so importing them costs a build next to nothing.
import path from 'node:path';
import type { CompileOptions, Compiler, CompileResult, CompilerOptions, FontList } from './api.js';
import { Cache } from './cache/cache.js';
import { cacheFolder } from './cache/location.js';
import { CACHE, checkOptions, STRING, type OptionRule } from '../options/check.js';

const MEBIBYTE = 1024 * 1024;
const SIZE: OptionRule = ['a number of bytes', (value) => typeof value === 'number' && value >= 0];
const RULES: Record<keyof CompilerOptions, OptionRule> = {
  cache: CACHE,
  cwd: STRING,
  maxMemoryBytes: SIZE,
  maxDiskBytes: SIZE,
};

/** Compiles one document, with no cache. It rejects only for wrong options: a wrong document gives diagnostics. */
export async function compile(options: CompileOptions): Promise<CompileResult> {
  return (await import('./build.js')).build(options);
}

/** A compiler that reuses the work of earlier runs, for as long as the contents of their inputs are unchanged. */
export function createCompiler(options: CompilerOptions = {}): Compiler {
  checkOptions('createCompiler', options, RULES);
  const { cache: where = true, cwd = '', maxMemoryBytes = 128 * MEBIBYTE, maxDiskBytes = 256 * MEBIBYTE } = options;
  const cache =
    where === false ? undefined : new Cache(cacheFolder(where, path.resolve(cwd)), maxMemoryBytes, maxDiskBytes);
  return { compile: async (compileOptions) => (await import('./build.js')).build(compileOptions, cache) };
}

/** The standard fonts, and those among `inputs`. */
export async function listFonts(options: Partial<Pick<CompileOptions, 'inputs' | 'cwd'>> = {}): Promise<FontList> {
  return (await import('./font-list.js')).fontList(options);
}
