// A server for this machine's own browser.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { CommandError } from '../invocation.js';

const HOST = '127.0.0.1';
const USUAL_PORT = 8042;
/** Any other name may be that of a site which has pointed it here, to read the pages. A tunnel may change the port. */
const OWN_NAMES = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

export interface Answer {
  readonly status: number;
  readonly headers: http.OutgoingHttpHeaders;
  readonly body: Uint8Array;
}

/** @param path Decoded, and without its first slash. */
type Respond = (path: string) => Promise<Answer>;

export function textAnswer(status: number, text: string, headers: Answer['headers'] = {}): Answer {
  return {
    status,
    headers: { 'Content-Type': 'text/plain; charset=utf-8', ...headers },
    body: Buffer.from(`${text}\n`),
  };
}

export async function listen(
  port: number | undefined,
  respond: Respond,
): Promise<{ address: string; close: () => void }> {
  const server = http.createServer(async (request, response) => {
    const { status, headers, body } = await answerTo(request, respond).catch((error) => textAnswer(500, String(error)));
    const always = { 'Content-Length': body.length, 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' };
    response.writeHead(status, { ...headers, ...always }).end(body);
  });
  try {
    await once(server.listen(port ?? USUAL_PORT, HOST), 'listening');
  } catch (error) {
    if (port === undefined) return listen(0, respond);
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'it is in use' : code === 'EACCES' ? 'permission is denied' : message;
    throw new CommandError(
      `cannot listen on port ${port}: ${reason}`,
      'choose another, or any free one with `--serve=0`',
    );
  }
  return { address: `http://${HOST}:${(server.address() as AddressInfo).port}/`, close: () => server.close() };
}

async function answerTo({ method, url = '', headers }: http.IncomingMessage, respond: Respond): Promise<Answer> {
  if (!OWN_NAMES.test(headers.host ?? '')) return textAnswer(403, `The preview answers only to ${HOST} and localhost.`);
  if (method !== 'GET' && method !== 'HEAD')
    return textAnswer(405, 'The preview can only be read.', { Allow: 'GET, HEAD' });
  let path: string;
  try {
    path = decodeURIComponent(url.replace(/\?.*/, '').slice(1));
  } catch {
    return textAnswer(400, 'The address is not well formed.');
  }
  return respond(path);
}
