#!/usr/bin/env node
import Module from 'node:module';
import path from 'node:path';
import { main } from './main.js';

// Node 22 and later can keep the compiler's bytecode between runs, which saves an eighth of a manual's HTML build.
(Module as { enableCompileCache?: () => void }).enableCompileCache?.();

// This file is bundled as dist/cli.js, one folder below the package's own files.
const packageFolder = path.dirname(import.meta.dirname);

void main(process.argv.slice(2), packageFolder).then((status) => {
  process.exitCode = status;
});
