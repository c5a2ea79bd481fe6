import { LIMITS, tooManyErrors } from '../../diagnostics/limits.js';
import { FatalProblem, type Problem, type Report } from '../../diagnostics/problem.js';

export function hasError(problems: readonly Problem[]): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

/** Collects the problems of one stage, and stops the stage once more errors would be of no use. */
export class ProblemList {
  readonly problems: Problem[] = [];
  private errorCount = 0;

  readonly report: Report = (problem) => {
    this.problems.push(problem);
    if (problem.severity === 'error' && ++this.errorCount >= LIMITS.errors) throw tooManyErrors(problem.position);
  };

  /** Notes the problem for which a stage was abandoned. Anything else that it threw is thrown again. */
  absorb(error: unknown): void {
    if (!(error instanceof FatalProblem)) throw error;
    this.problems.push(error.problem);
  }
}
