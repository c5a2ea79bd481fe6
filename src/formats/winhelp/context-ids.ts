import type { Report } from '../../diagnostics/problem.js';
import type { Directive, Section } from '../../document/model.js';
import { contextHash } from './container/context-hash.js';
import type { Encoder } from './encoder.js';

const TITLE_PAGE_ID = 'Top';
const GENERATED_DIGITS = 8;
/** These would end a string in a macro. */
const MACRO_QUOTES = /["'`\\]/;

/** The names that topics are known by. `undefined` stands for the title page. */
export class ContextIds {
  private readonly ids = new Map<Section | undefined, string[]>();
  /** Each hash that is taken, with the directive that took it. */
  private readonly owners = new Map<number, Directive | undefined>([[contextHash(TITLE_PAGE_ID), undefined]]);
  private generatedCount = 0;

  /** @param directives The uses of `winhelp-topic`. Only the last in a section counts. */
  constructor(sections: readonly Section[], directives: readonly Directive[], encoder: Encoder, report: Report) {
    for (const [section, directive] of new Map(directives.map((directive) => [directive.section, directive]))) {
      const id = section ? encoder.text(directive.args[0] ?? '', directive.position) : '';
      if (id !== '' && this.claim(id, directive, report)) this.ids.set(section, [id]);
    }
    for (const section of sections) if (!this.ids.has(section)) this.ids.set(section, [this.generate()]);
    for (const section of sections) {
      const id = this.of(section);
      if (section.subsections.length > 0 && MACRO_QUOTES.test(id)) this.ids.set(section, [id, this.generate()]);
    }
  }

  allOf(section: Section | undefined): readonly string[] {
    return this.ids.get(section) ?? [TITLE_PAGE_ID];
  }

  of(section: Section | undefined): string {
    return this.allOf(section)[0];
  }

  /** For a section with subsections, a name that is safe to quote. */
  forMacro(section: Section | undefined): string {
    const ids = this.allOf(section);
    return ids[ids.length - 1];
  }

  private claim(id: string, directive: Directive, report: Report): boolean {
    const hash = contextHash(id);
    if (!this.owners.has(hash)) {
      this.owners.set(hash, directive);
      return true;
    }
    const owner = this.owners.get(hash);
    report({
      severity: 'error',
      code: 'winhelp-topic-clash',
      message: `topic name \`${directive.args[0]}\` clashes with ${owner ? `\`${owner.args[0]}\`` : `the title page's, \`${TITLE_PAGE_ID}\``}`,
      position: directive.position,
      subject: directive.args[0],
      help: 'choose another name: WinHelp tells topics apart only by a hash of their names, which ignores case',
      notes: owner && [{ message: 'the other name is given here', position: owner.position }],
    });
    return false;
  }

  private generate(): string {
    for (;;) {
      const id = `t${String(this.generatedCount++).padStart(GENERATED_DIGITS, '0')}`;
      const hash = contextHash(id);
      if (this.owners.has(hash)) continue;
      this.owners.set(hash, undefined);
      return id;
    }
  }
}
