import { defineExtension, listCodeLanguages, type CommandContext } from '../../../src/index.js';
import { findLastIndex } from '../../../src/runtime/arrays.js';
import { findRegions, isMarker } from './regions.js';

const MOST_NAMES_SHOWN = 10;

/** Adds `\snippet{file}{region}`, which shows part of a source file as a code paragraph. */
export default defineExtension({
  name: 'snippet',
  version: '2',
  commands: {
    snippet: {
      args: 2,
      level: 'paragraph',
      help: 'Show the code in {file} between `#region name` and `#endregion`, or all of it if {region} is empty.',
      expand(args, context) {
        const [file, name] = args.map((arg) => context.plainText(arg).trim());
        const lines = context.readFile(file)?.split(/\r\n?|\n/);
        const region = lines && (name === '' ? lines : linesOfRegion(lines, name, file, context));
        if (!region) return '';
        const code = tidy(region);
        if (code.length === 0) {
          const subject = name === '' ? `\`${file}\`` : `the region \`${name}\` of \`${file}\``;
          context.error(`${subject} has no code`, { code: 'empty-snippet' });
          return '';
        }
        if (code.some((line) => line.includes('\0'))) {
          context.error(`\`${file}\` holds the character U+0000`, { code: 'null-character', help: 'name a text file' });
          return '';
        }
        return { kind: 'codeBlock', lines: code.map((text) => ({ text })), language: languageOf(file) };
      },
    },
  },
});

/** By its extension, or by its whole name if it has none, as with a Makefile. */
function languageOf(file: string): string | undefined {
  const ending = file
    .split(/[./\\]/)
    .at(-1)
    ?.toLowerCase();
  return listCodeLanguages().find((name) => name === ending);
}

function linesOfRegion(lines: string[], name: string, file: string, context: CommandContext): string[] | undefined {
  const regions = findRegions(lines);
  const [region, twin] = regions.filter((candidate) => candidate.name === name);
  if (!region) {
    const names = [...new Set(regions.map((other) => other.name))].filter((other) => other !== '');
    const shown = names.slice(0, MOST_NAMES_SHOWN).map((other) => `\`${other}\``);
    context.error(`\`${file}\` has no region \`${name}\``, {
      code: 'unknown-region',
      help:
        names.length > 0
          ? `it has ${shown.join(', ')}${names.length > shown.length ? ' and more' : ''}`
          : `put the comments \`#region ${name}\` and \`#endregion\` around the code`,
    });
  } else if (twin) {
    context.error(`\`${file}\` has a region \`${name}\` at line ${region.start + 1} and at line ${twin.start + 1}`, {
      code: 'duplicate-region',
      help: 'rename one of them',
    });
  } else if (region.end === undefined) {
    context.error(`the region \`${name}\`, at line ${region.start + 1} of \`${file}\`, is never closed`, {
      code: 'unclosed-region',
      help: 'end it, and each region inside it, with the comment `#endregion`',
    });
  } else {
    return lines.slice(region.start + 1, region.end);
  }
  return undefined;
}

/** Leaves out markers, blank lines at either end, trailing spaces and the indent that all the lines share. */
function tidy(region: readonly string[]): string[] {
  const lines = region.filter((line) => !isMarker(line)).map((line) => line.trimEnd());
  const first = lines.findIndex((line) => line !== '');
  if (first < 0) return [];
  const code = lines.slice(first, findLastIndex(lines, (line) => line !== '') + 1);
  let indent = code[0].search(/[^ \t]/);
  for (const line of code) {
    let shared = 0;
    while (shared < indent && line[shared] === code[0][shared]) shared++;
    if (line !== '') indent = shared;
  }
  return code.map((line) => line.slice(indent));
}
