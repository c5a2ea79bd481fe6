// Loads a stack's own copies of the tools and of this package.
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

export const requireFrom = (stack, name) => createRequire(path.join(stack, 'package.json'))(name);

export const importVite = (stack, name = 'vite') =>
  import(pathToFileURL(path.join(stack, 'node_modules', name, 'dist/node/index.js')).href);
