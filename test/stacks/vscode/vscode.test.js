// VS Code itself is not run. The extension is packed with the real tools, and started against a stand-in for the editor.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import test from 'ava';
import { transformSync } from 'esbuild';
import { REPOSITORY } from '../../support/adapters/project.js';
import { startServer } from '../../support/language-client.js';
import { installStack, projectIn, run } from '../support/stack.js';

const stack = await installStack(import.meta.dirname);

/** Activates the extension with `a.but` open. Gives the clients that it starts, and a way to grant trust. */
function activateIn(folder, settings) {
  const clients = [];
  const listeners = {};
  const on = (name) => (listener) => (listeners[name] = listener);
  const workspace = {
    isTrusted: false,
    textDocuments: [{ languageId: 'halibut', uri: { fsPath: path.join(folder, 'a.but') } }],
    getWorkspaceFolder: () => ({ uri: { scheme: 'file', fsPath: folder } }),
    getConfiguration: () => ({ get: (key) => settings[key]?.workspaceValue, inspect: (key) => settings[key] }),
    onDidOpenTextDocument: on('open'),
    onDidGrantWorkspaceTrust: on('trust'),
    onDidChangeWorkspaceFolders: on('folders'),
    onDidChangeConfiguration: on('settings'),
  };
  class LanguageClient {
    constructor(_id, _name, server, { initializationOptions }) {
      this.start = async () =>
        clients.push({ command: [server.command, server.args[0]], options: initializationOptions });
    }
  }
  const modules = { vscode: { workspace }, 'vscode-languageclient/node': { LanguageClient } };
  const source = fs.readFileSync(path.join(REPOSITORY, 'editors/vscode/extension.ts'), 'utf8');
  const module = {};
  const load = new Function('module', 'require', transformSync(source, { loader: 'ts', format: 'cjs' }).code);
  load(module, (name) => modules[name] ?? createRequire(import.meta.url)(name));
  module.exports.activate({ subscriptions: [] });
  listeners.open(workspace.textDocuments[0]);
  return { clients, trust: () => listeners.trust((workspace.isTrusted = true)) };
}

test('the extension packs, with all that its manifest names', async (t) => {
  const file = path.join(projectIn(t, stack), 'halibut-js.vsix');
  await run(REPOSITORY, process.execPath, 'scripts/pack-vscode.js', file, stack);
  const read = (name) =>
    execFileSync('7z', ['e', '-so', file, path.posix.join('extension', name)], {
      encoding: 'utf8',
      maxBuffer: 2 ** 24,
    });
  const { main, contributes, capabilities } = JSON.parse(read('package.json'));
  t.regex(read(main), /require\("vscode"\)/);
  t.notRegex(read(main), /require\("vscode-/);
  t.is(JSON.parse(read(contributes.grammars[0].path)).scopeName, contributes.grammars[0].scopeName);
  t.deepEqual(JSON.parse(read(contributes.languages[0].configuration)).comments.blockComment, ['\\#{', '}']);
  t.regex(read('THIRD-PARTY-LICENCES.txt'), /== vscode-languageclient /);
  t.is(capabilities.untrustedWorkspaces.supported, 'limited');
});

test("the project's own server starts once it is trusted, with only the user's extensions", async (t) => {
  const extension = (name) => `export default { name: '${name}', commands: { ${name}: { expand: () => 'text' } } };`;
  const folder = projectIn(t, stack, { 'mine.mjs': extension('mine'), 'theirs.mjs': extension('theirs') });
  const { clients, trust } = activateIn(folder, {
    define: { workspaceValue: { version: 1 } },
    extensions: {
      globalValue: { [`${folder}/`]: ['./mine.mjs'], [stack]: ['./theirs.mjs'] },
      workspaceValue: { [folder]: ['./theirs.mjs'] },
    },
  });
  t.deepEqual(clients, []);
  trust();
  t.deepEqual(
    clients.map(({ command }) => command[1]),
    [path.join(stack, 'node_modules/halibut-js/dist/cli.js')],
  );
  const server = await startServer(folder, clients[0]);
  t.teardown(() => server.stop());
  const diagnostics = await server.type('a.but', 'A \\version \\mine \\theirs\n');
  t.deepEqual(
    diagnostics.map(({ range }) => server.slice('a.but', range)),
    ['\\theirs'],
  );
});

test('the npm package has the grammar, and not the extension', (t) => {
  t.is(createRequire(path.join(stack, 'package.json'))('halibut-js/grammar.json').scopeName, 'text.halibut');
  t.deepEqual(
    fs
      .readdirSync(path.join(stack, 'node_modules/halibut-js'), { recursive: true })
      .filter((name) => /^editors|\.vsix$/.test(name)),
    [],
  );
});
