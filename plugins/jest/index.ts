import childProcess from 'node:child_process';
import { createRequire } from 'node:module';
import { hashOf } from '../../src/runtime/hash.js';
import { checkExtensionsAreNamed, PORTABLE_SCHEMA, type PortableOptions } from '../shared/portable.js';
import { checkAdapterOptions } from '../shared/schema.js';
import type { Answer, Job } from './job.js';

export type Options = PortableOptions;

interface Context {
  readonly config: { readonly rootDir: string };
  readonly supportsStaticESM?: boolean;
}

interface Transformer {
  getCacheKey(source: string, file: string, context: Context): string;
  process(source: string, file: string, context: Context): { code: string };
}

const NAMES = ['title', 'url', 'urls', 'toc', 'href'];

const commandFor = (job: Job): string[] => [
  createRequire(import.meta.url).resolve('./jest-child.js'),
  JSON.stringify(job),
];

/** Its text also runs inside tests, so it refers to nothing around it. */
function ask({ spawnSync }: typeof childProcess, node: string, command: readonly string[]): Answer {
  const { output, error } = spawnSync(node, command, {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  if (!output?.[3]?.length) throw error ?? new Error(`halibut-js could not compile the document\n${output[2]}`);
  return JSON.parse(output[3].toString());
}

/**
 * The module compiles its document when a test loads it. A finished one would go stale, since Jest keeps a transform in
 * memory for as long as the imported file itself is unchanged.
 */
function moduleFor(job: Job, isEsm = false): string {
  const [tool, query] = isEsm
    ? ['tool', 'new URL(import.meta.url).search']
    : ['jest.requireActual("child_process")', '""'];
  const lines = [
    isEsm ? 'import * as tool from "child_process";' : 'Object.defineProperty(exports, "__esModule", { value: true });',
    `const answer = (${ask})(${tool}, ${JSON.stringify(process.execPath)}, [...${JSON.stringify(commandFor(job))}, ${query}]);`,
    'if (answer.error) throw Object.assign(new Error(answer.error), { stack: "" });',
    'const manual = new Function(answer.body)();',
    isEsm ? 'export default manual;' : 'exports.default = manual;',
    ...NAMES.map((name) => `${isEsm ? 'export const ' : 'exports.'}${name} = manual.${name};`),
  ];
  return `/* istanbul ignore file */\n${lines.join('\n')}\n`;
}

/** Jest's `transform`: an imported `.but` file has its real exports, and no files are written. */
export function createTransformer(options: Options = {}): Transformer {
  checkAdapterOptions(options, PORTABLE_SCHEMA);
  checkExtensionsAreNamed(options, 'Jest');
  const codeOf = (file: string, { config, supportsStaticESM }: Context): string =>
    moduleFor({ file, project: config.rootDir, options }, supportsStaticESM);
  return {
    getCacheKey: (_source, file, context) => hashOf(codeOf(file, context)),
    process: (_source, file, context) => ({ code: codeOf(file, context) }),
  };
}

/** Jest's `dependencyExtractor`: tells `--watch` and `--findRelatedTests` which files a document includes or shows. */
export function extract(source: string, file: string, extractImports: (source: string) => Set<string>): Set<string> {
  if (!/\.but$/i.test(file)) return extractImports(source);
  if (!/\\(?:include|image)/.test(source)) return new Set();
  const job = { file, project: process.cwd(), options: { formats: ['text'], cache: false } };
  return new Set(ask(childProcess, process.execPath, commandFor(job)).dependencies.filter((each) => each !== file));
}
