// Starts each folder's own language server. That is the project's code, so nothing runs until the workspace is trusted.
import fs from 'node:fs';
import path from 'node:path';
import { window, workspace, type ExtensionContext, type TextDocument, type WorkspaceFolder } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';

/** By folder. A folder that has no server is here too, so that it is mentioned only once. */
const clients = new Map<string, LanguageClient | undefined>();

export function activate({ subscriptions }: ExtensionContext): void {
  const startAll = (): void => workspace.textDocuments.forEach(startFor);
  const restart = (): Promise<void> => deactivate().then(startAll);
  subscriptions.push(
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidGrantWorkspaceTrust(startAll),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('halibut') && restart()),
  );
  startAll();
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()];
  clients.clear();
  await Promise.allSettled(running.map((client) => client?.dispose()));
}

function startFor({ languageId, uri }: TextDocument): void {
  // Trust covers the workspace's folders, and not a file that is opened from elsewhere.
  const folder = workspace.isTrusted && languageId === 'halibut' ? workspace.getWorkspaceFolder(uri) : undefined;
  if (folder?.uri.scheme !== 'file' || clients.has(folder.uri.fsPath)) return;
  const program = installedCommand(path.dirname(uri.fsPath));
  const client = program === undefined ? undefined : clientFor(folder, program);
  clients.set(folder.uri.fsPath, client);
  // The client shows its own failures.
  if (client) client.start().catch(() => undefined);
  else
    void window.showInformationMessage(
      `For checks and completion, install halibut-js in ${folder.name} and reload the window.`,
    );
}

/** Looks where Node would. `require.resolve` would remember that it once found nothing. */
function installedCommand(folder: string): string | undefined {
  const program = path.join(folder, 'node_modules/halibut-js/dist/cli.js');
  if (fs.existsSync(program)) return program;
  return path.dirname(folder) === folder ? undefined : installedCommand(path.dirname(folder));
}

function clientFor(folder: WorkspaceFolder, program: string): LanguageClient {
  const cwd = folder.uri.fsPath;
  const settings = workspace.getConfiguration('halibut', folder);
  const extensions = Object.entries(settings.inspect<Record<string, string[]>>('extensions')?.globalValue ?? {});
  // The editor's own program can act as Node, so none need be installed.
  const options = { cwd, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } };
  return new LanguageClient(
    'halibut',
    'Halibut',
    { command: process.execPath, args: [program, '--lsp'], options },
    {
      workspaceFolder: folder,
      documentSelector: [{ language: 'halibut', scheme: 'file', pattern: `${cwd.replace(/[[\]{}*?]/g, '[$&]')}/**/*` }],
      initializationOptions: {
        documents: settings.get('documents'),
        define: settings.get('define'),
        extensions: extensions.flatMap(([place, names]) => (path.relative(place, cwd) === '' ? names : [])),
      },
    },
  );
}
