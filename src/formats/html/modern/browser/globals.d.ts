/** How the theme's three scripts meet. They are not modules, which browsers refuse to load from `file:` URLs. */
declare const halibutTheme: {
  readonly texts: import('../data.js').ScriptTexts;
  /** Called by contents.js. */
  showContents(entries: readonly import('../data.js').ContentsEntry[]): void;
  /** Set by search.js, as is `search`. */
  readonly entries: readonly import('../data.js').SearchEntry[];
  search?: import('./search/results.js').Search;
};
