// highlight.js has some fifty scopes. Formats colour these few kinds of token.

const SCOPES = {
  comment: 'comment quote doctag',
  keyword: 'keyword name selector-tag template-tag section bullet variable.language',
  string: 'string regexp regex link code character',
  literal: 'number literal symbol char variable.constant',
  function: 'title built_in function.dispatch selector-id selector-class selector-pseudo',
  type: 'type title.class',
  property: 'attr attribute selector-attr',
  variable: 'variable template-variable',
  meta: 'meta',
  inserted: 'addition',
  deleted: 'deletion',
} as const;

export type Token = keyof typeof SCOPES;

const TOKENS = new Map(
  Object.entries(SCOPES).flatMap(([token, scopes]) => scopes.split(' ').map((scope) => [scope, token as Token])),
);

/** @param classes As in `title class_ inherited__`, which is the scope `title.class.inherited`. */
export function tokenOf(classes: string, outer: Token | undefined): Token | undefined {
  const [scope, detail = ''] = classes.split(' ');
  // These are code again, within a string or the like.
  if (scope === 'subst' || scope.startsWith('language-')) return undefined;
  return TOKENS.get(`${scope}.${detail.replace(/_$/, '')}`) ?? TOKENS.get(scope) ?? outer;
}
