const DIGITS_OR_OTHER = /\d+|\D/g;

/** The order of a glob's matches: `ch2` before `ch10`, ignoring case, and the same in every locale. */
export function compareNaturally(a: string, b: string): number {
  const [piecesOfA, piecesOfB] = [a, b].map((name) => name.toLowerCase().match(DIGITS_OR_OTHER) ?? []);
  for (let index = 0; index < Math.min(piecesOfA.length, piecesOfB.length); index++) {
    const order = comparePieces(piecesOfA[index], piecesOfB[index]);
    if (order !== 0) return order;
  }
  return piecesOfA.length - piecesOfB.length || compare(a, b);
}

function comparePieces(a: string, b: string): number {
  return /\d/.test(a) && /\d/.test(b) ? compare(BigInt(a), BigInt(b)) : compare(a, b);
}

function compare<Value>(a: Value, b: Value): number {
  return a < b ? -1 : Number(a > b);
}
