// A document's files as webpack's assets.
import type { AssetInfo } from 'webpack';
import type { BuiltDocument } from '../shared/build.js';

interface Asset {
  readonly name: string;
  readonly contents: Buffer;
  readonly info: AssetInfo;
}

/** webpack cuts an asset's name at `#` or `?`, and fills in words in brackets such as `[id]`. */
export function sanitise(name: string): string {
  return name.replace(/[#?[\]]/g, '_');
}

export function assetsOf({ files, claim: { label }, isHashed }: BuiltDocument): Asset[] {
  return files.map(({ path: name, contents }) => {
    if (/[#?]/.test(name)) throw new Error(`${label} names a file ${name}, but webpack cannot write # or ? in a name`);
    // `minimized` keeps minimisers away, so that a document is the same from every tool.
    return { name, contents, info: { sourceFilename: label, immutable: isHashed, minimized: true } };
  });
}
