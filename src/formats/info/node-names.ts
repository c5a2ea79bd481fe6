import type { Position, Report } from '../../diagnostics/problem.js';
import type { Section } from '../../document/model.js';
import type { InlineSetter } from '../fixed-width/inlines.js';

export const TOP = 'Top';

/** Each of these ends a name, or makes it that of another file, in a header, a menu or the tag table. */
const RESERVED = /[:,()\t\n\x7f]/g;

/** Gives out the names of a document's nodes. */
export class NodeNames {
  private readonly ofSections = new Map<Section, string>();
  private readonly taken = new Map<string, Position | undefined>([[TOP, undefined]]);

  constructor(
    sections: readonly Section[],
    inlines: InlineSetter,
    private readonly report: Report,
  ) {
    for (const section of sections) {
      const words = section.label.length > 0 ? section.label : section.title;
      this.ofSections.set(section, this.claim(inlines.line(words), section.position));
    }
  }

  /** What stands in no section is in the top node. */
  of(section: Section | undefined): string {
    return (section && this.ofSections.get(section)) ?? TOP;
  }

  /** Checks the name of a new node. */
  claim(name: string, position: Position): string {
    const reserved = name.match(RESERVED);
    if (reserved) {
      const listed = Array.from(new Set(reserved.map(describe))).join(' or ');
      this.report({
        severity: 'error',
        code: 'bad-info-node-name',
        message: `this gives its name to an Info node, so it cannot hold ${listed}`,
        position,
        help: 'reword it; the title of a numbered section may hold anything, as its node is named by its number',
      });
    }
    if (this.taken.has(name)) this.reportDuplicate(name, position);
    else this.taken.set(name, position);
    return name;
  }

  private reportDuplicate(name: string, position: Position): void {
    const first = this.taken.get(name);
    this.report({
      severity: 'warning',
      code: 'duplicate-info-node',
      message: `there is already an Info node called \`${name}\`, so no menu or reference leads to this one`,
      position,
      help: 'give one of them another title',
      notes: first === undefined ? [] : [{ message: 'the first is here', position: first }],
    });
  }
}

function describe(character: string): string {
  return /\p{Cc}/u.test(character) ? 'a control character' : `\`${character}\``;
}

export function noteTo(name: string): string {
  return `*Note ${name}::`;
}

/** Keeps text on its line of a menu, where a line feed would let it start an entry of its own. */
export function oneLine(text: string): string {
  return text.replaceAll('\n', ' ');
}
