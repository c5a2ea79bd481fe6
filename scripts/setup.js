// Installs the locked dependencies, unless they are already in place.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

const timeOf = (file) => fs.statSync(new URL(`../${file}`, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (timeOf('node_modules/.package-lock.json') < timeOf('package-lock.json')) {
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
