// Speaks the Language Server Protocol on standard input and output. Only this file knows of the connection.
import { Console } from 'node:console';
import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import type { InitializeParams, ServerCapabilities, TextDocumentPositionParams } from 'vscode-languageserver/node';
import { realPath } from '../disk/links.js';
import { complete } from './features/completion.js';
import type { Cursor } from './features/cursor.js';
import { diagnosticsOf } from './features/diagnostics.js';
import { hover } from './features/hover.js';
import { definition, references } from './features/navigation.js';
import { foldingRanges, outline, workspaceSymbols } from './features/outline.js';
import { quickFixes } from './features/quick-fixes.js';
import { prepareRename, rename } from './features/rename.js';
import { settingsOf, type LoadExtension, type Settings } from './settings.js';
import { Buffers, pathOf } from './workspace/buffers.js';
import { Workspace } from './workspace/workspace.js';

/** Long enough for the changes that came during one analysis to be read, so that they share the next. */
const SETTLE_MS = 2;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Full, save: true },
  completionProvider: { triggerCharacters: ['\\', '{', '/'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
};

type Located = Pick<TextDocumentPositionParams, 'textDocument'> & Partial<TextDocumentPositionParams>;

/** Runs until the client ends the process. */
export function serveLanguage(load: LoadExtension, extensions: readonly string[]): Promise<never> {
  // What an extension logs must not be taken for a message.
  globalThis.console = new Console(process.stderr);
  new Server(load, extensions).listen();
  return new Promise(() => undefined);
}

class Server {
  private readonly connection = createConnection(process.stdin, process.stdout);
  private workspace = new Workspace({ folders: [], shared: {}, documents: [] }, new Buffers([]));
  /** What the client was last sent for each URI. */
  private published = new Map<string, string>();
  private queue: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly load: LoadExtension,
    private readonly extensions: readonly string[],
  ) {}

  listen(): void {
    const { connection } = this;
    connection.onInitialize((params) => this.inTurn(() => this.initialise(params)));
    connection.onDidOpenTextDocument(({ textDocument: { uri, version, text } }) =>
      this.change(() => this.workspace.edit(uri, version, text)),
    );
    connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) =>
      this.change(() => contentChanges.forEach(({ text }) => this.workspace.edit(uri, version, text))),
    );
    connection.onDidCloseTextDocument(({ textDocument }) => this.change(() => this.workspace.close(textDocument.uri)));
    connection.onDidSaveTextDocument(() => this.change(() => this.workspace.refresh()));
    connection.onDidChangeWatchedFiles(({ changes }) =>
      this.change(() => changes.some(({ uri }) => this.workspace.dependsOn(uri)) && this.workspace.refresh()),
    );

    connection.onCompletion((params) => this.at(params, complete));
    connection.onHover((params) => this.at(params, hover));
    connection.onDefinition((params) => this.at(params, (cursor) => definition(cursor, this.workspace)));
    connection.onReferences((params) =>
      this.at(params, (cursor) => references(cursor, this.workspace, params.context.includeDeclaration)),
    );
    connection.onPrepareRename((params) => this.at(params, prepareRename));
    connection.onRenameRequest((params) => {
      // Not every client tells of changes on the disk.
      this.change(() => this.workspace.refresh());
      return this.at(params, (cursor) => rename(cursor, this.workspace, params.newName));
    });
    connection.onCodeAction((params) =>
      this.at(params, ({ document, source }) => quickFixes(document, source, params.range)),
    );
    connection.onDocumentSymbol((params) => this.at(params, ({ document, source }) => outline(document, source)));
    connection.onFoldingRanges((params) => this.at(params, ({ document, source }) => foldingRanges(document, source)));
    connection.onWorkspaceSymbol(({ query }) =>
      this.inTurn(async () => workspaceSymbols(await this.workspace.documentsOf(), query)),
    );
    connection.listen();
  }

  private async initialise(
    params: InitializeParams,
  ): Promise<{ capabilities: ServerCapabilities; serverInfo: { name: string } }> {
    const { connection } = this;
    const uris = params.workspaceFolders?.map(({ uri }) => uri) ?? [params.rootUri ?? ''];
    const shown = uris.flatMap((uri) => pathOf(uri) ?? []);
    const folders = shown.map(realPath);
    let settings: Settings = { folders, shared: {}, documents: [] };
    try {
      settings = await settingsOf(params.initializationOptions, folders, this.load, this.extensions);
    } catch (error) {
      this.complain(`${(error as Error).message}. The server is running without its options.`);
    }
    this.workspace = new Workspace(settings, new Buffers(shown));
    if (params.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      connection.onInitialized(() => {
        const watchers = [{ globPattern: '**/*' }];
        connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
      });
    }
    return { capabilities: CAPABILITIES, serverInfo: { name: 'halibut-js' } };
  }

  private inTurn<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Answers a request about an open file. */
  private at<Answer>(
    { textDocument, position }: Located,
    answer: (cursor: Cursor) => Answer | Promise<Answer>,
  ): Promise<Answer | null> {
    return this.inTurn(async () => {
      const file = this.workspace.bufferAt(textDocument.uri)?.file;
      if (file === undefined) return null;
      const document = await this.workspace.documentOf(file);
      const source = document.sourceOf(file);
      return source ? answer({ document, source, offset: position ? source.offsetOf(position) : 0 }) : null;
    });
  }

  private change(apply: () => unknown): void {
    const inBackground = (task: () => unknown): void =>
      void this.inTurn(task).catch((error: Error) =>
        this.complain(`The document could not be checked: ${error.stack}`),
      );
    inBackground(apply);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => inBackground(() => this.publish()), SETTLE_MS);
  }

  private async publish(): Promise<void> {
    const { workspace, published: earlier } = this;
    const all = await diagnosticsOf(workspace);
    workspace.tidy();
    this.published = new Map();
    for (const uri of new Set([...earlier.keys(), ...all.keys()])) {
      const params = { uri, version: workspace.bufferAt(uri)?.version, diagnostics: all.get(uri) ?? [] };
      const sent = JSON.stringify(params);
      if (all.has(uri)) this.published.set(uri, sent);
      if (sent !== earlier.get(uri)) await this.connection.sendDiagnostics(params);
    }
  }

  private complain(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
  }
}
