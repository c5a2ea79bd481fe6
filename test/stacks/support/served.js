// Checks a built manual as its reader would meet it: from a server of plain files.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { crawl } from './links.js';

/** Serves the folder that holds the PuTTY manual's HTML, and follows every link from its front page. */
export async function checkPuttyManual(t, folder) {
  const server = http.createServer((request, response) => {
    const file = path.join(folder, decodeURIComponent(new URL(request.url, 'http://localhost').pathname));
    const headers = { 'content-type': file.endsWith('.html') ? 'text/html' : 'application/octet-stream' };
    fs.readFile(file, (error, bytes) => response.writeHead(error ? 404 : 200, headers).end(bytes));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const { pages, dead } = await crawl([`http://127.0.0.1:${server.address().port}/index.html`]);
    t.deepEqual(dead, []);
    t.true(pages.size > 20, `only ${pages.size} pages were reached`);
  } finally {
    server.close().closeAllConnections();
  }
}
