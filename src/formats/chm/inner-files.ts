import { NOWHERE, type Position, type Problem, type Report } from '../../diagnostics/problem.js';
import { foldCase } from '../../syntax/fold-case.js';
import type { ArchiveFile } from './container/archive.js';
import { LONGEST_NAME } from './container/directory.js';

interface InnerFile extends ArchiveFile {
  /** The heading or setting that gave the file its name. */
  readonly position: Position;
}

/** Collects the files that a help file holds, and reports those whose names it cannot have. */
export class InnerFiles {
  private readonly byName = new Map<string, InnerFile>();

  constructor(private readonly report: Report) {}

  get all(): ArchiveFile[] {
    return [...this.byName.values()];
  }

  /** Halibut keeps the first of two pages whose names differ only in case, so that is not an error. */
  addPage(page: InnerFile): void {
    this.add(page, 'warning', 'change a heading or keyword, or `chm-template-filename`');
  }

  addNamed(file: InnerFile, setting: string): void {
    this.add(file, 'error', `give it another name with \`${setting}\``);
  }

  private add(file: InnerFile, severityOfClash: Problem['severity'], help: string): void {
    const { name, contents, position } = file;
    const fault = faultIn(name);
    if (fault !== undefined) {
      const message = `the name of a file in a CHM file ${fault}`;
      this.report({ severity: 'error', code: 'bad-chm-name', message, position, help });
      return;
    }
    const key = foldCase(name);
    const first = this.byName.get(key);
    if (!first) this.byName.set(key, file);
    else if (Buffer.compare(first.contents, contents) !== 0) {
      this.report({
        severity: severityOfClash,
        code: 'duplicate-chm-name',
        message: `\`${shown(name)}\` cannot go in the CHM file, which already has \`${shown(first.name)}\``,
        position,
        help,
        notes: first.position === NOWHERE ? [] : [{ message: 'the first is named here', position: first.position }],
      });
    }
  }
}

function faultIn(name: string): string | undefined {
  if (name === '') return 'cannot be empty';
  if (name.length > LONGEST_NAME) return `cannot be longer than ${LONGEST_NAME} bytes`;
  if (/^[#$]/.test(name)) return `cannot start with \`${name[0]}\`, which marks the viewer's own files`;
  return undefined;
}

function shown(name: string): string {
  return Buffer.from(name, 'latin1').toString();
}
