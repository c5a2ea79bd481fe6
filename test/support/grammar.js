// The grammar, in VS Code's own tokeniser.
import fs from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { loadWASM, OnigScanner, OnigString } = require('vscode-oniguruma');
const { INITIAL, Registry } = require('vscode-textmate');

await loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
const grammar = await new Registry({
  onigLib: {
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  },
  loadGrammar: async () => require('halibut-js/grammar.json'),
}).loadGrammar('text.halibut');

/** For each line, its tokens with their scopes, and how many constructs are open at its end. */
export function tokenise(source) {
  let state = INITIAL;
  return source.split(/\r?\n/).map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return {
      line,
      open: ruleStack.depth - 1,
      tokens: tokens.map(({ startIndex, endIndex, scopes }) => ({
        text: line.slice(startIndex, endIndex),
        scopes: scopes.slice(1),
      })),
    };
  });
}

/** The numbers of the blank lines that a construct runs on through. */
export function runsOn(source) {
  return tokenise(source).flatMap(({ line, open }, index) => (open > 0 && /^[ \t]*$/.test(line) ? index + 1 : []));
}
