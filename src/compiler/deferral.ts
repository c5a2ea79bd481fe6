// Names a format's files without rendering it, so that the others can link to it.
import type { Problem } from '../diagnostics/problem.js';
import type { Directive } from '../document/model.js';
import { positionOfSetting, readSettings } from '../document/settings/read.js';
import type { Format } from '../formats/format.js';
import type { DeferredFormat } from './api.js';
import { tidyPath, withBaseName, type NamedOutput } from './output-paths.js';
import type { CompileRequest } from './request.js';

/** Its path is that of the entry file. */
export interface Deferral extends NamedOutput, Pick<DeferredFormat, 'mayHave'> {
  /** Those of its settings. */
  readonly problems: readonly Problem[];
}

/** Undefined for a format whose files no setting names. */
export function defer(
  name: string,
  format: Format,
  directives: readonly Directive[],
  request: CompileRequest,
): Deferral | undefined {
  const { settings: group, filesNamed } = format;
  const key = Object.keys(group.settings).find((each) => group.settings[each].isOutputName);
  if (key === undefined) return undefined;
  const problems: Problem[] = [];
  const settings = readSettings(group, directives, (problem) => problems.push(problem), {
    defaultName: (usual) => withBaseName(usual, request),
    claimed: request.claimedSettings,
  });
  const given = tidyPath(String(settings[key]));
  const { entry = given, isOther } = filesNamed?.(given) ?? {};
  return {
    format: name,
    path: entry,
    position: positionOfSetting(group, directives, key),
    problems,
    mayHave: (path) => path === entry || (isOther?.(path) ?? false),
  };
}
