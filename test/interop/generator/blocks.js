// Generates a document's paragraphs.
import { Inline } from './inline.js';
import * as vocabulary from './vocabulary.js';

const MAX_NESTING = 4;
/** Stands between the paragraphs of one file and those of the next. */
export const NEXT_FILE = Symbol('next file');

export class Blocks {
  #keywordCount = 0;
  /** Keywords that text may already refer to, and which a numbered item has yet to define. */
  #itemKeywords = [];
  #mayQuote = false;

  constructor(random, has, size) {
    this.random = random;
    this.has = has;
    this.size = size;
    this.inline = new Inline(random, has);
  }

  document() {
    const { random, has, inline } = this;
    const headings = has('headings') ? this.#outline() : [];
    const books = has('bibliography') ? random.repeat(1, 4, () => this.#keyword()) : [];
    this.#itemKeywords = has('lists') ? random.repeat(0, 2, () => this.#keyword()) : [];
    const keywords = [...headings.flatMap(({ keyword }) => keyword ?? []), ...books, ...this.#itemKeywords];
    // A keyword may be defined with escapes, but `\k` takes none.
    inline.keywords = keywords.filter((keyword) => !keyword.includes('\\'));

    // Halibut's text format aborts on a quotation before the first chapter, so those are rare.
    this.#mayQuote = random.chance(0.1);
    const paragraphs = [...this.#charset(), ...this.#blurb(), ...this.#body(0)];
    this.#mayQuote = true;
    for (const heading of headings) {
      if (has('files') && random.chance(0.3)) {
        inline.charset = 'ASCII';
        paragraphs.push(NEXT_FILE, ...this.#charset());
      }
      paragraphs.push(this.#heading(heading), ...this.#body(0));
    }
    return [
      ...paragraphs,
      ...this.#itemKeywords.map((keyword) => `\\n{${keyword}} ${this.#solidText(8)}`),
      ...books.flatMap((keyword) => this.#book(keyword)),
      ...(has('index-rewrites') ? this.#rewrites() : []),
      inline.word(),
    ];
  }

  #keyword() {
    const isOdd = this.has('odd-keywords') && this.random.chance(0.4);
    return this.random.pick(isOdd ? vocabulary.ODD_KEYWORD_STEMS : vocabulary.KEYWORD_STEMS) + ++this.#keywordCount;
  }

  #outline() {
    const { random, has } = this;
    const deepest = has('deep-headings') ? 7 : 2;
    let level = -1;
    return random.repeat(1, Math.ceil(8 * this.size), () => {
      const previous = level;
      level = Math.min(
        deepest,
        random.chance(has('deep-headings') ? 0.7 : 0.4) ? level + 1 : random.int(0, Math.max(level, 0)),
      );
      const command = this.#headingCommand(level);
      if (command !== 'U') return { command, keyword: this.#keyword() };
      // Sections after an unnumbered chapter carry on the numbering from before it.
      level = has('odd-nesting') ? previous : -1;
      return { command };
    });
  }

  #headingCommand(level) {
    const { random, has } = this;
    if (level === 0) return has('appendices') ? random.pick('CCAU') : 'C';
    return level <= 2 && random.chance(0.8) ? 'HS'[level - 1] : `S${level - 1}`;
  }

  #heading({ command, keyword }) {
    const { random, has } = this;
    const title =
      has('same-titles') && random.chance(0.5)
        ? random.pick(['Notes', 'Index', 'Top'])
        : this.#solidText(random.pick([3, 3, 16]));
    if (keyword === undefined) return `\\U ${title}`;
    const designation = has('designations') && random.chance(0.3) ? `{${random.pick(vocabulary.DESIGNATIONS)}}` : '';
    return `\\${command}{${keyword}}${designation} ${title}`;
  }

  #text(length, within) {
    return this.has('empty') && this.random.chance(0.04) ? '' : this.inline.text(length, within);
  }

  /** Halibut aborts on an index term in text that it does not show, so those are rare. */
  #hidden() {
    return { mayBeUnused: true, isHidden: this.random.chance(0.95) };
  }

  #blurbParagraph(command) {
    return `\\${command} ${this.#text(this.random.pick([4, 4, 20]), command === 'versionid' ? this.#hidden() : {})}`;
  }

  /** Halibut drops a paragraph with no words, and its keyword with it. */
  #solidText(length, within) {
    const text = this.inline.text(length, within);
    const hasWords = /[^\s{}]/.test(text.replace(/\\#\{.*\}|\\[\w.]+/gs, ''));
    return hasWords ? text : `${text} ${this.inline.word()}`;
  }

  #blurb() {
    if (!this.has('blurb')) return [];
    const commands = this.random.subset(['title', 'copyright', 'versionid', 'versionid', 'preamble'], 0.6);
    return this.random.shuffle(commands).map((command) => this.#blurbParagraph(command));
  }

  #charset() {
    if (!this.has('charsets')) return [];
    const wide = this.has('wide') ? Object.keys(vocabulary.WIDE_WORDS_BY_CHARSET) : [];
    this.inline.charset = this.random.pick(['UTF-8', 'UTF-8', ...Object.keys(vocabulary.WORDS_BY_CHARSET), ...wide]);
    return [`\\cfg{input-charset}{${this.inline.charset}}`];
  }

  #body(depth) {
    return this.random.repeat(0, depth === 0 ? 4 : 3, () => this.#block(depth)).flat();
  }

  #block(depth) {
    const { random, has, inline } = this;
    const mayNest = has('nesting') && depth < MAX_NESTING;
    return random.weighted([
      [8, () => inline.text(random.pick([3, 12, 40, 90]))],
      [has('lists') && 4, () => this.#list(depth, mayNest)],
      [has('code') && 2, () => this.#code()],
      [mayNest && this.#mayQuote && 1.5, () => this.#container('quote', depth)],
      [has('rules') && 0.7, () => '\\rule'],
      [has('blurb') && 0.2, () => this.#blurbParagraph(random.pick(['copyright', 'versionid']))],
      [1.5, () => this.#invisible()],
    ]);
  }

  /** Paragraphs that show nothing, but may part a list. */
  #invisible() {
    const { random, has } = this;
    return random.weighted([
      [1, () => []],
      [has('comments') && 1, () => `\\# ${random.pick(['a comment', 'two\nlines', 'with \\e{markup}', '\\unknown'])}`],
      [has('macros') && 3, () => this.#macro()],
      [has('charsets') && 0.5, () => this.#charset()],
      [has('index-rewrites') && 1, () => this.#rewrites().slice(0, 1)],
      [has('general-settings') && 1.5, () => this.#generalSetting()],
    ]);
  }

  #generalSetting() {
    const { random } = this;
    if (random.chance(0.3)) {
      return `\\cfg{quotes}${random.pick(['{<<}{>>}', '{"}{"}', '{\\u201C}{\\u201D}{[}{]}', '{\\u00AB}{\\u00BB}'])}`;
    }
    const name = random.pick(['chapter', 'section', 'appendix', 'contents', 'index']);
    // Halibut's WinHelp crashes if the contents have no name.
    return `\\cfg{${name}}{${random.pick(vocabulary.DESIGNATIONS) || (name === 'contents' ? 'Map' : '')}}`;
  }

  #macro() {
    const { random, inline } = this;
    const name = `${random.pick(['m', 'Name', 'ex', 'ch'])}${inline.macros.length}`;
    const hasMarkup = random.chance(0.5);
    const body = hasMarkup ? inline.text(4, { mayBeUnused: true }) : random.repeat(1, 3, () => inline.word()).join(' ');
    inline.macros.push({ name, hasMarkup });
    return `\\define{${name}} ${body}`;
  }

  #list(depth, mayNest) {
    const { random } = this;
    const kinds = random.pick([['b'], ['n'], ['n'], ['dt', 'dd'], ['dt', 'dd'], ['b', 'n', 'dt', 'dd']]);
    const isOrderly = random.chance(0.7);
    const items = random.repeat(1, random.chance(0.1) ? 12 : 4, (index) => {
      const kind = isOrderly ? kinds[index % kinds.length] : random.pick(kinds);
      const keyword = kind === 'n' && random.chance(0.4) ? this.#itemKeywords.pop() : undefined;
      const isContinued = mayNest && kind !== 'dt' && random.chance(0.25);
      const length = random.pick([3, 10, 30]);
      const text = isContinued || keyword !== undefined ? this.#solidText(length) : this.#text(length);
      return [
        `\\${kind}${keyword === undefined ? '' : `{${keyword}}`} ${text}`,
        isContinued ? this.#container('lcont', depth) : [],
        random.chance(0.15) ? this.#invisible() : [],
      ].flat();
    });
    return items.flat();
  }

  #container(command, depth) {
    const { random, has } = this;
    const body = this.#body(depth + 1);
    if (body.length === 0 && !has('empty')) body.push(this.inline.text(8));
    if (body.length === 0 || random.chance(0.6)) return [`\\${command}{`, ...body, '}'];
    // The braces may also touch the paragraphs that they enclose.
    body[0] = `\\${command}{${random.pick(['', '\n'])}${body[0]}`;
    if (/(^|\n|\{)\\(#|define|rule|cfg|[ce]( |\n|$))/.test(body.at(-1))) return [...body, '}'];
    return [...body.slice(0, -1), `${body.at(-1)}${random.pick(['', '\n'])}}`];
  }

  #code() {
    const { random, has, inline } = this;
    const lines = random.repeat(1, 6, () => {
      const direct = inline.directWords();
      const line =
        direct.length > 0 && random.chance(0.3) ? `x = ${random.pick(direct)};` : random.pick(vocabulary.CODE_LINES);
      const code = line === '' ? random.pick(['\\c', '\\c ']) : `\\c ${line}`;
      if (!has('code-emphasis') || random.chance(0.5)) return code;
      return `${code}\n\\e ${random.repeat(0, 5, () => random.pick('  bi').repeat(random.int(1, 7))).join('')}`;
    });
    return lines.join('\n');
  }

  #book(keyword) {
    const { random, inline } = this;
    const isForced = random.chance(0.4);
    return random.shuffle([
      `\\B{${keyword}} ${this.#solidText(20, isForced ? {} : this.#hidden())}`,
      ...(random.chance(0.3) ? [`\\BR{${keyword}} [${inline.text(2, { isLabel: true })}]`] : []),
      ...(isForced ? [`\\nocite{${keyword}}`] : []),
    ]);
  }

  #rewrites() {
    const { random, inline } = this;
    if (inline.tags.size === 0) return [];
    const tag = () => `{${random.pick([...inline.tags])}}`;
    const display = () =>
      random.weighted([
        [2, () => inline.term()],
        [2, () => `\\${random.pick(['e', 's', 'c', 'cw', 'q'])}{${inline.term()}}`],
        [2, () => inline.text(4, { isLabel: true })],
      ]);
    const lines = random.repeat(1, 6, () => `\\IM${random.repeat(1, 3, tag).join('')} ${display()}`);
    return random.chance(0.5) ? lines : [lines.join('\n')];
  }
}
