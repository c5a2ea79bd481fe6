import type { Position, Report, Span } from '../../diagnostics/problem.js';
import { plainText } from '../../document/plain-text.js';
import { isRecord } from '../../options/check.js';
import { SourceFile } from '../../source/source-file.js';
import type { AddedCommand, Environment } from '../../syntax/expander.js';
import { parseSegment } from '../../syntax/parse.js';
import { moved, START_OF_FILE } from '../../syntax/segment.js';
import type { ParsedInline } from '../../syntax/tree.js';
import { commandsOf } from './command-list.js';
import { asText, reportFailure, reportingContext } from './context.js';
import type { CommandContext, Extension } from './extension.js';
import { checkedNodes } from './nodes.js';

type ReadFile = (name: string, position: Position, report: Report) => Uint8Array | undefined;

/** The extensions' commands for one document, with its own counters. */
export function addedCommands(
  extensions: readonly Extension[],
  readFile: ReadFile,
  formatDate: CommandContext['formatDate'],
): Map<string, AddedCommand> {
  const commands = new Map<string, AddedCommand>();
  for (const extension of extensions) {
    const counters = new Map<string, number>();
    for (const [info, command] of commandsOf(extension)) {
      const expand: AddedCommand['expand'] = (args, span, report, environment) => {
        const { position } = span;
        const parse = (source: string): ParsedInline[] => parseText(source, span, environment, report);
        const context: CommandContext = {
          ...reportingContext(extension, position, report),
          readFile: (name) => asText(readFile(name, position, report)),
          parse,
          formatDate,
          plainText: (source) => plainText(parse(source)),
          count: (name = info.name) => counters.set(name, (counters.get(name) ?? 0) + 1).get(name) ?? 0,
        };
        try {
          const given: unknown = command.expand(args, context);
          if (typeof given === 'string') return given;
          // Left alone, a rejection would end the process.
          if (given instanceof Promise) given.catch(() => undefined);
          if (!Array.isArray(given) && !(isRecord(given) && 'kind' in given))
            throw new TypeError('`expand` must return a string or nodes');
          const family = info.level === 'inline' ? 'inline' : 'block';
          return { [family]: checkedNodes(given, family, span) };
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

/** What it gives, and any problem in it, has the span of the command. */
function parseText(source: string, span: Span, environment: Environment, report: Report): ParsedInline[] {
  // `\.` makes it the text of a paragraph, whatever it starts with.
  const file = new SourceFile(`\\.${source.replace(/\n/g, ' ')}`, 0, undefined);
  const { blocks, problems } = parseSegment(file, START_OF_FILE, environment);
  for (const problem of problems) report({ ...problem, ...span, notes: [] });
  const inlines = blocks.flatMap((block) => ('children' in block ? block.children : []));
  return moved(inlines, (_place, key) => span[key]);
}
