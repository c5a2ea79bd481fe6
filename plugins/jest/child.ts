// A program that compiles one document, since Jest's `require` cannot wait. It takes a job and an optional query.
import fs from 'node:fs';
import { buildImport, describe } from '../shared/lazy.js';
import { settingsFrom } from '../shared/portable.js';
import { requestFor } from '../shared/request.js';
import type { Answer, Job } from './job.js';

/** Standard output is left to extensions. */
const ANSWER_DESCRIPTOR = 3;

async function answer({ file, project, options }: Job, query = ''): Promise<Answer> {
  const request = requestFor(file, query);
  if (!request) throw new Error(`${file}${query} is not a document: map it with \`moduleNameMapper\``);
  const publicPath = options.publicPath === 'auto' ? undefined : options.publicPath;
  const settings = await settingsFrom({ ...options, publicPath, dts: false }, project);
  const { code, errors, dependencies } = await buildImport(request, settings, { root: "'/'" });
  if (errors.length > 0) return { error: describe(errors), dependencies };
  // No literal in the module holds a line end, so these match statements alone.
  return { body: code.replace(/^export default /m, 'return ').replace(/^export /gm, ''), dependencies };
}

void answer(JSON.parse(process.argv[2]), process.argv[3])
  .catch((error: Error): Answer => ({ error: error.message, dependencies: [] }))
  .then((result) => fs.createWriteStream('', { fd: ANSWER_DESCRIPTOR }).end(JSON.stringify(result)));
