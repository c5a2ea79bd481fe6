// The fork writes `<`, `>`, `&` or `"` into its HTML unescaped if `\\` stands before it.
import type { ExtensionContext, Position } from '../../../src/index.js';

export interface Tag {
  readonly name: string;
  readonly isEnd: boolean;
  /** As it would be in HTML. */
  readonly html: string;
}

/** What `\\` is in parsed text, and in a line of code, where nothing is markup. */
export const IN_TEXT = patternsFor('\\\\');
export const IN_CODE = patternsFor('\\\\\\\\');

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }));
const LAST_CODE_POINT = 0x10ffff;

interface Patterns {
  readonly tag: RegExp;
  readonly character: RegExp;
}

function patternsFor(escape: string): Patterns {
  return {
    tag: new RegExp(`(${escape}<(?:/?[A-Za-z]|!)[^<>]*${escape}>)`),
    character: new RegExp(`${escape}(?:&(#?\\w+);|([<>&"]))`, 'g'),
  };
}

/** Text as it is written, with a tag between every two pieces. */
export function splitAtTags(text: string, { tag }: Patterns): (string | Tag)[] {
  return text.split(tag).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const html = piece.replace(/\\{1,2}(?=[<>&"])/g, '');
    return { name: (/^<\/?([\w-]+)/.exec(html)?.[1] ?? '').toLowerCase(), isEnd: html[1] === '/', html };
  });
}

/** What a browser would show for text with no tags. */
export function unescaped(
  text: string,
  { character }: Patterns,
  position: Position,
  context: ExtensionContext,
): string {
  return text.replace(character, (whole, entity: string | undefined, single: string, at: number) => {
    if (single === '<' && /^\/?[A-Za-z]/.test(text.slice(at + whole.length))) warnOfBroken(position, context);
    if (entity === undefined) return single;
    const code = entity.startsWith('#') ? Number(`0${entity.slice(1)}`) : 0;
    const known = isShown(code) ? String.fromCodePoint(code) : ENTITIES.get(entity);
    if (known !== undefined) return known;
    const help = 'type the character itself, or use `\\u`';
    context.warn(`the entity \`&${entity};\` is not known`, { code: 'unknown-tag', help, position });
    return `&${entity};`;
  });
}

function isShown(code: number): boolean {
  return code <= LAST_CODE_POINT && !/[\p{Cc}\p{Cs}]/u.test(String.fromCodePoint(code));
}

function warnOfBroken(position: Position, context: ExtensionContext): void {
  context.warn('a tag has no end, or has a command within it, so it is shown as text', {
    code: 'unknown-tag',
    help: "use Halibut's own markup, or a plain `<` for the character itself",
    position,
  });
}

export function warnOfUnknown({ html }: Tag, position: Position, context: ExtensionContext): void {
  context.warn(`the tag \`${html}\` is not known here, so it is left out`, {
    code: 'unknown-tag',
    help: "use Halibut's own markup, which every format can show",
    position,
  });
}

export function warnOfUnmatched({ html, isEnd }: Tag, position: Position, context: ExtensionContext): void {
  context.warn(`the tag \`${html}\` ${isEnd ? 'closes nothing' : 'is never closed'}`, {
    code: 'unmatched-tag',
    help: 'close a style within its paragraph, and a list or a box within its section',
    position,
  });
}
