// What the renderer hands to the theme's scripts. Tuples keep the files small.

/** A line of the sidebar. */
export type ContentsEntry = readonly [url: string, number: string, title: string, children?: readonly ContentsEntry[]];

/** A section as search sees it. */
export type SearchEntry = readonly [
  url: string,
  number: string,
  title: string,
  parentTitle: string,
  indexTerms: readonly string[],
  text: string,
];

/** The phrases that scripts put on the page. */
export type ScriptTexts = Readonly<Record<'search' | 'no-results' | 'search-failed' | 'copy' | 'copied', string>>;
