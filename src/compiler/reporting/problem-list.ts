import { ErrorCount, tooManyErrors } from '../../diagnostics/limits.js';
import { FatalProblem, type Problem, type Report } from '../../diagnostics/problem.js';

export const isError = ({ severity }: Problem): boolean => severity === 'error';

export function hasError(problems: readonly Problem[]): boolean {
  return problems.some(isError);
}

/** Collects the problems of one stage, and stops the stage once more errors would be of no use. */
export class ProblemList {
  readonly problems: Problem[] = [];
  private readonly errors = new ErrorCount();

  readonly report: Report = (problem) => {
    this.problems.push(problem);
    if (!isError(problem)) return;
    this.errors.add(problem);
    if (this.errors.isFull) throw tooManyErrors(problem.position);
  };

  /** For a stage that must finish. Errors past the limit are dropped. */
  readonly reportAndGoOn: Report = (problem) => {
    if (this.errors.isFull) return;
    try {
      this.report(problem);
    } catch (error) {
      this.absorb(error);
    }
  };

  /** Notes the problem for which a stage was abandoned. Anything else that it threw is thrown again. */
  absorb(error: unknown): void {
    if (!(error instanceof FatalProblem)) throw error;
    this.problems.push(error.problem);
  }
}
