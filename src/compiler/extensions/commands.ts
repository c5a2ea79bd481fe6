import type { Position, Report } from '../../diagnostics/problem.js';
import { plainText } from '../../document/plain-text.js';
import { SourceFile } from '../../source/source-file.js';
import type { AddedCommand, Environment } from '../../syntax/macros.js';
import { parseSegment } from '../../syntax/parse.js';
import { START_OF_FILE } from '../../syntax/segment.js';
import { commandsOf } from './command-list.js';
import { asText, reportFailure, reportingContext } from './context.js';
import type { CommandContext, Extension } from './extension.js';

type ReadFile = (name: string, position: Position, report: Report) => Uint8Array | undefined;

/** The extensions' commands for one document, with its own counters. */
export function addedCommands(extensions: readonly Extension[], readFile: ReadFile): Map<string, AddedCommand> {
  const commands = new Map<string, AddedCommand>();
  for (const extension of extensions) {
    const counters = new Map<string, number>();
    for (const [info, command] of commandsOf(extension)) {
      const expand: AddedCommand['expand'] = (args, position, report, environment) => {
        const context: CommandContext = {
          ...reportingContext(extension, position, report),
          readFile: (name) => asText(readFile(name, position, report)),
          plainText: (source) =>
            plainTextOf(source, environment, (problem) => report({ ...problem, position, notes: [] })),
          count: (name = info.name) => counters.set(name, (counters.get(name) ?? 0) + 1).get(name) ?? 0,
        };
        try {
          const source: unknown = command.expand(args, context);
          if (typeof source === 'string') return source;
          // Left alone, a rejection would end the process.
          if (source instanceof Promise) source.catch(() => undefined);
          throw new TypeError('`expand` must return a string');
        } catch (error) {
          reportFailure(extension, `\`\\${info.name}\``, error, position, report);
          return '';
        }
      };
      commands.set(info.name, { ...info, expand });
    }
  }
  return commands;
}

function plainTextOf(source: string, environment: Environment, report: Report): string {
  // `\.` makes it the text of a paragraph, whatever it starts with.
  const file = new SourceFile(`\\.${source.replace(/\n/g, ' ')}`, 0, undefined);
  const { pieces, problems } = parseSegment(file, START_OF_FILE, environment);
  problems.forEach(report);
  return pieces.map((piece) => ('children' in piece ? plainText(piece.children) : '')).join('');
}
