// What a format can learn beyond the document. Each question that it asks is kept with its output, and asked again on
// a cache hit: the output is reused only while the answers are the same.
import path from 'node:path';
import { FatalProblem, type Position, type Report } from '../diagnostics/problem.js';
import { encodePath } from '../formats/url.js';
import { hashOf } from '../runtime/hash.js';
import type { Inputs } from './inputs/load.js';
import type { CompileRequest } from './request.js';

export type Question = readonly ['date'] | readonly ['formats'] | readonly ['file', name: string, position: Position];
export type Observation = readonly [Question, answer: string];

export class Surroundings {
  constructor(
    private readonly request: CompileRequest,
    private readonly inputs: Inputs,
    /** The entry file of each format that has been rendered so far. */
    private readonly entries: ReadonlyMap<string, string>,
    private readonly format: string,
  ) {}

  fixedDate(): Date | undefined {
    return this.request.isDateFixed ? new Date(this.request.moment.date) : undefined;
  }

  readFile(name: string, position: Position, report: Report): Buffer | undefined {
    return this.inputs.readNamed('cwd-or-beside', name, position, report);
  }

  otherFormats(): Map<string, string> {
    const folderOf = (format: string): string => `/${this.request.formatFolders.get(format) ?? ''}`;
    const urlOf = (format: string, entry: string): string =>
      encodePath(path.posix.join(path.posix.relative(folderOf(this.format), folderOf(format)), entry));
    return new Map([...this.entries].map(([format, entry]) => [format, urlOf(format, entry)]));
  }

  stillAnswers([question, answer]: Observation): boolean {
    if (question[0] !== 'file')
      return digest(question[0] === 'date' ? this.fixedDate() : this.otherFormats()) === answer;
    try {
      return digest(this.readFile(question[1], question[2], () => undefined)) === answer;
    } catch (error) {
      // Rendering afresh will report it.
      if (error instanceof FatalProblem) return false;
      throw error;
    }
  }
}

export function digest(answer: Uint8Array | Date | ReadonlyMap<string, string> | undefined): string {
  if (answer === undefined) return '';
  if (answer instanceof Date) return answer.toISOString();
  return answer instanceof Uint8Array ? hashOf(answer) : JSON.stringify([...answer]);
}
