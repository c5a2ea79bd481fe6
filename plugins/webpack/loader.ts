import type { LoaderContext } from 'webpack';
import type { AdapterOptions, ImportOptions } from '../shared/options.js';
import { requestFor } from '../shared/request.js';
import { withoutStack } from '../shared/user-error.js';
import { webpackTooOld } from './host.js';
import { loadDocument } from './load.js';
import { optionsOf, type PublicDirOptions } from './loader-options.js';

export type Options = AdapterOptions & ImportOptions & PublicDirOptions;

/** Asks for bytes, since a document may be in any charset. */
export const raw = true;

/** Compiles an imported `.but` file, and emits its files as assets. */
export default async function loader(this: LoaderContext<Options>, contents: Buffer): Promise<string | Buffer> {
  try {
    if (this.rootContext === undefined) throw webpackTooOld();
    const options = optionsOf(this);
    const request = requestFor(this.resourcePath, this.resourceQuery);
    // `new URL('./a.but', import.meta.url)` and a rule's `type` ask for the file itself.
    if (!request || this._module?.type?.startsWith('asset')) return contents;
    return await loadDocument(this, request, contents, options);
  } catch (error) {
    throw withoutStack(new Error((error as Error).message));
  }
}
