import { printable } from '../diagnostics/printable.js';
import { foldDiagnostics, formatDiagnostic, type Diagnostic } from '../index.js';
import { CommandError } from './invocation.js';

/** Follows no-color.org and force-color.org, where an empty variable counts as unset. */
export function wantsColour(env: NodeJS.ProcessEnv, isTerminal: boolean): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return isTerminal && env.TERM !== 'dumb';
}

/** Writes to standard output. A reader that has left early, as `head` does, is no error. */
export async function print(contents: string | Uint8Array): Promise<void> {
  const error = await send(process.stdout, contents);
  if (error && error.code !== 'EPIPE') throw fileError('write to standard output', error);
}

/** Writes a line to standard error. If that fails, there is nowhere left to say so. */
export function note(line: string): void {
  void send(process.stderr, `${line}\n`);
}

export function report(diagnostics: readonly Diagnostic[], precise = false): void {
  if (diagnostics.length === 0) return;
  const colour = wantsColour(process.env, process.stderr.isTTY);
  note(
    foldDiagnostics(diagnostics)
      .map((diagnostic) => formatDiagnostic(diagnostic, { colour, precise }))
      .join('\n\n'),
  );
}

export function reportError({ message, help }: CommandError): void {
  report([{ severity: 'error', code: 'command', message: printable(message), help: help && printable(help) }]);
}

/** Explains a system error in the system's words, without the code, the call and the path around them. */
export function fileError(action: string, error: unknown): CommandError {
  const message = error instanceof Error ? error.message : String(error);
  return new CommandError(`cannot ${action}: ${/^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message}`);
}

function send(stream: NodeJS.WriteStream, contents: string | Uint8Array): Promise<NodeJS.ErrnoException | undefined> {
  // The callback gets each error. With no listener, the stream would throw it as well.
  if (stream.listenerCount('error') === 0) stream.on('error', () => undefined);
  return new Promise((resolve) => stream.write(contents, (error) => resolve(error ?? undefined)));
}
