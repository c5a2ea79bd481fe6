/** Names standard input as an input, and standard output as an output. */
export const STANDARD_STREAM = '-';

/** Something to print in place of a build. */
export type Query = 'usage' | 'help' | 'version' | 'licence' | 'charsets';

/** What a command line asks for. */
export interface Invocation {
  readonly inputs: string[];
  readonly formats: Set<string>;
  /** `\cfg` directives, in the order given. */
  readonly config: [name: string, ...args: string[]][];
  readonly extensions: string[];
  readonly queries: Query[];
  /** What is wrong with the command line. */
  readonly mistakes: CommandError[];
  list?: 'fonts' | 'commands';
  inputCharset?: string;
  outDir?: string;
  root?: string;
  cache?: string | true;
  precise?: true;
  strict?: true;
  watch?: true;
  /** With no port, the usual one if it is free. */
  serve?: { readonly port?: number };
  lsp?: true;
  allowOutside?: true;
}

/** A failure that the user can fix, so it is reported with no stack trace. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly help?: string,
  ) {
    super(message);
  }
}
