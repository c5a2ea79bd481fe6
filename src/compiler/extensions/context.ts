import { inspect } from 'node:util';
import { FatalProblem, type Position, type Report, type Severity } from '../../diagnostics/problem.js';
import { SourceFile } from '../../source/source-file.js';
import type { Extension, ExtensionContext } from './extension.js';

/** Reports as an extension, at `position` unless it names another. */
export function reportingContext({ name }: Extension, position: Position, report: Report): ExtensionContext {
  const reporter =
    (severity: Severity): ExtensionContext['error'] =>
    (message, details = {}) => {
      const { code = 'extension', help } = details;
      const place = Number.isInteger(details.position) ? Number(details.position) : position;
      report({
        severity,
        code: String(code),
        message: `${name}: ${message}`,
        position: place,
        help: help && String(help),
      });
    };
  return { error: reporter('error'), warn: reporter('warning') };
}

/** Turns what an extension threw into an error that names it. */
export function reportFailure(
  { name }: Extension,
  part: string,
  error: unknown,
  position: Position,
  report: Report,
): void {
  if (error instanceof FatalProblem) throw error;
  const cause = error instanceof Error ? error.message : typeof error === 'string' ? error : inspect(error);
  report({
    severity: 'error',
    code: 'extension-failed',
    message: `the extension \`${name}\` failed in ${part}: ${cause}`,
    position,
  });
}

/** Decodes a file for an extension just as a source with no declared charset is decoded. */
export function asText(bytes: Uint8Array | undefined): string | undefined {
  return bytes && new SourceFile(Buffer.from(bytes), 0, undefined).text;
}
