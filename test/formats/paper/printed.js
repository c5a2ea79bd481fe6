import zlib from 'node:zlib';
import { compileSource, textOf } from '../../support/compile.js';

export async function postScriptOf(source, config, fonts = []) {
  const inputs = [{ path: 'doc.but', contents: source }, ...fonts];
  return textOf(await compileSource(source, { inputs, formats: ['ps'], config }));
}

/** For each page, its stretches of text as `x y text`, without the page number. A glyph outside ASCII is `{name}`. */
export async function pagesOf(source, config, fonts) {
  return spansIn(await postScriptOf(source, config, fonts)).map((spans) => spans.slice(0, -1));
}

export const sheetsOf = async (source, config) => sheetsIn(await postScriptOf(source, config));

/** For each page, all its stretches of text as `{ page, x, y, text }`. */
export function sheetsIn(postScript) {
  return spansIn(postScript).map((spans, index) =>
    spans.map((span) => {
      const [x, y, ...words] = span.split(' ');
      return { page: index + 1, x: Number(x), y: Number(y), text: words.join(' ') };
    }),
  );
}

function spansIn(postScript) {
  const encodings = new Map();
  for (const [, font, pairs] of postScript.matchAll(/^\/(F\d+) \S+ \[([^\]]*)\] Encode/gm)) {
    encodings.set(font, new Map([...pairs.matchAll(/(\d+)\/(\S+)/g)].map(([, code, name]) => [Number(code), name])));
  }
  let encoding;
  const unescape = (escape, octal) => {
    const name = octal && encoding.get(parseInt(octal, 8));
    return !name ? escape[1] : name === 'space' ? ' ' : `{${name}}`;
  };
  const textIn = (operators) =>
    [...operators.matchAll(/\(((?:[^()\\]|\\.)*)\)|\/(F\d+)/g)]
      .map(([, text = '', font]) => {
        if (font) encoding = encodings.get(font);
        return text.replace(/\\(?:(\d{3})|.)/g, unescape);
      })
      .join('');
  const spansOf = (page) =>
    [...page.matchAll(/^(\S+ \S+) M(.*(?:\n\(.*)*)/gm)].map(([, at, operators]) => `${at} ${textIn(operators)}`);
  return postScript.split('%%Page: ').slice(1).map(spansOf);
}

/** The streams of a PDF, inflated and joined. They hold all its other objects too. */
export function streamsOf(bytes) {
  const file = Buffer.from(bytes);
  return [...file.toString('latin1').matchAll(/\/Length (\d+)>>\nstream\n/g)]
    .map(({ 0: head, 1: length, index }) => file.subarray(index + head.length, index + head.length + Number(length)))
    .map((data) => zlib.inflateSync(data).toString('latin1'))
    .join('\n');
}

/** What is left of PDF or PostScript is its syntax. */
export const withoutStrings = (code) => code.replace(/\((?:[^()\\]|\\.)*\)/gs, '');
