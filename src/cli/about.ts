// What the command prints when it is asked for information.
import fs from 'node:fs';
import path from 'node:path';
import { printable } from '../diagnostics/printable.js';
import { listCharsets, listCommands, type Extension } from '../index.js';
import { usageOf } from './arguments.js';
import { OPTION_GROUPS, type Option } from './options.js';
import type { Query } from './invocation.js';

export const USAGE = 'usage: halibut-js [options] FILE...\n';

export function answer(query: Query, packageFolder: string): string {
  const read = (name: string): string => fs.readFileSync(path.join(packageFolder, name), 'utf8');
  switch (query) {
    case 'usage':
      return `${USAGE}\`halibut-js --help\` lists the options.\n`;
    case 'help':
      return help();
    case 'version':
      return `halibut-js, version ${(JSON.parse(read('package.json')) as { version: string }).version}\n`;
    case 'licence':
      return read('LICENSE');
    case 'charsets':
      return asLines(listCharsets());
  }
}

export function asLines(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join('');
}

export function describeCommands(extensions: readonly Extension[]): string {
  const rows = listCommands(extensions).map(({ name, args, level, help, extension }) => ({
    usage: `\\${name}${'{}'.repeat(args)}`,
    description: `${level.padEnd('paragraph'.length)}  ${help}${extension === undefined ? '' : ` (${extension})`}`,
  }));
  const width = Math.max(...rows.map(({ usage }) => usage.length));
  return asLines(rows.map(({ usage, description }) => `${usage.padEnd(width)}  ${description}`));
}

function help(): string {
  const groups = Object.entries(OPTION_GROUPS);
  const width = Math.max(...groups.flatMap(([, options]) => options.map((option) => usageOf(option).length)));
  const describe = (option: Option): string => {
    const synonyms = option.names.length > 1 ? ` (also ${option.names.slice(1).join(', ')})` : '';
    return `  ${usageOf(option).padEnd(width)}  ${option.help}${synonyms}`;
  };
  return asLines([
    USAGE,
    'Compiles Halibut sources, in the order given, as one document. An input may be',
    'a .but file, a font or a quoted glob. A FILE of - is standard input or output.',
    ...groups.flatMap(([heading, options]) => ['', `${heading}:`, ...options.map(describe)]),
    '',
    'The exit status is 0 on success and 1 on any error. Errors replace no file.',
    'SOURCE_DATE_EPOCH fixes \\date. NO_COLOR and FORCE_COLOR decide on colour.',
  ]);
}
