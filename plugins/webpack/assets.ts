// A document's files as webpack's assets.
import type { AssetInfo, Compilation } from 'webpack';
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

const datedAssets = new WeakMap<Compilation, Map<string, Asset>>();

/** Two imports of a file that shows the clock may differ, which webpack would call a conflict. The first one stands. */
export function firstDated(asset: Asset, file: string, compilation: Compilation): Asset {
  const known = datedAssets.get(compilation) ?? new Map<string, Asset>();
  const key = JSON.stringify([file, asset.name]);
  const first = known.get(key) ?? asset;
  datedAssets.set(compilation, known.set(key, first));
  return first;
}
