// While watching, `\date` moves only when something else in its document does. Otherwise every edit to the app would
// change the document's pages, its `[hash]`, and so its URLs.
import type { BuiltDocument } from '../shared/build.js';

interface Reading {
  readonly date: Date;
  readonly identity: string;
}

/** One for the process, so that a client and a server compiler agree. */
const readings = new Map<string, Reading>();

type Document = BuiltDocument & { readonly code?: string };

const identityOf = ({ claim, code, errors }: Document): string => JSON.stringify([claim.paths, code, errors]);

/** `build` reads the clock unless it is given a date. `key` names the document from one build to the next. */
export async function withSteadyClock<Built extends Document>(
  key: string,
  build: (date?: Date) => Promise<Built>,
): Promise<Built> {
  const dated = async (date: Date): Promise<Built> => {
    const document = await build(date);
    const claim = { ...document.claim, usesClock: true };
    return { ...document, claim, usesClock: true };
  };

  const last = readings.get(key);
  const repeated = last && (await dated(last.date));
  if (repeated && identityOf(repeated) === last.identity) return repeated;

  readings.delete(key);
  const date = new Date();
  // Only a build that is given no date can tell whether the clock is read.
  const fresh = await build();
  if (!fresh.usesClock) return fresh;
  const document = await dated(date);
  readings.set(key, { date, identity: identityOf(document) });
  return document;
}
