import { listFonts } from '../formats/paper/fonts/list.js';
import type { CompileOptions, FontList } from './api.js';
import { Inputs } from './inputs/load.js';
import { toDiagnostics } from './reporting/diagnostics.js';
import { ProblemList } from './reporting/problem-list.js';
import { toRequest } from './request.js';

export async function fontList({
  inputs: given = [],
  cwd,
}: Partial<Pick<CompileOptions, 'inputs' | 'cwd'>>): Promise<FontList> {
  const inputs = new Inputs(
    toRequest({ inputs: given.length > 0 ? given : [{ path: '', contents: '' }], cwd }),
    undefined,
  );
  const list = new ProblemList();
  let names: string[] = [];
  try {
    names = await listFonts(inputs.fonts, list.report);
  } catch (error) {
    list.absorb(error);
  }
  return { names, diagnostics: toDiagnostics(inputs.problems.concat(list.problems), inputs, false) };
}
