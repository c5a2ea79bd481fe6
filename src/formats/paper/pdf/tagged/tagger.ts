// Gives all that is on the pages its place in the structure, or marks it as no part of the text.
import { plainText } from '../../../../document/plain-text.js';
import type { Frame, Glyphs, LinkArea, Picture, Tag } from '../../layout/frame.js';
import { points, textString } from '../../syntax.js';
import type { PdfFile, Reference } from '../file.js';
import { Element, StructureTree } from './elements.js';
import { Scope, Scopes } from './scope.js';

/** A link's description is repeated for each of its lines. */
const LONGEST_DESCRIPTION = 200;

/** The operator that starts some marked content. Neighbours with the same one share it. */
export type Mark = string;
export const ARTIFACT_MARK: Mark = '/Artifact BMC\n';
const MARGIN_MARK: Mark = '/Artifact<</Type/Pagination>>BDC\n';

export interface TaggedPage {
  /** For each stretch of glyphs and each picture, in order. */
  readonly marks: Mark[];
  /** For each link, in order: its annotation, and the entries that tie it in. */
  readonly links: { readonly reference: Reference; readonly entries: string }[];
  /** The page's own entries. */
  readonly entries: string;
}

export class Tagger {
  readonly tree: StructureTree;
  private readonly scopes = new Scopes();
  private readonly root: Scope;
  private readonly links = new Map<Tag, Element>();
  private readonly descriptions = new Map<Tag, string>();

  private page!: Reference;
  private tagged!: TaggedPage;
  /** By the number of their marked content. */
  private owners: Element[] = [];

  constructor(private readonly file: PdfFile) {
    this.tree = new StructureTree(file);
    this.root = new Scope(this.tree.document, undefined);
  }

  /** It must be given the pages in order. */
  addPage(frame: Frame, page: Reference): TaggedPage {
    this.page = page;
    this.tagged = { marks: [], links: [], entries: `/StructParents ${this.tree.addParent((this.owners = []))}/Tabs/S` };
    this.addFrame(frame, this.root, 0, frame.height);
    return this.tagged;
  }

  private addFrame(frame: Frame, outer: Scope, x: number, y: number): void {
    if (frame.tag?.role === 'Artifact') return this.addArtifact(frame);
    const scope = this.scopes.enter(outer, frame);
    for (const item of frame.items) {
      if (item.kind === 'frame') this.addFrame(item, scope, x + item.x, y - item.y);
      else if (item.kind === 'glyphs') this.addGlyphs(item, scope);
      else if (item.kind === 'picture') this.addPicture(item, scope, x + item.x, y - item.y);
      else if (item.kind === 'link') this.addLink(item, scope);
    }
  }

  private addArtifact({ items }: Frame): void {
    for (const item of items) {
      if (item.kind === 'frame') this.addArtifact(item);
      else if (item.kind === 'glyphs' || item.kind === 'picture') this.tagged.marks.push(MARGIN_MARK);
    }
  }

  private addGlyphs({ tag, footnote, start, end }: Glyphs, scope: Scope): void {
    if (tag?.role === 'Artifact' || start >= end) this.tagged.marks.push(ARTIFACT_MARK);
    else this.addContent(this.holderOf(tag, scope));
    if (footnote) this.scopes.addFootnote(footnote, scope.holder);
  }

  /** One without alt text is decoration. */
  private addPicture({ image, tag, width, height }: Picture, scope: Scope, x: number, y: number): void {
    const alt = plainText(image.children);
    if (alt.trim() === '') return void this.tagged.marks.push(ARTIFACT_MARK);
    const box = [x, y - height, x + width, y].map(points).join(' ');
    const figure = new Element('Figure', `/Alt${textString(alt)}/A<</O/Layout/BBox[${box}]>>`);
    this.addContent(this.holderOf(tag, scope).add(figure));
  }

  /** An area with no tag of its own belongs to the link around it. */
  private addLink({ tag, target }: LinkArea, scope: Scope): void {
    const element = tag ? (this.links.get(tag) ?? this.holderOf(tag, scope)) : scope.element;
    const reference = this.file.reserve();
    element.kids.push({ page: this.page, annotation: reference });
    const words =
      this.describe(tag ?? (scope.source as Tag)) || (typeof target === 'string' ? target : `${target.page}`);
    const contents = textString(words.slice(0, LONGEST_DESCRIPTION));
    this.tagged.links.push({
      reference,
      entries: `/F 4/StructParent ${this.tree.addParent(element)}/Contents${contents}`,
    });
  }

  private describe(tag: Tag): string {
    const { description = '' } = tag;
    let words = this.descriptions.get(tag);
    if (words === undefined) {
      this.descriptions.set(tag, (words = typeof description === 'string' ? description : plainText(description)));
    }
    return words;
  }

  /** A link that another interrupts goes on in a new element, so that the words keep their order. */
  private holderOf(link: Tag | undefined, { holder }: Scope): Element {
    if (!link) return holder;
    let element = this.links.get(link);
    if (!element || holder.kids.at(-1) !== element) this.links.set(link, (element = holder.add(new Element('Link'))));
    return element;
  }

  private addContent(element: Element): void {
    const { owners, page } = this;
    const { marks } = this.tagged;
    const last = marks.at(-1);
    const lastKid = element.kids.at(-1);
    const goesOn = owners.at(-1) === element && lastKid && 'id' in lastKid && !last?.startsWith('/Artifact');
    if (last && goesOn) return void marks.push(last);
    const id = owners.push(element) - 1;
    element.kids.push({ page, id });
    marks.push(`/${element.role}<</MCID ${id}>>BDC\n`);
  }
}
