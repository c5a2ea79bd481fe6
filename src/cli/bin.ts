#!/usr/bin/env node
import path from 'node:path';
import { main } from './main.js';

// This file is bundled as dist/cli.js, one folder below the package's own files.
const packageFolder = path.dirname(import.meta.dirname);

void main(process.argv.slice(2), packageFolder).then((status) => {
  process.exitCode = status;
});
