// Tags within a paragraph or a line of code.
import type { CodeLine, ExtensionContext, ParsedInline, Text } from '../../../src/index.js';
import { OpenStyles } from './styles.js';
import { IN_CODE, IN_TEXT, splitAtTags, unescaped } from './tags.js';

const CODE_EMPHASIS = { strong: 'b', emphasis: 'i', weakCode: undefined };

export function convertText(inlines: readonly ParsedInline[], context: ExtensionContext): ParsedInline[] {
  const styles = new OpenStyles(context);

  function styled(inline: ParsedInline, hasStyle: boolean): ParsedInline {
    const { position, end } = inline;
    const style = hasStyle ? undefined : styles.current;
    return style ? { kind: 'styled', position, end, style, children: [inline] } : inline;
  }

  function convertRun(run: Text, hasStyle: boolean): ParsedInline[] {
    const { position, end } = run;
    return splitAtTags(run.text, IN_TEXT).flatMap((piece): ParsedInline[] => {
      if (piece === '') return [];
      if (typeof piece === 'string')
        return [styled({ ...run, text: unescaped(piece, IN_TEXT, position, context) }, hasStyle)];
      if (piece.name === 'br') return [{ kind: 'lineBreak', position, end }];
      styles.apply(piece, position);
      return [];
    });
  }

  function convert(nodes: readonly ParsedInline[], hasStyle: boolean): ParsedInline[] {
    const converted = nodes.flatMap((inline): ParsedInline | ParsedInline[] => {
      if (inline.kind === 'text') return convertRun(inline, hasStyle);
      if (inline.kind === 'indexMark') return { ...inline, term: convertText(inline.term, context) };
      if (inline.kind === 'footnote') return { ...inline, children: convertText(inline.children, context) };
      if (!('children' in inline)) return inline.kind === 'lineBreak' ? inline : styled(inline, hasStyle);
      return { ...inline, children: convert(inline.children, hasStyle || inline.kind === 'styled') };
    });
    // A space beside a break would show at the end of one line or the start of the next.
    return converted.flatMap((inline, at) =>
      trimmed([inline], converted[at - 1]?.kind === 'lineBreak', converted[at + 1]?.kind === 'lineBreak'),
    );
  }

  const converted = convert(inlines, false);
  styles.finish();
  // The paragraph's own ends break the line already.
  while (converted.at(-1)?.kind === 'lineBreak') converted.pop();
  const first = converted.findIndex(({ kind }) => kind !== 'lineBreak');
  return trimmed(converted.slice(first), true, false);
}

/** Without spaces at its start, at its end, or both. */
export function trimmed(inlines: readonly ParsedInline[], atStart: boolean, atEnd: boolean): ParsedInline[] {
  return inlines.flatMap((inline, at): ParsedInline[] => {
    const [isFirst, isLast] = [atStart && at === 0, atEnd && at === inlines.length - 1];
    if (inline.kind === 'styled') return [{ ...inline, children: trimmed(inline.children, isFirst, isLast) }];
    if (inline.kind !== 'text') return [inline];
    const rest = isFirst ? inline.text.replace(/^ +/, '') : inline.text;
    const text = isLast ? rest.replace(/ +$/, '') : rest;
    return text === '' ? [] : [{ ...inline, text }];
  });
}

/** Tags become what an `\e` line would say. They win over such a line. */
export function convertCode(lines: readonly CodeLine[], context: ExtensionContext): CodeLine[] {
  const styles = new OpenStyles(context);
  const converted = lines.map((line) => {
    let text = '';
    let emphasis = '';
    for (const piece of splitAtTags(line.text, IN_CODE)) {
      if (typeof piece !== 'string') {
        styles.apply(piece, line.position);
        continue;
      }
      const shown = unescaped(piece, IN_CODE, line.position, context);
      text += shown;
      emphasis += ((styles.current && CODE_EMPHASIS[styles.current]) ?? ' ').repeat([...shown].length);
    }
    return { ...line, text, emphasis: emphasis.trimEnd() || line.emphasis };
  });
  styles.finish();
  return converted;
}
