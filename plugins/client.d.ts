// Types for importing documents. Add "halibut-js/client" to `types` in tsconfig.json.

declare module '*.but' {
  export interface TocEntry {
    /** Null for an unnumbered chapter. */
    readonly keyword: string | null;
    /** Such as "2.1". Null for an unnumbered chapter. */
    readonly number: string | null;
    readonly title: string;
    readonly url: string;
    readonly children: readonly TocEntry[];
  }
  /** Plain text; empty if the document has none. */
  export const title: string;
  /** The entry file of the first format. */
  export const url: string;
  /** The entry file of each format. */
  export const urls: Readonly<Record<string, string>>;
  export const toc: readonly TocEntry[];
  /** The page and anchor of a section. Throws if no section has the keyword. */
  export function href(keyword: string): string;
  const manual: { title: string; url: string; urls: typeof urls; toc: typeof toc; href: typeof href };
  export default manual;
}

declare module '*.but?fragment' {
  /** The document's body, as HTML. Its images are emitted, and it has their addresses. */
  const html: string;
  export default html;
}

// A pattern may have only one `*`, so a list of formats is known by its last name.
declare module '*.BUT' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*.but?formats=html' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*,html' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*.but?formats=text' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*,text' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*.but?formats=man' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*,man' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*.but?formats=info' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*,info' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*.but?formats=pdf' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*,pdf' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*.but?formats=ps' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*,ps' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*.but?formats=chm' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*,chm' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*.but?formats=winhelp' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*,winhelp' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*.but?formats=markdown' {
  export * from '*.but';
  export { default } from '*.but';
}
declare module '*,markdown' {
  export * from '*.but';
  export { default } from '*.but';
}
