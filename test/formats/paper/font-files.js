import { fileURLToPath } from 'node:url';

/** An input with the metrics of a font. Each glyph is `width name`. */
export function afm(name, glyphs, otherLines = []) {
  const metrics = glyphs.map((glyph) => `C -1 ; WX ${glyph.replace(' ', ' ; N ')} ;`);
  const lines = ['StartFontMetrics 4.1', `FontName ${name}`, ...metrics, ...otherLines, 'EndFontMetrics'];
  return { path: `${name}.afm`, contents: Buffer.from(lines.join('\r\n')) };
}

/** The paths of some files of a Fontsource package. */
export function webFonts(family, scripts, faces, type = 'woff2') {
  const folder = new URL(`../../../node_modules/@fontsource/${family}/files/`, import.meta.url);
  return scripts.flatMap((script) =>
    faces.map((face) => fileURLToPath(new URL(`${family}-${script}-${face}.${type}`, folder))),
  );
}
