import test from 'ava';
import { importSource } from '../../support/source.js';

const { Flow } = await importSource('src/formats/paper/layout/flow.ts');
const { Frame, visitLeaves } = await importSource('src/formats/paper/layout/frame.ts');
const { Pages } = await importSource('src/formats/paper/layout/pages.ts');
const { OperandWriter } = await importSource('src/formats/paper/operand-writer.ts');
const { PdfPen } = await importSource('src/formats/paper/pdf/content.ts');
const { PostScriptPen } = await importSource('src/formats/paper/ps/page.ts');

const SIZES = { 'paper-page-width': 100, 'paper-page-height': 60 };
const geometry = { left: 10, width: 80, top: 50, bottom: 10, leading: 0, paragraphSpacing: 0 };
geometry.length = (key) => SIZES[key];

const fill = (width, height, colour = 0) => ({ kind: 'fill', x: 0, y: 0, width, height, colour });

function leavesOf(page) {
  const leaves = [];
  visitLeaves(page, ({ width, height }, x, y, origin) => leaves.push(`${origin}: ${width}x${height} at ${x},${y}`));
  return leaves;
}

test('a box splits across pages, and each part has its background and its node', (t) => {
  const flow = new Flow(geometry);
  const bar = () => new Frame(flow.width, 15, [fill(flow.width, 15)]);
  const style = { left: 5, right: 15, above: 2, below: 3, background: (width, height) => [fill(width, height)] };
  flow.box('outer', style, () => {
    flow.addParagraph([bar()]);
    flow.box('inner', { left: 20 }, () => [bar(), bar()].forEach((frame) => flow.addParagraph([frame])));
  });
  const pages = new Pages(geometry);
  pages.addChapter(flow);
  t.deepEqual(pages.all.map(leavesOf), [
    ['outer: 60x35 at 15,50', 'outer: 60x15 at 15,48', 'inner: 40x15 at 35,33'],
    ['outer: 60x20 at 15,52', 'inner: 40x15 at 35,50'],
  ]);
});

test('both formats draw a coloured fill, and leave the colour as it was', (t) => {
  const page = new Frame(9000, 9000, [fill(2000, 1000, 0xff3300)]);
  const layout = { encodings: [] };
  t.is(String(new PdfPen(layout).page(page)), 'q 1 0.2 0 rg 0 8 2 1 re f Q\nBT\nET');
  const out = new OperandWriter();
  new PostScriptPen(layout, out).page(page);
  t.is(String(Buffer.from(out.toBytes())), '0 W\ngsave 1 0.2 0 setrgbcolor 0 8 2 1 R grestore\n');
});
