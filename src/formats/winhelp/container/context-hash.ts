const MULTIPLIER = 43;

/** The characters whose weights follow no rule. */
const SPECIAL_WEIGHTS: Readonly<Record<string, number | undefined>> = { '0': 10, '!': 11, '\xb4': 11, '.': 12, _: 13 };

/** A help file stores only this hash of a context id. It ignores the case of A to Z. */
export function contextHash(contextId: string): number {
  let hash = 0;
  for (const character of contextId) hash = (Math.imul(hash, MULTIPLIER) + weightOf(character)) >>> 0;
  return hash;
}

function weightOf(character: string): number {
  const zero = character > 'Z' && character <= '\x7f' ? 'P' : '0';
  const weight = SPECIAL_WEIGHTS[character] ?? character.charCodeAt(0) - zero.charCodeAt(0);
  // A weight is a signed byte.
  return (weight << 24) >> 24;
}
