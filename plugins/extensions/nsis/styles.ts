import type { ExtensionContext, Position } from '../../../src/index.js';
import { warnOfUnknown, warnOfUnmatched, type Tag } from './tags.js';

type Style = 'strong' | 'emphasis' | 'weakCode';

/** Halibut has no underline, so that is emphasis. */
const STYLES = new Map<string, Style>([
  ['b', 'strong'],
  ['strong', 'strong'],
  ['i', 'emphasis'],
  ['em', 'emphasis'],
  ['u', 'emphasis'],
  ['code', 'weakCode'],
  ['tt', 'weakCode'],
]);

/** The tags of style that are open within one paragraph. */
export class OpenStyles {
  private readonly open: { readonly tag: Tag; readonly position: Position }[] = [];

  constructor(private readonly context: ExtensionContext) {}

  /** Styles do not nest, so the outermost wins. */
  get current(): Style | undefined {
    return STYLES.get(this.open.at(0)?.tag.name ?? '');
  }

  apply(tag: Tag, position: Position): void {
    if (!STYLES.has(tag.name)) return warnOfUnknown(tag, position, this.context);
    if (!tag.isEnd) return void this.open.push({ tag, position });
    const at = this.open.map((other) => other.tag.name).lastIndexOf(tag.name);
    if (at < 0) warnOfUnmatched(tag, position, this.context);
    else this.open.splice(at, 1);
  }

  finish(): void {
    for (const { tag, position } of this.open) warnOfUnmatched(tag, position, this.context);
  }
}
