import { cutShort, DamagedImage, hasText, type Header } from './header.js';

const NAMESPACE = 'http://www.w3.org/2000/svg';
/** CSS pixels in each unit. */
const UNITS: Readonly<Record<string, number | undefined>> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  ex: 8,
};
/** What a browser gives a picture that states no size. */
const DEFAULT = { width: 300, height: 150 };

export function svgText(bytes: Buffer): string {
  const even = bytes.subarray(0, bytes.length & ~1);
  if (hasText(bytes, 0, '\xff\xfe')) return even.toString('utf16le', 2);
  if (hasText(bytes, 0, '\xfe\xff')) return Buffer.from(even).swap16().toString('utf16le', 2);
  return bytes.toString().replace(/^\ufeff/, '');
}

export function isSvg(bytes: Buffer): boolean {
  return rootOf(svgText(bytes)) !== undefined;
}

export function readSvg(bytes: Buffer): Header {
  const text = svgText(bytes);
  const attributes = new Map<string, string>();
  const attribute = /\s+([^\s=<>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  const { prefix, nameEnd = 0 } = rootOf(text) ?? {};
  let end = (attribute.lastIndex = nameEnd);
  for (let match; (match = attribute.exec(text)); end = attribute.lastIndex) {
    attributes.set(match[1], match[2] ?? match[3]);
  }
  if (!/^\s*\/>|<\/(?:\w+:)?svg\s*>/.test(text.slice(end))) throw cutShort();
  const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
  const namespace = attributes.get(declaration);
  // Illustrator gives it as an entity.
  if (namespace !== NAMESPACE && !namespace?.includes('&')) {
    throw new DamagedImage(`its \`svg\` element lacks \`${declaration}="${NAMESPACE}"\`, so no browser shows it`);
  }
  const [, , boxWidth, boxHeight] = (attributes.get('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/, 4)
    .map(Number);
  const box = isSize(boxWidth) && isSize(boxHeight) ? { width: boxWidth, height: boxHeight } : undefined;
  const [givenWidth, givenHeight] = [lengthOf(attributes.get('width')), lengthOf(attributes.get('height'))];
  const width = givenWidth ?? (box && givenHeight ? (givenHeight * box.width) / box.height : (box ?? DEFAULT).width);
  const height = givenHeight ?? (box ? (width * box.height) / box.width : DEFAULT.height);
  return { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
}

/** The first element, if that is `svg`. Declarations and comments may come before it. */
function rootOf(text: string): { prefix?: string; nameEnd: number } | undefined {
  if (!text.trimStart().startsWith('<')) return undefined;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    if (text.startsWith('<!--', at)) {
      at = text.indexOf('-->', at);
      if (at < 0) break;
    } else if (text.startsWith('<!ENTITY', at)) {
      // Its value may hold elements.
      const entity = /<!ENTITY[^"'<>]*(?:"[^"]*"|'[^']*')/y;
      entity.lastIndex = at;
      if (!entity.test(text)) break;
      at = entity.lastIndex;
    } else if (text[at + 1] !== '?' && text[at + 1] !== '!') {
      const name = /^<(?:(\w+):)?svg(?=[\s/>]|$)/.exec(text.slice(at, at + 100));
      return name ? { prefix: name[1], nameEnd: at + name[0].length } : undefined;
    }
  }
  return undefined;
}

const isSize = (value: number): boolean => value > 0 && value < 1e9;

function lengthOf(text = ''): number | undefined {
  const [, number, unit = ''] = /^([\d.]+(?:e[+-]?\d+)?)([a-z]{2})?$/.exec(text.trim()) ?? [];
  const length = Number(number) * (UNITS[unit] ?? NaN);
  return isSize(length) ? length : undefined;
}
