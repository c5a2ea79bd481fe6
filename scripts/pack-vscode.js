// Packs editors/vscode: `node scripts/pack-vscode.js [FILE.vsix] [TOOLS]`. TOOLS is a folder where the packages of
// test/stacks/vscode are installed, by default that one. They are too heavy to be among the project's own.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { noticeOf, packageOf } from './bundled-libraries.js';

const inProject = (name) => path.join(import.meta.dirname, '..', name);
const [target = 'halibut-js.vsix', tools = inProject('test/stacks/vscode')] = process.argv.slice(2);

// Within that folder, the extension's imports find its packages.
const folder = fs.mkdtempSync(path.resolve(tools, 'extension-'));
const run = (program, ...args) => execFileSync(process.execPath, [program, ...args], { cwd: folder, stdio: 'inherit' });
try {
  fs.cpSync(inProject('editors/vscode'), folder, { recursive: true });
  for (const name of ['editors/grammar.json', 'LICENSE'])
    fs.copyFileSync(inProject(name), path.join(folder, path.basename(name)));

  const types = ['--types', 'node', '--typeRoots', inProject('node_modules/@types')];
  run(
    inProject('node_modules/typescript/bin/tsc'),
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    ...types,
    'extension.ts',
  );
  const { metafile } = await build({
    entryPoints: [path.join(folder, 'extension.ts')],
    outfile: path.join(folder, 'extension.js'),
    ...{ bundle: true, platform: 'node', target: 'node18', external: ['vscode'], metafile: true },
  });
  const libraries = new Set(Object.keys(metafile.inputs).flatMap((file) => packageOf(file) ?? []));
  fs.writeFileSync(path.join(folder, 'THIRD-PARTY-LICENCES.txt'), [...libraries].sort().map(noticeOf).join('\n'));

  const flags = ['--no-dependencies', '--allow-missing-repository', '--out', path.resolve(target)];
  run(path.resolve(tools, 'node_modules/@vscode/vsce/vsce'), 'package', ...flags);
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
