// Errors for commands and braces that cannot stand where they are.
import type { Position } from '../diagnostics/problem.js';
import { paragraphCommand } from './commands/registry.js';
import { helpForDialect } from './dialects.js';
import type { Expander } from './expander.js';
import type { Scanner } from './scanner.js';

const LITERAL_BACKSLASH = 'write `\\\\` for a backslash that is just text';

export function reportStrayBrace(scanner: Scanner, brace: '{' | '}'): void {
  scanner.error({
    code: 'unexpected-brace',
    message: brace === '{' ? 'this brace belongs to no command' : 'this brace closes nothing',
    position: scanner.position,
    help: `write \`\\${brace}\` for a brace that is just text`,
  });
}

export function reportMisplacedCommand(scanner: Scanner, expander: Expander, name: string, position: Position): void {
  if (paragraphCommand(name) || expander.isAddedCommand(name)) {
    const message = `\`\\${name}\` must start a paragraph`;
    scanner.error({ code: 'misplaced-command', message, position, help: 'put a blank line before it' });
  } else if (name === '') {
    scanner.error({
      code: 'unknown-command',
      message: 'this backslash starts no command',
      position,
      help: LITERAL_BACKSLASH,
    });
  } else {
    const dialectHelp = helpForDialect(name);
    const help = dialectHelp ?? `define it first with \`\\define\`, or ${LITERAL_BACKSLASH}`;
    const suggestion = dialectHelp ? undefined : expander.suggestFor(name);
    const message = `unknown command \`\\${name}\``;
    scanner.error({ code: 'unknown-command', message, position, help, isShownOnce: true, ...suggestion });
  }
}
