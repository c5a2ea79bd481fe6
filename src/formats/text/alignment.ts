import type { Report } from '../../diagnostics/problem.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { Directive } from '../../document/model.js';
import { oneOf } from '../../document/settings/kinds.js';
import type { Setting } from '../../document/settings/setting.js';

const ALIGNMENTS = ['left', 'leftplus', 'centre'] as const;
export type Alignment = (typeof ALIGNMENTS)[number];

function alignmentCalled(word = ''): Alignment | undefined {
  const folded = word.toLowerCase();
  return folded === 'center' ? 'centre' : ALIGNMENTS.find((known) => known === folded);
}

/** As in Halibut, a word that is no alignment means `left`. It is not ignored, so `checkAlignments` warns of it. */
export function alignment(initial: Alignment, description: string): Setting<Alignment, Alignment | 'center'> {
  return { ...oneOf(ALIGNMENTS, initial, description), read: ({ args }) => alignmentCalled(args[0]) ?? 'left' };
}

export function checkAlignments(directives: readonly Directive[], report: Report): void {
  for (const { name, args, position } of directives) {
    if (!/^text-(?:title|chapter|section)-align$/.test(name)) continue;
    const word = args.at(-1) ?? '';
    if (alignmentCalled(word)) continue;
    report({
      severity: 'warning',
      code: 'bad-setting',
      message: `\`${name}\` cannot be \`${word}\`, so it is \`left\``,
      position,
      help: didYouMean(word, ALIGNMENTS) ?? `use ${ALIGNMENTS.join(', ')}`,
    });
  }
}
