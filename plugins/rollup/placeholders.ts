// An address depends on the chunk that a module lands in, so until then a placeholder spells out its target. Rollup's
// own file URLs would not do: they need an emitted file, which `emit: false` has not, and leave `#` and `%` unescaped.
import type { Target } from '../shared/addresses.js';

const PREFIX = '__HALIBUT_JS_ADDRESS_';
const PLACEHOLDER = new RegExp(`${PREFIX}([\\da-f]+)__`, 'g');

export function placeholderFor(target: Target): string {
  return `${PREFIX}${Buffer.from(JSON.stringify(target)).toString('hex')}__`;
}

/** Undefined if there are none. Lines stay as they are, and padding keeps columns, so the source map still holds. */
export function fillPlaceholders(code: string, fill: (target: Target) => string): string | undefined {
  if (!code.includes(PREFIX)) return undefined;
  return code.replace(PLACEHOLDER, (placeholder, hex: string) =>
    fill(JSON.parse(Buffer.from(hex, 'hex').toString()) as Target).padEnd(placeholder.length),
  );
}
