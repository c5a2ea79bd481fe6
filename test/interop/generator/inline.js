// Generates the text of paragraphs. `within` says what is open, as Halibut forbids some commands inside others.
import * as vocabulary from './vocabulary.js';

const MAX_DEPTH = 3;
const STYLES = ['e', 's', 'c', 'cw'];

const isCode = (style) => style === 'c' || style === 'cw';

export class Inline {
  /** The charset in force, which decides the words that can be written directly. */
  charset = 'ASCII';
  /** The macros defined so far, each with whether it holds markup. */
  macros = [];
  /** The keywords that are defined, or will be. */
  keywords = [];
  /** The tags that have been indexed. */
  tags = new Set();

  constructor(random, has) {
    this.random = random;
    this.has = has;
  }

  /** Up to `length` words or commands. */
  text(length, within = {}) {
    const items = this.random.repeat(1, length, () => this.#item(within));
    return items.reduce((text, item) => text + this.#gap(text, item) + item);
  }

  word() {
    const { random, has } = this;
    const direct = this.directWords();
    return random.weighted([
      [20, () => random.pick(vocabulary.PLAIN_WORDS)],
      [has('hyphens') && 3, () => random.pick(vocabulary.HYPHENATED_WORDS)],
      [has('specials') && 4, () => random.pick(vocabulary.SPECIAL_WORDS)],
      [has('long-words') && 0.4, () => random.pick(vocabulary.LONG_WORDS)],
      [direct.length > 0 && 4, () => random.pick(direct)],
    ]);
  }

  /** Words beyond ASCII that the charset in force can hold. */
  directWords() {
    return [
      ...(vocabulary.WORDS_BY_CHARSET[this.charset] ?? []),
      ...((this.has('wide') && vocabulary.WIDE_WORDS_BY_CHARSET[this.charset]) || []),
      ...(this.has('astral') && this.charset === 'UTF-8' ? vocabulary.ASTRAL_WORDS : []),
    ];
  }

  term() {
    const term = this.random.pick(vocabulary.INDEX_TERMS);
    return this.has('index-case') && this.random.chance(0.2) ? term.replace(/^[a-z]/, (a) => a.toUpperCase()) : term;
  }

  #gap(before, after) {
    const { random, has } = this;
    if (has('adjacent') && random.chance(0.2)) {
      // A command's name, or its optional argument, would swallow what follows.
      return /\\[a-zA-Z0-9]+$/.test(before) && /^[a-zA-Z0-9]/.test(after) ? '\\.' : '';
    }
    // At the start of a line, these would begin a new paragraph.
    if (random.chance(0.1) && !/^\\(#|c\b)/.test(after)) return '\n';
    return has('odd-spaces') && random.chance(0.1) ? random.pick(['  ', '\t', ' \n  ', ' \\. ']) : ' ';
  }

  #item(outer) {
    const { random, has } = this;
    const within = { ...outer, depth: (outer.depth ?? 0) + 1 };
    if (within.depth > MAX_DEPTH) return this.word();
    const macros = this.macros.filter(
      ({ hasMarkup }) => !hasMarkup || (within.depth === 1 && !within.isLabel && !within.isHidden),
    );
    // Halibut accepts these, though it makes little sense of some.
    const isDaring = has('odd-nesting') && random.chance(0.5);
    const mayIndex =
      has('index') && !within.index && !within.isLabel && !within.isHidden && (isDaring || !within.fallback);
    const mayLink = isDaring || !(within.link || within.fallback || within.index || within.isLabel);
    const mayRefer =
      has('references') && this.keywords.length > 0 && !within.isLabel && (!within.index || has('index-references'));
    return random.weighted([
      [24, () => this.word()],
      [has('styles') && !within.style && 4, () => this.#styled(random.pick(STYLES), within)],
      [has('quotes') && !isCode(within.style) && 1.5, () => `\\q${this.#braced(within)}`],
      [has('quotes') && !within.style && 0.5, () => `\\cq${this.#braced({ ...within, style: 'cw' })}`],
      [has('links') && mayLink && 1, () => this.#link(within, mayIndex)],
      [mayRefer && mayLink && 2, () => `\\${random.pick('kK')}{${random.pick(this.keywords)}}`],
      [mayIndex && 3, () => this.#indexed(random.pick(['i', 'i', 'ii', 'I']), within)],
      [has('unicode') && 2, () => this.#unicode(within)],
      [has('date') && 0.4, () => (random.chance(0.3) ? '\\date' : `\\date{${random.pick(vocabulary.DATE_FORMATS)}}`)],
      [has('comments') && 0.5, () => `\\#{${random.pick(['', 'aside', 'very \\e{very}', 'a\nb', '\\}'])}}`],
      [macros.length > 0 && 1.5, () => `\\${random.pick(macros).name}`],
    ]);
  }

  #braced(within, text = () => this.text(4, within)) {
    const { random, has } = this;
    // Halibut crashes on two empty index terms.
    if (has('empty') && random.chance(within.index ? 0.01 : 0.1)) return random.pick(['{}', '{ }']);
    const pad = () => (has('odd-spaces') && random.chance(0.15) ? ' ' : '');
    return `{${pad()}${text()}${pad()}}`;
  }

  #styled(style, within) {
    return `\\${style}${this.#braced({ ...within, style })}`;
  }

  #link(outer, mayIndex) {
    const { random, has } = this;
    const within = { ...outer, link: true };
    const address = random.pick(has('specials') ? vocabulary.ADDRESSES : vocabulary.ADDRESSES.slice(0, 4));
    const label = random.weighted([
      [3, () => this.#braced(within)],
      [!within.style && 2, () => this.#styled(random.pick(STYLES), within)],
      [mayIndex && 1, () => this.#indexed(random.pick(['i', 'ii']), within)],
    ]);
    return `\\W{${address}}${label}`;
  }

  #indexed(command, outer) {
    const { random, has } = this;
    const style = !outer.style && has('styles') && random.chance(0.3) ? random.pick(STYLES) : undefined;
    const within = { ...outer, index: true, style: style ?? outer.style };
    const commands = `\\${command}${style ? `\\${style}` : ''}`;
    if (has('index-markup') && random.chance(0.4)) {
      return commands + this.#braced(within, () => (random.chance(0.5) ? this.term() : this.text(3, within)));
    }
    const tag = this.term();
    if (!within.mayBeUnused && !within.fallback) this.tags.add(tag);
    return `${commands}{${tag}}`;
  }

  #unicode(within) {
    const { random, has } = this;
    const code = random.pick(has('wide') && random.chance(0.3) ? vocabulary.WIDE_CODE_POINTS : vocabulary.CODE_POINTS);
    const digits = code.toString(16).padStart(random.pick([1, 4, 4]), '0');
    const fallback = random.chance(0.6)
      ? this.#braced({ ...within, fallback: true }, () => this.text(2, { ...within, fallback: true }))
      : '';
    return `\\u${random.chance(0.5) ? digits.toUpperCase() : digits}${fallback}`;
  }
}
