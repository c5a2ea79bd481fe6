// A client of `halibut-js --lsp`, which needs no test runner.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { COMMAND } from './command.js';

/** Starts a server on `folder`. Files are named relative to it, or by a URI. */
export async function startServer(folder, { options, args = [], command = COMMAND, hasRoot = true } = {}) {
  const [program, ...leading] = command;
  const child = spawn(program, [...leading, '--lsp', ...args], { cwd: folder });
  child.stderr.resume();
  const closed = once(child, 'close');
  const connection = createMessageConnection(child.stdout, child.stdin);
  const uriOf = (name) => (/^\w+:/.test(name) ? name : pathToFileURL(path.join(folder, name)).href);
  const nameOf = (uri) => (uri.startsWith('file:') ? path.relative(folder, fileURLToPath(uri)) : uri);
  const texts = new Map();
  const published = new Map();
  const messages = [];
  const events = new EventEmitter();
  let version = 0;

  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.set(nameOf(params.uri), params);
    events.emit('published');
  });
  void closed.then(() => connection.dispose());
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: hasRoot ? uriOf('.') : null,
    capabilities: {},
    initializationOptions: options,
  });
  await connection.sendNotification('initialized', {});

  /** Waits until what is published for a file passes a test, and gives its diagnostics. */
  async function until(name, test) {
    const ended = closed.then(() => Promise.reject(new Error('the server has ended')));
    ended.catch(() => undefined);
    while (!published.has(name) || !test(published.get(name))) await Promise.race([once(events, 'published'), ended]);
    return published.get(name).diagnostics;
  }

  /** Opens a file or changes its text, and gives its diagnostics. */
  async function type(name, text = fs.readFileSync(path.join(folder, name), 'utf8')) {
    const textDocument = { uri: uriOf(name), version: ++version };
    const [method, params] = texts.has(name)
      ? ['didChange', { textDocument, contentChanges: [{ text }] }]
      : ['didOpen', { textDocument: { ...textDocument, languageId: 'halibut', text } }];
    texts.set(name, text);
    await connection.sendNotification(`textDocument/${method}`, params);
    return until(name, (each) => each.version === textDocument.version);
  }

  /** Asks about the place in an open file that `¦` marks in a piece of its text. */
  function ask(method, name, marked = '¦', more = {}) {
    const found = texts.get(name).indexOf(marked.replace('¦', ''));
    if (found < 0) throw new Error(`${name} does not hold ${marked}`);
    const lines = texts
      .get(name)
      .slice(0, found + marked.indexOf('¦'))
      .split(/\r\n?|\n/);
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    const place = { textDocument: { uri: uriOf(name) }, position, range: { start: position, end: position } };
    return connection.sendRequest(`textDocument/${method}`, { ...place, ...more });
  }

  /** As an editor shows it, which is without a byte-order mark. */
  const textOf = (name) => texts.get(name) ?? fs.readFileSync(path.join(folder, name), 'utf8').replace(/^\ufeff/, '');

  return {
    ...{ child, closed, connection, messages, uriOf, nameOf, until, type, ask },
    close(name) {
      texts.delete(name);
      return connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(name) } });
    },
    /** The text in a range. */
    slice: (name, range) => textOf(name).slice(...offsetsOf(textOf(name), range)),
    /** The texts that a workspace edit gives, by name. */
    applied: ({ changes }) =>
      Object.fromEntries(
        Object.entries(changes).map(([uri, edits]) => [nameOf(uri), edited(textOf(nameOf(uri)), edits)]),
      ),
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      return (await closed)[0];
    },
  };
}

function offsetsOf(text, { start, end }) {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  return [start, end].map(({ line, character }) => lineStarts[line] + character);
}

export function edited(text, edits) {
  const changes = edits.map(({ range, newText }) => [...offsetsOf(text, range), newText]).sort(([a], [b]) => b - a);
  return changes.reduce((result, [start, end, newText]) => result.slice(0, start) + newText + result.slice(end), text);
}
