// Makes the names of pages and anchors valid and distinct.
import { LIMITS } from '../../../diagnostics/limits.js';
import { canonical } from '../../../syntax/canonical.js';

/** In bytes. It leaves room for an extension, a number and a bundler's hash. */
const SHORTENED_STEM = 200;
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

interface NameRules {
  /** Matches what is taken out of a name. */
  readonly unwanted: RegExp;
  /** Stands for a name of which nothing is left. */
  readonly anonymous: string;
  /** A file's name has a limited length, and the number that makes it distinct goes before its last dot. */
  readonly isFile: boolean;
  /** Whether names must suit every system: some ignore case and the encoding of accents, and Windows has devices. */
  readonly isPortable: boolean;
}

export const PAGE_NAMES: NameRules = {
  unwanted: /[^\w+.=-]+/g,
  anonymous: 'anon.html',
  isFile: true,
  isPortable: false,
};

export const ANCHOR_NAMES: NameRules = {
  unwanted: /^[^A-Za-z]+|[^\w.:-]+/g,
  anonymous: 'anon',
  isFile: false,
  isPortable: false,
};

/** Names are keywords in any script. */
export const HTML5_PAGE_NAMES: NameRules = {
  ...PAGE_NAMES,
  unwanted: /^[^\p{L}\p{N}]*\.html$|[^\p{L}\p{M}\p{N}_+.=-]+/gu,
  isPortable: true,
};

export const HTML5_ANCHOR_NAMES: NameRules = { ...ANCHOR_NAMES, unwanted: /[^\p{L}\p{M}\p{N}_.:-]+/gu };

export class Names {
  /** Each name in use, with the next number to try for it, so that many clashes take linear time. */
  private readonly used = new Map<string, number>();

  constructor(private readonly rules: NameRules) {}

  claim(wanted: string): string {
    const name = wanted.replace(this.rules.unwanted, '') || this.rules.anonymous;
    return this.claimValid(this.rules.isPortable ? name.replace(DEVICE, '$&_') : name);
  }

  /** Gives `name`, or else the first of `name-2`, `name-3`... that is free. */
  claimValid(name: string): string {
    let claimed = name;
    let number = this.used.get(this.key(name));
    if (number !== undefined) {
      const dot = this.rules.isFile ? name.lastIndexOf('.') : -1;
      const stemEnd = dot < 0 ? name.length : dot;
      do claimed = `${name.slice(0, stemEnd)}-${number++}${name.slice(stemEnd)}`;
      while (this.used.has(this.key(claimed)));
      this.used.set(this.key(name), number);
    }
    if (this.rules.isFile && Buffer.byteLength(claimed) > LIMITS.fileName) return this.claimValid(shortened(name));
    this.used.set(this.key(claimed), 2);
    return claimed;
  }

  private key(name: string): string {
    return this.rules.isPortable ? canonical(name).toLowerCase() : name;
  }
}

function shortened(name: string): string {
  const extension = /\.\w{1,16}$/.exec(name)?.[0] ?? '';
  const stem = Buffer.from(name.slice(0, name.length - extension.length)).toString('utf8', 0, SHORTENED_STEM);
  // The cut may fall within a character.
  return stem.replace(/\ufffd$/, '') + extension;
}

/** A name of a file or an anchor, as part of a URL. */
export function urlPart(name: string): string {
  return /[^\w+.=-]/.test(name) ? encodeURIComponent(name) : name;
}
