// How a generated module comes by the addresses of its document's files.

/** One format's files. */
export interface Target {
  /** From the output folder: empty, or ending in `/`. */
  readonly folder: string;
  /** From `folder`. */
  readonly entry: string;
  /** Whether the entry is the only file, and so may be moved and renamed like any other asset. */
  readonly isSingleFile: boolean;
}

/** Gives an expression for the address of `pathOf(target)`. */
export type Locate = (target: Target) => string;

export const pathOf = ({ folder, entry, isSingleFile }: Target): string => (isSingleFile ? folder + entry : folder);

export function encodePath(file: string): string {
  // A lone surrogate becomes U+FFFD, as it does in the file's name.
  return encodeURIComponent(Buffer.from(file).toString()).replaceAll('%2F', '/');
}

/** Stops an app's Vite from making a small file into a `data:` address, to which browsers follow no link. */
const NO_INLINE = '?no-inline';

/**
 * The way from a script to a target, for `new URL()`. It escapes only what `URL` would misread, since a bundler that
 * meets the script in a library looks the string up as a path.
 */
export function referenceFrom(script: string, target: Target): string {
  const wayUp = '../'.repeat(script.split('/').length - 1) || './';
  return (
    wayUp + pathOf(target).replace(/[%#?\\\x00-\x1f]| $/g, encodeURIComponent) + (target.isSingleFile ? NO_INLINE : '')
  );
}

/**
 * An app's webpack passes over a folder in silence, and the link is then dead. It does warn of a magic comment that it
 * cannot read, and quotes it. That needs a `new URL()` of its own, since Vite would not see one with a comment.
 */
const FOLDER_WARNING = "/* webpackCannotBundle: these halibut-js pages; see 'In a library' in its docs */";

/** The form of Rollup's own assets, which an app's bundler follows in a library. `reference` and `script` are code. */
export function resolvingCode(target: Target, reference: string, script = 'import.meta.url'): string {
  const url = `new URL(${reference}, ${script})`;
  return target.isSingleFile ? `${url}.href.replace('${NO_INLINE}', '')` : `new URL(${FOLDER_WARNING} ${url}).href`;
}

/** The address of the running script, where there is no `import.meta`: in a page, in a worker, or in Node. */
export const SCRIPT_URL =
  "typeof document !== 'undefined' ? (document.currentScript || {}).src || document.baseURI : " +
  "typeof location !== 'undefined' ? location.href : 'file://' + __filename.replace(/[%#?]/g, encodeURIComponent)";
