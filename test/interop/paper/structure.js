// Checks a tagged PDF, as qpdf reads it, against those rules of PDF/UA-1 that concern its structure.
import { run } from './tools.js';

const STANDARD =
  /^\/(Document|Div|BlockQuote|Caption|TOCI?|Index|P|H[1-6]|L|LI|Lbl|LBody|Table|T[RHD]|Note|Code|Link|Figure)$/;
const KIDS = { '/L': ['/LI'], '/LI': ['/Lbl', '/LBody'], '/Table': ['/TR'], '/TR': ['/TH', '/TD'], '/TOC': ['/TOCI'] };

/** Gives a line for each rule that is broken. */
export function faultsOf(pdf) {
  const { pages, qpdf } = JSON.parse(run('qpdf', '--json', '--json-stream-data=inline', pdf));
  const objectAt = (reference) => qpdf[1][`obj:${reference}`];
  const get = (reference) => objectAt(reference).value;
  const faults = [];
  const check = (isRight, fault) => isRight || faults.push(fault);

  const catalogue = get(qpdf[1].trailer.value['/Root']);
  check(
    catalogue['/MarkInfo']['/Marked'] && catalogue['/Lang'] && catalogue['/Metadata'],
    'the catalogue lacks an entry',
  );
  const root = get(catalogue['/StructTreeRoot']);
  const parents = get(root['/ParentTree'])['/Nums'];
  const parentAt = (key) => (parents[2 * key] === key ? parents[2 * key + 1] : undefined);

  /** From `page id`, or an annotation, to the element that lists it. */
  const owners = new Map();
  const own = (key, reference) => check(!owners.has(key), `${key} is in two elements`) && owners.set(key, reference);
  let level = 0;
  (function visit(reference, parent) {
    const element = get(reference);
    const role = root['/RoleMap'][element['/S']] ?? element['/S'];
    check(STANDARD.test(role) && element['/P'] === parent, `${reference} has the wrong type or parent`);
    check(role !== '/Figure' || element['/Alt'], `${reference} has no alt text`);
    check(role !== '/Note' || element['/ID'], `${reference} has no name`);
    check(role !== '/TH' || element['/A']['/Scope'], `${reference} has no scope`);
    if (/H\d/.test(role)) {
      check(Number(role[2]) <= level + 1, `${reference} skips a level`);
      level = Number(role[2]);
    }
    for (const kid of element['/K']) {
      check(!KIDS[role] || KIDS[role].includes(get(kid)['/S']), `${reference} has a kid that ${role} may not have`);
      if (typeof kid === 'string') visit(kid, reference);
      else if (typeof kid === 'number') own(`${element['/Pg']} ${kid}`, reference);
      else own(kid['/Obj'] ?? `${kid['/Pg']} ${kid['/MCID']}`, reference);
    }
  })(root['/K'], catalogue['/StructTreeRoot']);

  for (const { object, contents } of pages) {
    const page = get(object);
    const claim = (key, parent) => check(owners.get(key) === parent && owners.delete(key), `${key} has no element`);
    check(page['/Tabs'] === '/S', `${object} has no tab order`);
    for (const reference of page['/Annots'] ?? []) {
      const parent = parentAt(get(reference)['/StructParent']);
      check(get(parent)['/S'] === '/Link' && get(reference)['/Contents'], `${reference} is no described link`);
      claim(reference, parent);
    }
    let depth = 0;
    for (const line of Buffer.from(objectAt(contents[0]).stream.data, 'base64').toString('latin1').split('\n')) {
      if (/B[DM]C$/.test(line)) depth++;
      else if (line === 'EMC') depth--;
      else if (/(TJ|\bf|\bf Q|Do Q)$/.test(line)) check(depth === 1, `\`${line}\` is neither tagged nor an artifact`);
      else if (line === 'BT' || line === 'ET') check(depth === 0, `marked content crosses ${line}`);
      const [, id] = /MCID (\d+)>>BDC$/.exec(line) ?? [];
      if (id) claim(`${object} ${id}`, parentAt(page['/StructParents'])[id]);
    }
  }
  return [...faults, ...[...owners.keys()].map((key) => `${key} is on no page`)];
}

/** The structure as Poppler reads it, on one line: `P(text Link(text))`. */
export function structureOf(pdf) {
  let outline = '';
  const open = [];
  for (const [, indent, text, role] of run('pdfinfo', '-struct-text', pdf).matchAll(
    /^( *)(?:"(.*)"$|(?!Object)(\w+))/gm,
  )) {
    for (; open.at(-1) >= indent.length; open.pop()) outline += ')';
    if (role) open.push(indent.length);
    outline += role ? `${role}(` : text;
  }
  return outline + ')'.repeat(open.length);
}
