// Draws SVG with resvg. As WebAssembly it has no files and no network, so it cannot follow an address in a picture.
import type { ImageFile } from '../../../document/model.js';
import { readLibraryFile } from '../../../runtime/library-file.js';
import { requireLazily } from '../../../runtime/require.js';
import { DamagedImage } from '../../../source/images/header.js';
import { svgText } from '../../../source/images/svg.js';
import type { FontFile } from '../../format.js';
import { POINT } from '../layout/frame.js';
import type { Refusal } from './model.js';

type Library = typeof import('@resvg/resvg-wasm');

const LIBRARY = '@resvg/resvg-wasm';
const PIXELS_IN_A_POINT = 300 / 72;
/** Icons get more, as they cost little and are often looked at enlarged. */
const LEAST_SIDE = 256;
const GREATEST_SIDE = 4096;

let loading: Promise<Library | undefined> | undefined;

async function load(): Promise<Library | undefined> {
  let library: Library;
  try {
    library = requireLazily<Library>(LIBRARY);
  } catch {
    return undefined;
  }
  try {
    await library.initWasm(readLibraryFile(`${LIBRARY}/index_bg.wasm`));
  } catch (error) {
    // Something else in the process may use it too.
    if (!String(error).includes('Already initialized')) throw error;
  }
  return library;
}

/** Gives what makes a PNG of it, fine enough for a width in the layout's units. */
export async function svgDrawer(
  file: ImageFile,
  bytes: Buffer,
  fonts: readonly FontFile[],
): Promise<((width: number) => Buffer) | Refusal> {
  const library = await (loading ??= load());
  if (!library) {
    loading = undefined;
    return {
      reason: `SVG needs the package \`${LIBRARY}\``,
      help: `run \`npm install --save-dev ${LIBRARY}\`, or save it as PNG`,
    };
  }
  const text = svgText(bytes);
  const fontBuffers = fonts.filter(({ type }) => type === 'sfnt').map((font) => font.bytes);
  const hasElement = (name: string): boolean => new RegExp(`<(?:\\w+:)?${name}[\\s>]`).test(text);
  if (hasElement('foreignObject') && !hasElement('switch')) {
    return { reason: 'it holds HTML, in a `foreignObject`', help: 'export it with plain SVG text, or save it as PNG' };
  }
  if (hasElement('text') && fontBuffers.length === 0) {
    return {
      reason: 'there is no font for its text',
      help: 'add a TrueType or OpenType font to the inputs, or turn its text into paths',
    };
  }
  return (width) => {
    const ratio = Math.max(1, file.height / file.width);
    const side = Math.min(GREATEST_SIDE, Math.max(LEAST_SIDE, (width / POINT) * PIXELS_IN_A_POINT * ratio));
    const fitTo = { mode: ratio > 1 ? 'height' : 'width', value: Math.round(side) } as const;
    const held: { free(): void }[] = [];
    try {
      const drawing = new library.Resvg(text, { fitTo, font: { fontBuffers: hasElement('text') ? fontBuffers : [] } });
      held.push(drawing);
      const picture = drawing.render();
      held.push(picture);
      return Buffer.from(picture.asPng());
    } catch (error) {
      throw new DamagedImage((error as Error).message);
    } finally {
      for (const each of held) each.free();
    }
  };
}
