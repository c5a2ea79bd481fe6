// Errors for commands and braces that cannot stand where they are.
import type { Position } from '../diagnostics/problem.js';
import { isBuiltInCommand } from './commands.js';
import type { Expander } from './macros.js';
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
  if (isBuiltInCommand(name, 'paragraph') || expander.isAddedCommand(name)) {
    const message = `\`\\${name}\` must start a paragraph`;
    scanner.error({ code: 'misplaced-command', message, position, help: 'put a blank line before it' });
  } else if (name === 'u') {
    const help = `write the character's code, as in \`\\u00e9\`; no longer name can start with \`u\``;
    scanner.error({ code: 'unknown-command', message: '`\\u` needs one to four hex digits', position, help });
  } else if (name === '') {
    scanner.error({
      code: 'unknown-command',
      message: 'this backslash starts no command',
      position,
      help: LITERAL_BACKSLASH,
    });
  } else {
    const help = expander.suggestFor(name) ?? `define it first with \`\\define\`, or ${LITERAL_BACKSLASH}`;
    scanner.error({ code: 'unknown-command', message: `unknown command \`\\${name}\``, position, help });
  }
}
