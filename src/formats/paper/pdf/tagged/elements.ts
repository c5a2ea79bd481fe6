// The structure tree, and the tables that lead back to it from what is on the pages.
import { byteString } from '../../syntax.js';
import type { PdfFile, Reference } from '../file.js';

/** Types that PDF 1.5 lacks, with those that stand in for them. */
const ROLE_MAP = '<</Title/P/Aside/Div>>';

/** Some marked content on a page, or an annotation there. */
type Content = { readonly page: Reference } & ({ readonly id: number } | { readonly annotation: Reference });

export class Element {
  readonly kids: (Element | Content)[] = [];
  reference: Reference | undefined = undefined;

  /** @param entries Those of its dictionary that do not tie it into the tree. */
  constructor(
    readonly role: string,
    readonly entries = '',
    /** Set on a footnote, which must have a name. */
    readonly name: string | undefined = undefined,
  ) {}

  add(kid: Element): Element {
    this.kids.push(kid);
    return kid;
  }
}

export class StructureTree {
  readonly document = new Element('Document');
  /** By key: the elements of a page's marked content, or the element of an annotation. */
  private readonly parents: (readonly Element[] | Element)[] = [];
  private readonly named: Element[] = [];

  constructor(private readonly file: PdfFile) {}

  /** Gives the key by which a page or an annotation finds its elements. */
  addParent(parent: readonly Element[] | Element): number {
    return this.parents.push(parent) - 1;
  }

  write(): Reference {
    const { file, document, parents, named } = this;
    const root = file.reserve();
    prune(document);
    this.writeElement(document, root);
    const pairs = parents.map((parent, key) =>
      parent instanceof Element
        ? `${key} ${parent.reference}`
        : `${key}[${parent.map((each) => each.reference).join(' ')}]`,
    );
    const names = named
      .sort((a, b) => (`${a.name}` < `${b.name}` ? -1 : 1))
      .map(({ name = '', reference }) => byteString(name) + reference);
    const idTree = names.length > 0 ? `/IDTree ${file.add(`<</Names[${names.join('\n')}]>>`)}` : '';
    const parentTree = `/ParentTree ${file.add(`<</Nums[${pairs.join('\n')}]>>`)}/ParentTreeNextKey ${parents.length}`;
    return file.add(`<</Type/StructTreeRoot/K ${document.reference}${parentTree}${idTree}/RoleMap${ROLE_MAP}>>`, root);
  }

  private writeElement(element: Element, parent: Reference): Reference {
    const reference = (element.reference = this.file.reserve());
    let page: Reference | undefined;
    let kids = '';
    for (const kid of element.kids) {
      if (kid instanceof Element) kids += `${this.writeElement(kid, reference)} `;
      else if ('annotation' in kid) kids += `<</Type/OBJR/Obj ${kid.annotation}/Pg ${kid.page}>>`;
      else kids += (page ??= kid.page) === kid.page ? `${kid.id} ` : `<</Type/MCR/Pg ${kid.page}/MCID ${kid.id}>>`;
    }
    let entries = page ? `${element.entries}/Pg ${page}` : element.entries;
    if (element.name !== undefined) {
      this.named.push(element);
      entries += `/ID${byteString(element.name)}`;
    }
    return this.file.add(`<</S/${element.role}/P ${parent}${entries}/K[${kids}]>>`, reference);
  }
}

/** Takes out the elements that hold nothing, except rows and cells, which keep a table's shape. Tells whether any is left. */
function prune({ kids, role }: Element): boolean {
  let kept = 0;
  for (const kid of kids) if (!(kid instanceof Element) || prune(kid)) kids[kept++] = kid;
  kids.length = kept;
  return kept > 0 || /^T[RHD]$/.test(role);
}
