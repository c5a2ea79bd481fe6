const MULTIPLIER = 43;

/** The characters whose weights follow no rule. */
const SPECIAL_WEIGHTS: Readonly<Record<string, number | undefined>> = { '0': 10, '!': 11, '\xb4': 11, '.': 12, _: 13 };

/** A signed byte for each character. */
const WEIGHTS = Int8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  const zero = character > 'Z' && character <= '\x7f' ? 'P' : '0';
  return SPECIAL_WEIGHTS[character] ?? code - zero.charCodeAt(0);
});

/** A help file stores only this hash of a context id. It ignores the case of A to Z. */
export function contextHash(contextId: string): number {
  let hash = 0;
  for (let index = 0; index < contextId.length; index++) {
    hash = (Math.imul(hash, MULTIPLIER) + WEIGHTS[contextId.charCodeAt(index)]) | 0;
  }
  return hash >>> 0;
}
