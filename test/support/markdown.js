// Checks Markdown against the document that it came from, by reading it back with markdown-it.
import { compile, defineExtension } from 'halibut-js';
import markdown from 'halibut-js/markdown';
import MarkdownIt from 'markdown-it';
import { textOf } from './compile.js';

const reader = new MarkdownIt({ html: true, linkify: true });
// GitHub links only what has a scheme, starts with "www." or is an e-mail address.
reader.linkify.set({ fuzzyLink: false });
reader.normalizeLink = (url) => url;
reader.validateLink = () => true;

const STYLE_TAGS = { emphasis: 'em', strong: 'strong', code: 'code', weakCode: 'code' };

/** A line of text that shows each change of style or of link. Spaces have neither. */
class Line {
  text = '';
  #state = '|';

  add(text, style = '', url = '') {
    for (const word of text.match(/\s+|\S+/g) ?? []) {
      const state = word.trim() === '' ? this.#state : `${style}|${url}`;
      this.text += state === this.#state ? word.replace(/[\r\n]/g, ' ') : `⟦${state}⟧${word}`;
      this.#state = state;
    }
    return this;
  }
}

/** What a reader should see of a document: a line for each piece of text. */
function outlineOfDocument(document, { quotes, names }, urlOf) {
  const lines = [];
  function addInlines(line, inlines, style, url) {
    for (const node of inlines) {
      if (typeof node === 'string' || 'text' in node) line.add(node.text ?? node, style, url);
      else if (node.kind === 'styled') addInlines(line, node.children, STYLE_TAGS[node.style], url);
      else if (node.kind === 'quoted') addInlines(line, [quotes[0], ...node.children, quotes[1]], style, url);
      else if (node.kind === 'link') addInlines(line, node.children, style, url ?? node.url.replace(/[\0- ]/g, escape));
      else if (node.kind === 'reference') addInlines(line, node.children, '', url ?? urlOf(node.target));
    }
    return line;
  }
  function add(place, inlines) {
    const text = addInlines(new Line(), inlines).text.trim();
    if (text !== '') lines.push(`${place} ${text}`);
  }
  function addBlocks(place, blocks = []) {
    for (const block of blocks) {
      if (block.kind === 'rule') lines.push(`${place}hr`);
      else if (block.kind === 'codeBlock')
        lines.push(`${place}pre ${block.lines.map((line) => `${line.text}\n`).join('')}`);
      else if (block.kind === 'blockQuote') addBlocks(`${place}blockquote `, block.blocks);
      else if (block.kind !== 'list')
        add(`${place}p`, [...(block.label ? [...block.label, ' '] : []), ...block.children]);
      for (const item of block.items ?? []) {
        add(`${place}${item.number ?? 'li'} p`, item.children);
        addBlocks(`${place}${item.number ?? 'li'} `, item.blocks);
      }
    }
  }

  const { titles, sections } = document;
  const level = (depth) => `h${Math.min(depth + Math.sign(titles.length), 6)}`;
  const linkTo = (target, children) => ({ kind: 'reference', target, children });
  const bullets = (section) => (section ? `${bullets(section.parent)}li ` : '');
  const headingOf = ({ depth, number, label, title }) =>
    number === undefined ? title : depth === 1 ? [...label, ': ', ...title] : [number, ' ', ...title];
  const nameOf = (section) => (section?.number ? [section.number] : (section?.title ?? titles[0] ?? ['↑']));

  for (const title of titles) add('h1', title);
  addBlocks('', document.preamble);
  if (sections.length > 0) add(level(1), [names.contents]);
  for (const section of sections) add(`${bullets(section)}p`, [linkTo(section, headingOf(section))]);
  for (const section of sections) {
    add(level(section.depth), headingOf(section));
    addBlocks('', section.blocks);
  }
  const entries = document.index.filter(({ marks }) => marks.length > 0);
  if (entries.length > 0) add(level(1), [names.index]);
  for (const { term, marks } of entries) {
    const places = [...new Set(marks.map((mark) => mark.section))];
    add('li p', [...term, ...places.flatMap((place, at) => [at === 0 ? ': ' : ', ', linkTo(place, nameOf(place))])]);
  }
  for (const versionId of document.versionIds) add('p', versionId);
  return lines;
}

/** The same outline of what markdown-it sees, with the anchors and the links. Any other markup shows in it. */
function readMarkdown(source) {
  const found = { outline: [], anchors: [], urls: [] };
  const open = [];
  const numbers = [];
  const place = (...more) => [...open, ...more].filter((name) => name !== '').join(' ');
  for (const token of reader.parse(source, {})) {
    if (token.type === 'inline') {
      const text = readLine(token.children, found).text.trim();
      if (text !== '') found.outline.push(place(text));
    } else if (token.type.endsWith('_list_open')) {
      numbers.push(token.tag === 'ol' ? Number(token.attrGet('start') ?? 1) : undefined);
      open.push('');
    } else if (token.type === 'list_item_open') {
      open.push(numbers.at(-1) === undefined ? 'li' : numbers[numbers.length - 1]++);
    } else if (token.nesting !== 0) {
      if (token.type.endsWith('_list_close')) numbers.pop();
      if (token.nesting > 0) open.push(token.tag);
      else open.pop();
    } else if (token.type === 'fence') {
      found.outline.push(place(`pre${token.info}`, token.content));
    } else if (token.content.trim() !== '<!-- -->') {
      found.outline.push(place(token.type));
    }
  }
  return found;
}

function readLine(tokens, found) {
  const line = new Line();
  let style, url;
  for (const token of tokens) {
    const html = token.type === 'html_inline' ? token.content : '';
    const [, slash, tag] = /^<(\/?)(em|strong|code)>$/.exec(html) ?? [];
    if (token.type === 'text') line.add(token.content, style, url);
    else if (token.type === 'code_inline') line.add(token.content, 'code', url);
    else if (token.type === 'link_open') found.urls.push((url = token.attrGet('href')));
    else if (token.type === 'link_close') url = undefined;
    else if (token.nesting !== 0) style = token.nesting > 0 ? token.tag : undefined;
    else if (tag) style = slash ? undefined : tag;
    else if (html.startsWith('<a id="')) found.anchors.push(html.slice('<a id="'.length, -'">'.length));
    else if (html !== '</a>') line.add(token.content || '?', token.type);
  }
  return line;
}

/** Asserts that no text is lost, that there is no accidental markup and that links resolve. False if invalid. */
export async function checkMarkdown(t, options, message) {
  let seen;
  const render = (document, context) => ((seen = { document, context }), [{ path: 'spy', contents: '' }]);
  const result = await compile({
    ...options,
    formats: ['markdown', 'spy'],
    extensions: [markdown, defineExtension({ name: 'spy', formats: { spy: { render } } })],
    config: [...(options.config ?? []), ['markdown-contents-depth', 100]],
  });
  t.false(
    result.diagnostics.some(({ code }) => code === 'extension-failed'),
    message,
  );
  if (!result.ok) return false;

  const { outline, anchors, urls } = readMarkdown(textOf(result));
  const { sections, targets } = seen.document;
  const flatten = (toc) => toc.flatMap((entry) => [entry.url, ...flatten(entry.children)]);
  const places = new Map([
    ...flatten(result.manifest.toc).map((url, number) => [sections[number], url]),
    ...[...targets].map(([keyword, target]) => [target, result.manifest.anchors[keyword]]),
  ]);
  const urlOf = (target) =>
    target ? decodeURIComponent(places.get(target).replace('output.md', '')) : `#${anchors[0]}`;
  t.deepEqual(outline, outlineOfDocument(seen.document, seen.context, urlOf), message);

  const known = new Set(anchors);
  t.is(known.size, anchors.length, message);
  t.deepEqual(
    urls.filter((url) => url.startsWith('#') && !known.has(url.slice(1))),
    [],
    message,
  );
  return true;
}
