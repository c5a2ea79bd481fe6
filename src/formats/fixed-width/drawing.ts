import { displayWidth } from '../../layout/width.js';

/** Settings can make any indent negative. */
export function spaces(count: number): string {
  return count > 0 ? ' '.repeat(count) : '';
}

/** As many whole copies of `pattern` as cover `width` columns. None can, if it has no width. */
export function repeatAcross(pattern: string, width: number): string {
  const step = displayWidth(pattern);
  return step > 0 && width > 0 ? pattern.repeat(Math.ceil(width / step)) : '';
}

/** A line of a heading, and the line under it unless `underline` is empty. */
export function underlined(line: string, underline: string, indent = 0): string {
  const margin = spaces(indent);
  const below = underline === '' ? '' : `${margin}${repeatAcross(underline, displayWidth(line))}\n`;
  return `${margin}${line}\n${below}`;
}
