// Makes the names of pages and anchors valid and distinct.

interface NameRules {
  /** Matches what is taken out of a name. */
  readonly unwanted: RegExp;
  /** Stands for a name of which nothing is left. */
  readonly anonymous: string;
  /** Whether the number that makes a name distinct goes before its last dot. */
  readonly hasExtension: boolean;
  readonly ignoresCase: boolean;
}

export const PAGE_NAMES: NameRules = {
  unwanted: /[^\w+.=-]+/g,
  anonymous: 'anon.html',
  hasExtension: true,
  ignoresCase: false,
};

export const ANCHOR_NAMES: NameRules = {
  unwanted: /^[^A-Za-z]+|[^\w.:-]+/g,
  anonymous: 'anon',
  hasExtension: false,
  ignoresCase: false,
};

/** Names are keywords in any script, and must survive a file system that ignores case. */
export const HTML5_PAGE_NAMES: NameRules = {
  ...PAGE_NAMES,
  unwanted: /^[^\p{L}\p{N}]*\.html$|[^\p{L}\p{M}\p{N}_+.=-]+/gu,
  ignoresCase: true,
};

export const HTML5_ANCHOR_NAMES: NameRules = { ...ANCHOR_NAMES, unwanted: /[^\p{L}\p{M}\p{N}_.:-]+/gu };

export class Names {
  /** Each name in use, with the next number to try for it, so that many clashes take linear time. */
  private readonly used = new Map<string, number>();

  constructor(private readonly rules: NameRules) {}

  claim(wanted: string): string {
    return this.claimValid(wanted.replace(this.rules.unwanted, '') || this.rules.anonymous);
  }

  /** Gives `name`, or else the first of `name-2`, `name-3`... that is free. */
  claimValid(name: string): string {
    let claimed = name;
    let number = this.used.get(this.key(name));
    if (number !== undefined) {
      const dot = this.rules.hasExtension ? name.lastIndexOf('.') : -1;
      const stemEnd = dot < 0 ? name.length : dot;
      do claimed = `${name.slice(0, stemEnd)}-${number++}${name.slice(stemEnd)}`;
      while (this.used.has(this.key(claimed)));
      this.used.set(this.key(name), number);
    }
    this.used.set(this.key(claimed), 2);
    return claimed;
  }

  private key(name: string): string {
    return this.rules.ignoresCase ? name.toLowerCase() : name;
  }
}

/** A name of a file or an anchor, as part of a URL. */
export function urlPart(name: string): string {
  return /[^\w+.=-]/.test(name) ? encodeURIComponent(name) : name;
}
