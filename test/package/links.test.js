// Every relative link in the documentation leads to a file, and to a heading if it names one.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import MarkdownIt from 'markdown-it';
import { REPOSITORY } from '../support/adapters/project.js';

const DOCS = fs.readdirSync(path.join(REPOSITORY, 'docs')).filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', ...DOCS.map((name) => `docs/${name}`)];

const tokensOf = (file) => new MarkdownIt().parse(fs.readFileSync(file, 'utf8'), {});

function linksOf(file) {
  const inlines = tokensOf(file).flatMap((token) => token.children ?? []);
  return inlines.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []);
}

/** As GitHub names them. */
function anchorsOf(file) {
  const headings = tokensOf(file).filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open');
  return headings.map(({ content }) =>
    content
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(link, from) {
  const [name, anchor] = link.split('#');
  const target = name === '' ? from : path.resolve(path.dirname(from), decodeURIComponent(name));
  return fs.existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

for (const page of PAGES) {
  test(`the links in ${page} resolve`, (t) => {
    const file = path.join(REPOSITORY, page);
    t.deepEqual(
      linksOf(file).filter((link) => !URL.canParse(link) && !resolves(link, file)),
      [],
    );
  });
}
