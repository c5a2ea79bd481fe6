// Serves what a stack has built, starts its servers, and checks the PuTTY manual that they give out.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { until } from '../../support/adapters/project.js';
import { crawl } from './links.js';

async function listen(t, handler) {
  const server = http.createServer(handler);
  t.teardown(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** Serves a folder under `base`, as a static host would, and gives the address of `base`. */
export async function serveFolder(t, folder, base = '/') {
  const origin = await listen(t, ({ url }, response) => {
    const name = decodeURIComponent(url.replace(/\?.*/, '')).replace(/\/$/, '/index.html');
    const file = path.join(folder, name.slice(base.length));
    if (!name.startsWith(base) || !fs.statSync(file, { throwIfNoEntry: false })?.isFile())
      return response.writeHead(404).end();
    const type = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }[path.extname(file)];
    response.writeHead(200, { 'Content-Type': type ?? 'application/octet-stream' }).end(fs.readFileSync(file));
  });
  return origin + base;
}

/** For a server that cannot pick a port itself. */
export async function freePort() {
  const server = http.createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a program that runs until the test ends. `shows` waits for new output that matches, and gives the match. */
export function start(t, cwd, [command, ...args], env) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  const exited = once(child, 'exit');
  t.teardown(() => child.kill('SIGKILL') && exited);
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
  return {
    async shows(pattern) {
      const match = () => pattern.exec(stripVTControlCharacters(log));
      await until(`it prints ${pattern}`, () => match() || child.exitCode !== null).catch(() => {});
      const found = match();
      if (!found) throw new Error(`No ${pattern} in:\n${log}`);
      log = '';
      return found;
    },
  };
}

/** Follows every link of the PuTTY manual from `address`, and gives its files' addresses. */
export async function checkManual(t, address) {
  const { pages, dead } = await crawl([address]);
  t.deepEqual(dead, [], String(address));
  t.true(pages.size > 20, `only ${pages.size} pages from ${address}`);
  return [...pages.keys()];
}

export async function checkManualIn(t, folder) {
  await checkManual(t, `${await serveFolder(t, folder)}index.html`);
}
