// The names that `\code` takes.
import type { Position, Report } from '../../diagnostics/problem.js';
import { rationedSuggestions } from '../../diagnostics/suggest.js';
import type { CodeBlock } from '../../syntax/tree.js';
import { loadGrammars } from './grammars.js';

const PLAIN = ['text', 'txt', 'plain', 'plaintext', 'none', 'nohighlight', 'output'];

/** Names in common use that highlight.js lacks. To it `shell` is a session with prompts; most people mean a script. */
const OTHER_NAMES = { shell: 'bash', terminal: 'shell', 'shell-session': 'shell', htm: 'xml', vue: 'xml' };

let grammars: ReadonlyMap<string, string | undefined> | undefined;

function grammarsByName(): ReadonlyMap<string, string | undefined> {
  return (grammars ??= new Map<string, string | undefined>([
    ...loadGrammars().names.flatMap((entry) => entry.split(' ').map((name, _, [grammar]) => [name, grammar] as const)),
    ...Object.entries(OTHER_NAMES),
    ...PLAIN.map((name) => [name, undefined] as const),
  ]));
}

export function languageNames(): string[] {
  return [...grammarsByName().keys()];
}

/** None for plain text, or for an unknown language. */
export function grammarOf(language: string | undefined): string | undefined {
  return language ? grammarsByName().get(language.toLowerCase()) : undefined;
}

/** Warns once at each place that names one, however many blocks it applies to. */
export function reportUnknownLanguages(
  uses: readonly { readonly block: CodeBlock; readonly position: Position }[],
  report: Report,
): void {
  const suggest = rationedSuggestions();
  const reported = new Set<string>();
  for (const { block, position } of uses) {
    const { language = '' } = block;
    const key = `${position} ${language}`;
    if (grammarsByName().has(language.toLowerCase()) || reported.has(key)) continue;
    reported.add(key);
    report({
      severity: 'warning',
      code: 'unknown-language',
      message: `no language is called \`${language}\`, so this code is not coloured`,
      position,
      subject: `{${language}}`,
      help: 'write `text` for code that has no colours',
      ...suggest(language, grammarsByName().keys()),
    });
  }
}
