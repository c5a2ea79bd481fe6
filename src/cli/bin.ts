#!/usr/bin/env node
// This file imports nothing from the engine, which must be compiled after what is set up here.
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { keepCompiledCode } from './code-cache.js';

// Node 20 has no middle tier of compiler, so in a short run its optimiser competes with the build. Making it choosier
// saves a tenth to a sixth of a manual's build. The flags are those of that version of V8 alone.
// The language server runs for long, and answers its first keystrokes a quarter sooner without them.
if (process.versions.v8.startsWith('11.3.') && !process.argv.includes('--lsp')) {
  const v8: typeof import('node:v8') = createRequire(import.meta.url)('node:v8');
  v8.setFlagsFromString('--interrupt-budget=400000 --max-inlined-bytecode-size-cumulative=150');
}

// This file is bundled as dist/cli.js, one folder below the package's own files.
const codeFolder = path.dirname(fileURLToPath(import.meta.url));
keepCompiledCode(codeFolder);

void import('./main.js').then(async ({ main }) => {
  process.exitCode = await main(process.argv.slice(2), path.dirname(codeFolder));
});
