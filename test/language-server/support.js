import { workspace } from '../support/command.js';
import { startServer } from '../support/language-client.js';

/** A server on a folder that holds `files`. Both last as long as the test. */
export async function editing(t, files, settings) {
  const folder = workspace(t, files);
  const server = await startServer(folder.at('.'), settings);
  // One that is killed leaves no record of its coverage.
  t.teardown(() => server.child.exitCode === null && server.stop());
  return { ...folder, ...server };
}

export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

export const BOOK = {
  'manual.but': '\\title Tea\n\n\\define{pot} teapot\n\n\\include{chapters/*.but}\n',
  'chapters/1.but': '\\C{brew} Brewing\n\nWarm the \\pot. See \\k{milk}.\n\n\\H{water} Hot \\i{water}\n\nBoil it.\n',
  'chapters/2.but': '\\C{serve} Serving\n\n\\H{milk} Milk\n\nAfter \\k{brew}, empty the \\pot.\n',
};
