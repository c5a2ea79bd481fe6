import { oneOf } from '../../document/settings/kinds.js';
import type { Directive } from '../../document/model.js';
import type { Setting } from '../../document/settings/setting.js';

/** Upright, in whole points. */
const SIZES = {
  a3: [842, 1191],
  a4: [595, 842],
  a5: [420, 595],
  a6: [298, 420],
  b4: [709, 1001],
  b5: [499, 709],
  letter: [612, 792],
  legal: [612, 1008],
  tabloid: [792, 1224],
  executive: [522, 756],
} as const;

type Name = keyof typeof SIZES;

export interface PaperSize {
  readonly width: number;
  readonly height: number;
  /** It stands for a width and a height at this place among the settings. */
  readonly directive: Directive;
}

const name = oneOf(Object.keys(SIZES) as Name[], 'a4', '');
const orientation = oneOf(['portrait', 'landscape'], 'portrait', '');

export const paperSize: Setting<PaperSize | undefined, Name | readonly [Name, 'portrait' | 'landscape']> = {
  description: `Sets the width and height of the paper: ${Object.keys(SIZES).join(', ')}.`,
  syntax: `{name}${orientation.syntax}`,
  shownDefault: '{a4}{portrait}',
  initial: undefined,
  read(directive) {
    const [short, long] = SIZES[name.read(directive, name.initial)];
    const args = [directive.args[1] || orientation.initial];
    const isTurned = orientation.read({ ...directive, args }, orientation.initial) === 'landscape';
    return { width: isTurned ? long : short, height: isTurned ? short : long, directive };
  },
};
