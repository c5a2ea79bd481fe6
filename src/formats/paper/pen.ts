import { unhandled } from '../../syntax/walker.js';
import { UNITS_PER_EM } from './fonts/face.js';
import { STRETCHING_SPACE } from './layout/font.js';
import {
  BLACK,
  POINT,
  visitLeaves,
  type Colour,
  type Fill,
  type Frame,
  type Glyphs,
  type LinkArea,
  type Picture,
} from './layout/frame.js';
import { INSTRUCTION_LENGTH, KERN } from './layout/glyph-stream.js';
import type { Layout } from './layout/model.js';
import { points } from './syntax.js';

export interface PageLink {
  readonly target: LinkArea['target'];
  /** Left, bottom, right and top, in points. */
  readonly rectangle: string;
}

/** Draws frames in one of the formats. It is told of a font, a colour or a stretch only when that changes. */
export abstract class Pen {
  /** Those of the last page that it drew. */
  links: PageLink[] = [];
  /** That of the text. */
  protected colour = BLACK;
  private encoding = -1;
  private size = 0;
  private stretch = 0;
  private readonly spaceWidths: readonly (number | undefined)[];

  constructor(protected readonly layout: Layout) {
    this.spaceWidths = layout.encodings.map(({ characters, face }) =>
      characters.has(STRETCHING_SPACE) ? face.width(STRETCHING_SPACE) : undefined,
    );
  }

  /** `x` and `y` are its top left corner. */
  protected abstract fill(fill: Fill, x: number, y: number): void;
  protected abstract picture(picture: Picture, x: number, y: number): void;
  protected abstract setColour(colour: Colour): void;
  protected abstract startText(x: number, y: number): void;
  protected abstract endText(): void;
  protected abstract setFont(encoding: number, size: number): void;
  /** Sets what is added to the width of a stretching space. */
  protected abstract setStretch(stretch: number): void;
  protected abstract show(codes: Uint8Array, start: number, end: number): void;
  protected abstract kern(amount: number): void;

  /** Draws a page, which depends on nothing that another has set. */
  protected draw(page: Frame): void {
    this.encoding = -1;
    this.stretch = 0;
    this.colour = BLACK;
    this.links = [];
    visitLeaves(page, (leaf, x, y) => {
      switch (leaf.kind) {
        case 'glyphs':
          if ((leaf.colour ?? BLACK) !== this.colour) this.setColour((this.colour = leaf.colour ?? BLACK));
          this.startText(x, y);
          this.drawGlyphs(leaf);
          return this.endText();
        case 'fill':
          return leaf.height === 0 ? undefined : this.fill(leaf, x, y);
        case 'picture':
          return this.picture(leaf, x, y);
        case 'link':
          return this.noteLink(leaf, x, y);
        case 'anchor':
          return;
        default:
          return unhandled(leaf);
      }
    });
  }

  private noteLink({ target, width, height }: LinkArea, x: number, y: number): void {
    this.links.push({ target, rectangle: `${points(x)} ${points(y - height)} ${points(x + width)} ${points(y)}` });
  }

  private drawGlyphs(span: Glyphs): void {
    const { glyphs } = this.layout;
    const { end } = span;
    let { encoding, start: at } = span;
    let isPrepared = false;
    while (at < end) {
      if (glyphs[at] > KERN) {
        const start = at;
        while (at < end && glyphs[at] > KERN) at++;
        if (!isPrepared) this.prepare(encoding, span);
        isPrepared = true;
        this.show(glyphs, start, at);
        continue;
      }
      const operand = glyphs[at + 1] | (glyphs[at + 2] << 8);
      if (glyphs[at] === KERN) {
        if (operand !== 0) this.kern((operand << 16) >> 16);
      } else {
        encoding = operand;
        isPrepared = false;
      }
      at += INSTRUCTION_LENGTH;
    }
  }

  private prepare(encoding: number, { size, gap }: Glyphs): void {
    if (encoding !== this.encoding || size !== this.size) this.setFont((this.encoding = encoding), (this.size = size));
    const space = this.spaceWidths[encoding];
    if (space === undefined) return;
    const stretch = gap - space * size * (POINT / UNITS_PER_EM);
    if (stretch !== this.stretch) this.setStretch((this.stretch = stretch));
  }
}
