// A format is a function from a read-only document and typed settings to files. It touches no disk, clock or global.
import type { Position, Report } from '../diagnostics/problem.js';
import type { FootnotePlace } from '../document/lower.js';
import type { AddedKind, Document, ImageFile, Section } from '../document/model.js';
import type { Quirks } from '../document/quirks.js';
import type { GeneralSettings } from '../document/settings/general.js';
import type { SettingGroup, ValuesOf } from '../document/settings/setting.js';
import type { FontType } from '../source/detect.js';

/** How outputs name the program. It has no version, so an upgrade changes no content hash. */
export const PRODUCER = 'halibut-js (Node.js)';

/** A font given among the inputs. */
export interface FontFile {
  readonly type: FontType;
  readonly bytes: Uint8Array;
  /** Report a problem with the file here, and the diagnostic names it. */
  readonly position: Position;
}

export interface RenderedFile {
  /** The compiler checks that it stays in the output folder and is used only once. */
  readonly path: string;
  readonly contents: Uint8Array;
  readonly mediaType: string;
  /** The setting or heading that gave the file its name. */
  readonly position?: Position;
}

export interface Rendered {
  /** The entry file comes first. */
  readonly files: readonly RenderedFile[];
  /** From keyword to the URL of its place, relative to the output folder and already escaped: `page#anchor`. */
  readonly anchors?: ReadonlyMap<string, string>;
  /** The same kind of URL for each of `document.sections`. */
  readonly sectionUrls?: readonly string[];
}

/**
 * Gives what `compute` gave for this key in the last build, if all that has changed since is the prose of sections other
 * than these. Undefined stands for the preamble.
 */
export type Reuse = <Value>(key: unknown, sections: readonly (Section | undefined)[], compute: () => Value) => Value;

/** All that a format may know of the world. The compiler notes what is used, to tell when a cached result is stale. */
export interface RenderContext {
  /** The added kinds of node that the source has, so that a format need not load its code for others. */
  readonly additions: readonly AddedKind[];
  readonly general: GeneralSettings;
  readonly quirks: Quirks;
  readonly report: Report;
  /** The `date` option or `SOURCE_DATE_EPOCH`, for a format that records a time. Never the clock's. */
  fixedDate(): Date | undefined;
  readonly fonts: readonly FontFile[];
  /** To emit one, give its very `contents`: it is then neither copied nor cached, and other formats may emit it too. */
  readonly images: readonly ImageFile[];
  /** Whether any code has a language that can be coloured. */
  readonly hasColouredCode: boolean;
  /** The extensions' CSS, in order. */
  readonly stylesheets: readonly { readonly name: string; readonly css: string }[];
  /** Puts the caller's `baseName` into a default name such as `output.txt` or `Manual.html`. Settings have it already. */
  defaultName(name: string): string;
  /** Looks in `cwd`, then beside the file at `position`. Reports an error there if the file cannot be read. */
  readFile(path: string, position: Position): Uint8Array | undefined;
  /** The build's other formats, each with the URL of its entry file from this format's folder. For HTML only. */
  otherFormats(): ReadonlyMap<string, string>;
  readonly reuse: Reuse;
  /** Computes something once for all the formats of a build that ask with the same `key`. Each gets its problems. */
  shared<Value>(key: string, compute: (report: Report) => Promise<Value>): Promise<Value>;
}

export type Render<Group extends SettingGroup> = (
  document: Document,
  settings: ValuesOf<Group>,
  context: RenderContext,
) => Rendered | Promise<Rendered>;

export interface Format<Group extends SettingGroup = SettingGroup> {
  readonly settings: Group;
  /** The kinds of node that it draws, besides Halibut's. It gets the others as simpler ones. */
  readonly draws: readonly AddedKind[];
  /** Where it gets the text of footnotes, unless it draws them. Default `chapter`. */
  readonly footnotesAfter?: FootnotePlace;
  /** For a format whose output is more than the file that its setting names: what else that name decides. */
  readonly filesNamed?: (name: string) => { readonly entry?: string; isOther(path: string): boolean };
  /** Set if it gains by `reuse`. It may then be given a document whose positions are out of date. */
  readonly isRevisable?: boolean;
  /** Imports the renderer, so that a format costs nothing until it is asked for. */
  load(): Promise<{ render(...args: Parameters<Render<Group>>): Rendered | Promise<Rendered> }>;
}
