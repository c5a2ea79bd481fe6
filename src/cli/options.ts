// Each option is declared once. Parsing, `--help` and "did you mean" all follow.
import { CommandError, type Query, type Invocation } from './invocation.js';

interface Named {
  /** Its spellings, the usual one first. */
  readonly names: readonly string[];
  readonly help: string;
}

interface Switch extends Named {
  readonly takes?: undefined;
  apply(invocation: Invocation): void;
}

interface WithOptionalValue extends Named {
  readonly takes: 'optional';
  readonly placeholder: string;
  apply(invocation: Invocation, value: string | undefined): void;
}

interface WithValue extends Named {
  /** An `attached` value must follow `=`. A `required` one may also be the next argument. */
  readonly takes: 'attached' | 'required';
  readonly placeholder: string;
  apply(invocation: Invocation, value: string): void;
}

export type Option = Switch | WithOptionalValue | WithValue;

/** What is built when no format is named, in the order that Halibut writes them. */
export const DEFAULT_FORMATS = ['text', 'html', 'winhelp', 'man', 'info', 'ps', 'pdf', 'chm'];

const LAST_PORT = 65535;

function format(name: string, help: string, synonyms: readonly string[] = []): Option {
  return {
    names: [`--${name}`, ...synonyms],
    takes: 'optional',
    placeholder: 'FILE',
    help,
    apply({ formats, config }, file) {
      formats.add(name);
      if (file === undefined) return;
      if (name === 'html') config.push(['html-single-filename', file], ['html-leaf-level', '0']);
      else config.push([`${name}-filename`, file]);
    },
  };
}

function query(name: Query, names: readonly string[], help: string): Option {
  return { names, help, apply: (invocation: Invocation) => invocation.queries.push(name) };
}

function list(name: NonNullable<Invocation['list']>, help: string): Option {
  return { names: [`--list-${name}`], help, apply: (invocation: Invocation) => (invocation.list = name) };
}

function flag(
  key: 'precise' | 'strict' | 'watch' | 'lsp' | 'allowOutside',
  names: readonly string[],
  help: string,
): Option {
  return { names, help, apply: (invocation: Invocation) => (invocation[key] = true) };
}

function folder(key: 'outDir' | 'root', name: string, help: string): Option {
  return {
    names: [name],
    takes: 'required',
    placeholder: 'DIR',
    help,
    apply: (invocation, dir) => (invocation[key] = dir),
  };
}

/** Splits at colons. A backslash makes the next character ordinary. As in Halibut, only the last part can be empty. */
function splitDirective(text: string): [string, ...string[]] {
  const parts: [string, ...string[]] = [''];
  for (let at = 0; at < text.length; at++) {
    if (text[at] !== ':') parts[parts.length - 1] += text[at] === '\\' && at + 1 < text.length ? text[++at] : text[at];
    else if (parts.at(-1) !== '') parts.push('');
  }
  return parts;
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new CommandError(`\`${text}\` is not a port`, `give a number up to ${LAST_PORT}, or 0 for any free port`);
}

/** The options, under their headings in `--help`. */
export const OPTION_GROUPS: Readonly<Record<string, readonly Option[]>> = {
  'Formats (all eight, unless some are named)': [
    format('text', 'plain text'),
    format('html', 'HTML; with FILE, as a single page', ['--xhtml']),
    format('man', 'a man page'),
    format('info', 'GNU Info'),
    format('pdf', 'PDF'),
    format('ps', 'PostScript'),
    format('chm', 'Windows HTML Help'),
    format('winhelp', 'the older Windows Help', ['--whlp', '--hlp']),
    {
      names: ['--format'],
      takes: 'required',
      placeholder: 'NAME,...',
      help: "formats by name, such as an extension's",
      apply: ({ formats }, names) => names.split(',').forEach((name) => formats.add(name)),
    },
  ],
  Input: [
    {
      names: ['-C'],
      takes: 'required',
      placeholder: 'NAME:VALUE...',
      help: 'add \\cfg{NAME}{VALUE}... after the inputs',
      apply: ({ config }, directive) => config.push(splitDirective(directive)),
    },
    {
      names: ['--input-charset'],
      takes: 'attached',
      placeholder: 'CHARSET',
      help: 'the charset of files that declare none',
      apply: (invocation, charset) => (invocation.inputCharset = charset),
    },
    folder('root', '--root', 'let documents read files under DIR'),
    {
      names: ['--extension'],
      takes: 'required',
      placeholder: 'MODULE',
      help: 'load an extension from a file or a package',
      apply: ({ extensions }, module) => extensions.push(module),
    },
  ],
  Building: [
    folder('outDir', '--out-dir', 'write into DIR, not the current folder'),
    flag('allowOutside', ['--allow-outside'], 'let documents write outside that folder'),
    flag('watch', ['--watch'], 'build again whenever a source changes'),
    {
      names: ['--cache'],
      takes: 'optional',
      placeholder: 'DIR',
      help: 'reuse work from earlier runs',
      apply: (invocation, dir) => (invocation.cache = dir || true),
    },
    flag('strict', ['--strict'], 'fail on warnings'),
    flag('precise', ['--precise', '-P'], 'report columns as well as lines'),
  ],
  Writing: [
    {
      names: ['--serve'],
      takes: 'optional',
      placeholder: 'PORT',
      help: 'show a live preview on 127.0.0.1, and write nothing',
      apply: (invocation, port) => (invocation.serve = port === undefined ? {} : { port: portNumber(port) }),
    },
    flag('lsp', ['--lsp'], 'run the language server, for an editor'),
  ],
  Information: [
    query('charsets', ['--list-charsets'], 'list the charsets'),
    list('fonts', 'list the fonts, with those among the inputs'),
    list('commands', "list the commands, with the extensions'"),
    query('help', ['--help', '-h'], 'show this help'),
    query('version', ['--version', '-V'], 'show the version'),
    query('licence', ['--licence', '--license', '-L'], 'show the licence'),
  ],
};
