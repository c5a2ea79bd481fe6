// What stands in for typed text that an output cannot hold, where nothing that it says is lost.

/** Each group of characters, then what stands in for them. That may have a plainer equivalent in its turn. */
const GROUPS: readonly (readonly [characters: string, equivalent: string])[] = [
  ['\u2007\u202f', '\xa0'],
  ['\t\v\f\x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u2028\u2029\u205f\u3000', ' '],
  // Hints for breaking, joining and direction, and the selectors of emoji style.
  ['\xad\u200b\u200c\u200d\u200e\u200f\u2060\ufe0e\ufe0f\ufeff', ''],
  ['‐‑‒–⁃−', '-'],
  ['―⸺⸻', '—'],
  ['—', '--'],
  ['‛', '‘'],
  ['ʼ', '’'],
  ['‟', '“'],
  ['‘’‚′', "'"],
  // Not guillemets: Halibut's own test document has them left out of ASCII, and we warn of that.
  ['“”„″', '"'],
  ['․', '.'],
  ['‥', '..'],
  ['…⋯', '...'],
  ['‣◦', '•'],
  ['•', '*'],
  ['⁄∕', '/'],
  ['‼', '!!'],
  ['⁇', '??'],
  ['⁈', '?!'],
  ['⁉', '!?'],
  // Ligatures, which come with text that is copied from a PDF.
  ...[...'ﬀﬁﬂﬃﬄﬅﬆ'].map((ligature) => [ligature, ligature.normalize('NFKC')] as const),
];

const EQUIVALENTS: ReadonlyMap<string, string> = new Map(
  GROUPS.flatMap(([characters, equivalent]) => [...characters].map((character) => [character, equivalent] as const)),
);

/** A character with the accents or Hangul letters that may compose with it, unless it is printable ASCII alone. */
const CLUSTERS = /.[\p{M}\u1160-\u11ff]+|[^\n -~]/gsu;

type CanHold = (text: string) => boolean;

/**
 * `text` with another spelling for what `canHold` refuses: composed or decomposed accents, or plain punctuation.
 * What has none stays, composed, for the caller to warn of.
 */
export function withEquivalents(text: string, canHold: CanHold): string {
  return text.replace(CLUSTERS, (cluster) => {
    if (canHold(cluster)) return cluster;
    const composed = cluster.normalize('NFC');
    const held = [composed, cluster.normalize('NFD')].find((form) => canHold(form));
    return held ?? [...composed].map((character) => equivalentOf(character, canHold) ?? character).join('');
  });
}

function equivalentOf(character: string, canHold: CanHold): string | undefined {
  if (character === '' || canHold(character)) return character;
  const equivalent = EQUIVALENTS.get(character);
  return equivalent === undefined ? undefined : equivalentOf(equivalent, canHold);
}
