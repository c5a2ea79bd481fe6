// Reduces a sample, by removing ever smaller pieces for as long as it still shows the fault.

const TOKEN = /\\(?:u[\da-fA-F]{1,4}|[a-zA-Z\d]+|[^])|[\p{L}\d]+|\n\n+|[^]/gu;

const SPLITTERS = [
  (text) => text.split(/(?<=\n\n)/),
  (text) => text.split(/(?<=\n)/),
  (text) => text.split(/(?<= )/),
  tokensOf,
];

export function tokensOf(text) {
  return text.match(TOKEN) ?? [];
}

/** @param {(sample: object) => Promise<boolean>} stillFails */
export async function shrink(sample, stillFails, deadline) {
  let best = sample;
  async function accept(change) {
    const candidate = { ...best, ...change };
    if (Date.now() > deadline || !(await stillFails(candidate))) return false;
    best = candidate;
    return true;
  }

  for (let before; before !== best;) {
    before = best;
    await removeRuns(best.config, (config) => accept({ config }));
    await removeRuns(best.sources, (sources) => sources.length > 0 && accept({ sources }));
    if (best.sources.length > 1) await accept({ sources: [best.sources.join('\n')] });
    for (const split of SPLITTERS) {
      for (const index of best.sources.keys()) {
        const acceptPieces = (pieces) => accept({ sources: best.sources.with(index, pieces.join('')) });
        await removeRuns(split(best.sources[index]), acceptPieces);
        if (split === SPLITTERS[0] || split === tokensOf)
          await removeGroups(tokensOf(best.sources[index]), acceptPieces);
      }
    }
  }
  return best;
}

async function removeRuns(pieces, accept) {
  let kept = pieces;
  for (let length = Math.ceil(kept.length / 2); length >= 1; length = length === 1 ? 0 : Math.ceil(length / 2)) {
    for (let at = kept.length - length; at > -length; at -= length) {
      const rest = [...kept.slice(0, Math.max(at, 0)), ...kept.slice(at + length)];
      if (await accept(rest)) kept = rest;
    }
  }
}

/** Removes each command with its braces: first with what they hold, and failing that without. */
async function removeGroups(tokens, accept) {
  let kept = tokens;
  for (let open = kept.indexOf('{'); open >= 0; open = kept.indexOf('{', open + 1)) {
    const close = closingBrace(kept, open);
    if (close < 0) continue;
    const start = kept[open - 1]?.startsWith('\\') ? open - 1 : open;
    for (const inside of [[], kept.slice(open + 1, close)]) {
      const rest = [...kept.slice(0, start), ...inside, ...kept.slice(close + 1)];
      if (!(await accept(rest))) continue;
      kept = rest;
      open = start - 1;
      break;
    }
  }
}

function closingBrace(tokens, open) {
  for (let at = open, depth = 0; at < tokens.length; at++) {
    if (tokens[at] === '{') depth++;
    if (tokens[at] === '}' && --depth === 0) return at;
  }
  return -1;
}
