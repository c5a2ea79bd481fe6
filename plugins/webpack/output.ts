// What a document adds to a compilation. Plain data, so that webpack can keep it with a cached module.
import { printable } from '../../src/diagnostics/printable.js';
import type { BuiltDocument } from '../shared/build.js';
import type { Claim } from '../shared/claims.js';
import { describe } from '../shared/messages.js';
import type { ServedFile } from '../../src/reload/index.js';

export interface Output {
  readonly claim: Claim;
  readonly files: readonly ServedFile[];
  readonly isHashed: boolean;
  /** Empty if there are none. */
  readonly errors: string;
}

/** webpack cuts an asset's name at `#` or `?`, and fills in words in brackets such as `[id]`. */
export function sanitise(name: string): string {
  return name.replace(/[#?[\]]/g, '_');
}

export function outputOf({ files, claim, isHashed, errors, manifest, folderOf }: BuiltDocument): Output {
  const served = files.map(({ path, contents, format, mediaType }) => {
    if (/[#?]/.test(path)) {
      throw new Error(printable(`${claim.label} names a file ${path}, but webpack cannot write # or ? in a name`));
    }
    const name = path.slice(folderOf(format).length);
    const page = mediaType.startsWith('text/html') ? `${format}/${name}` : undefined;
    return { file: { path, contents, page }, isEntry: name === manifest.entries[format] };
  });
  served.sort((a, b) => Number(b.isEntry) - Number(a.isEntry));
  return { claim, isHashed, files: served.map(({ file }) => file), errors: describe(errors) };
}
