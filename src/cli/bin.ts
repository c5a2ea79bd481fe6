#!/usr/bin/env node
// This file imports nothing from the engine, which must be compiled after what is set up here.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { keepCompiledCode } from './code-cache.js';
import { tuneV8 } from './tuning.js';

const args = process.argv.slice(2);
tuneV8(args);

// This file is bundled as dist/cli.js, one folder below the package's own files.
const codeFolder = path.dirname(fileURLToPath(import.meta.url));
keepCompiledCode(codeFolder);

void import('./main.js').then(async ({ main }) => {
  process.exitCode = await main(args, path.dirname(codeFolder));
});
