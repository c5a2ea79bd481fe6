import type { Report } from '../../diagnostics/problem.js';
import type { suggestion } from '../../diagnostics/suggest.js';
import type { Directive, Document } from '../../document/model.js';
import { canonical } from '../../syntax/canonical.js';
import type { Repertoire } from '../repertoire.js';
import { oneLine, type NodeNames } from './node-names.js';

interface DirectoryContext {
  readonly fileName: string;
  readonly targets: Document['targets'];
  readonly names: NodeNames;
  readonly repertoire: Repertoire;
  readonly encode: (text: string) => string;
  readonly report: Report;
  readonly suggest: typeof suggestion;
}

/** What `install-info` copies into the system's `dir` file, for one `info-dir-entry`. */
export function directoryEntry(directive: Directive, context: DirectoryContext): string {
  const { args, position } = directive;
  const fields = [0, 1, 2].map((index) => args[index] ?? '');
  if (fields.includes('')) {
    context.report({
      severity: 'error',
      code: 'bad-setting',
      message: '`info-dir-entry` needs a section, a short name and a long name',
      position,
      help: 'write, for example, `\\cfg{info-dir-entry}{Games}{Chess}{A game of chess}`',
    });
    return '';
  }
  const [section, shortName, longName] = fields.map((field) =>
    context.encode(oneLine(context.repertoire.keep(field, position))),
  );
  const file = context.fileName.replace(/(?<=.)\.info$/, '');
  const entry = `* ${shortName}: (${file})${context.encode(nodeOf(directive, context))}.   ${longName}`;
  return `INFO-DIR-SECTION ${section}\nSTART-INFO-DIR-ENTRY\n${entry}\nEND-INFO-DIR-ENTRY\n\n`;
}

const respeltTargets = new WeakMap<Document['targets'], Document['targets']>();

/** The targets by the canonical spelling of their keywords, made once for all of a document's entries. */
function respelt(targets: Document['targets']): Document['targets'] {
  const found = respeltTargets.get(targets) ?? new Map([...targets].map(([name, target]) => [canonical(name), target]));
  respeltTargets.set(targets, found);
  return found;
}

/** An entry that names no node leads to the top. */
function nodeOf({ args, position }: Directive, { targets, names, report, suggest }: DirectoryContext): string {
  const keyword = args[3] ?? '';
  if (keyword === '') return '';
  const target = targets.get(keyword) ?? respelt(targets).get(canonical(keyword));
  if (target?.kind === 'section') return names.of(target);
  report({
    severity: 'warning',
    code: 'bad-setting',
    message: `no section has the keyword \`${keyword}\`, so this directory entry leads to the top of the document`,
    position,
    ...(target ? undefined : suggest(keyword, targets.keys())),
  });
  return '';
}
