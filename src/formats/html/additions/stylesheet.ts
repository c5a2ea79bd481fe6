// The CSS that only a document with additions gets.
import type { Image } from '../../../document/model.js';
import type { Token } from '../../../layout/highlight/index.js';
import type { NoteType } from '../../../syntax/tree.js';
import type { Dialect } from '../markup/dialect.js';
import modernRules from '../modern/browser/styles/additions.css?bundled';
import type { Look } from '../site.js';
import { widthStyleOf } from './images.js';

type Colours = readonly [light: string, dark: string];

const TOKEN_COLOURS: Record<Token, Colours> = {
  comment: ['#5f6875', '#9aa3b1'],
  keyword: ['#b4234a', '#ff8fa3'],
  string: ['#166b37', '#93d9a3'],
  literal: ['#0a58b8', '#85bcff'],
  function: ['#6f3cc4', '#cdb0ff'],
  type: ['#94480a', '#ffbe7d'],
  property: ['#0b6674', '#7fd6e2'],
  variable: ['#94480a', '#ffbe7d'],
  meta: ['#6b5d16', '#d6c784'],
  inserted: ['#166b37', '#93d9a3'],
  deleted: ['#b3261e', '#ff9a92'],
};

const NOTE_COLOURS: Record<NoteType, Colours> = {
  note: ['#0a58b8', '#85bcff'],
  tip: ['#166b37', '#7fd194'],
  important: ['#6f3cc4', '#c3a3ff'],
  warning: ['#875400', '#ecbd5a'],
  caution: ['#b3261e', '#ff9a92'],
};

/** Old enough for the viewer of CHM files. */
const CLASSIC_RULES = `.halibut-picture { max-width: 100%; height: auto; border: 0; vertical-align: middle }
.halibut-figure, .halibut-table, .halibut-aside { margin: 1em 0 }
.halibut-caption { margin: 0.5em 0; text-align: left }
.halibut-table { overflow-x: auto }
.halibut-table table { border-collapse: collapse }
.halibut-table th, .halibut-table td { padding: 0.25em 0.6em; border: 1px solid #999; text-align: left; vertical-align: top }
.halibut-table .halibut-center { text-align: center }
.halibut-table .halibut-right { text-align: right }
.halibut-table .halibut-picture { max-width: none }
.halibut-prose { min-width: 11em }
.halibut-aside { padding-left: 1em; border-left: 4px solid }
.halibut-aside p { margin: 0.4em 0 }
.halibut-footnote-mark { line-height: 0 }
.halibut-footnotes { font-size: 90% }
.halibut-footnotes hr { width: 30%; margin-left: 0; text-align: left }
`;

export function stylesheetOf(look: Look, images: readonly Image[], dialect: Dialect): string {
  const styles = images.flatMap((image) => widthStyleOf(image, dialect) ?? []);
  const widths = [...new Set(styles.map(({ name, css }) => `.halibut-${name} { ${css} }\n`))].join('');
  return look === 'modern'
    ? `@layer halibut {\n${modernRules}${modernColours()}${widths}}\n`
    : CLASSIC_RULES + classicColours() + widths;
}

/** Users may set these properties. */
function modernColours(): string {
  let properties = '';
  for (const [name, [light, dark]] of Object.entries({ ...TOKEN_COLOURS, ...NOTE_COLOURS }))
    properties += `--halibut-${name}:light-dark(${light},${dark});`;
  const rules = (colours: object, property: string): string[] =>
    Object.keys(colours).map((name) => `.halibut-${name}{${property}:var(--halibut-${name})}`);
  return `:root{${properties}}\n${[...rules(TOKEN_COLOURS, 'color'), ...rules(NOTE_COLOURS, '--hb-colour')].join('')}\n`;
}

/** A classic page is light, unless its author's CSS gives it a `color-scheme`. */
function classicColours(): string {
  const rule = (selector: string, property: string, [light, dark]: Colours): string =>
    `.halibut-${selector} { ${property}: ${light}; ${property}: light-dark(${light}, ${dark}) }\n`;
  return [
    ...Object.entries(TOKEN_COLOURS).map(([token, colours]) => rule(token, 'color', colours)),
    ...Object.entries(NOTE_COLOURS).map(([type, colours]) => rule(type, 'border-color', colours)),
  ].join('');
}
