// The interface for users' own commands, transforms and formats. These names are permanent.
import type { Position } from '../../diagnostics/problem.js';
import type { AddedKind, Document, ReferenceTarget } from '../../document/model.js';
import type { ParsedBlock, ParsedDirective, ParsedInline, ParsedTableCell, ParsedTableRow } from '../../syntax/tree.js';

export interface DiagnosticDetails {
  /** In kebab-case. Default `extension`. */
  readonly code?: string;
  /** What to do about it. */
  readonly help?: string;
  /** A node's `position`. By default, that of the command or node in hand. */
  readonly position?: Position;
}

export interface ExtensionContext {
  /** Fails the build. The diagnostic names the extension. */
  error(message: string, details?: DiagnosticDetails): void;
  warn(message: string, details?: DiagnosticDetails): void;
}

export interface CommandContext extends ExtensionContext {
  /**
   * The text of a file, relative to the source that uses the command. It becomes a dependency, and must lie within
   * `root`. If it cannot be read, that is reported and the result is undefined.
   */
  readFile(path: string): string | undefined;
  /** Some source as the nodes of a paragraph's text, to put into the nodes that `expand` gives. */
  parse(source: string): ParsedInline[];
  /** What some source says, without its markup and with macros expanded: for an argument that is a name or a path. */
  plainText(source: string): string;
  /** What `\date{format}` would show, so it follows the `date` option and `SOURCE_DATE_EPOCH`. */
  formatDate(format: string): string;
  /** 1 the first time in a document, then 2, and so on. An extension has a counter for each name; by default the command's. */
  count(name?: string): number;
}

export interface Command {
  /** How many arguments in braces it takes. Default 0. */
  readonly args?: number;
  /** Shown by `--list-commands`, and when the number of arguments is wrong. */
  readonly help?: string;
  /** A paragraph command must start a paragraph, and gives whole paragraphs. Default `inline`. */
  readonly level?: 'inline' | 'paragraph';
  /**
   * Gets the source of each argument. Gives Halibut source, in which plain text needs `escapeText`; or else a node or a
   * list of them: blocks from a paragraph command, and text nodes from any other.
   */
  expand(
    args: readonly string[],
    context: CommandContext,
  ): string | NewNode<ParsedInline | ParsedBlock | readonly ParsedInline[] | readonly ParsedBlock[]>;
}

/** A node that an extension makes. It may leave out `position`, to take that of what it replaces. */
export type NewNode<Node> = Node extends readonly (infer Element)[]
  ? readonly NewNode<Element>[]
  : Node extends { readonly position: Position }
    ? { readonly [Key in keyof Node as Exclude<Key, 'position'>]: NewNode<Node[Key]> } & {
        readonly position?: Position;
      }
    : Node;

export interface TransformContext extends ExtensionContext {
  /** The values of the extension's own `settings`. */
  readonly settings: SettingValues;
  /** Every `\cfg` in order, and then those of the `config` option, with their names in lower case. */
  readonly directives: readonly ParsedDirective[];
}

/** Gives nothing to keep the node, or what replaces it: a node, or a list of any length. */
export type Visitor<Node, Family> = (
  node: Node,
  context: TransformContext,
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a visitor that only looks has no `return`
) => NewNode<Family | readonly Family[]> | undefined | void;

/** A visitor for each kind of node that it cares about, called after those for the node's children. */
export type Transform = {
  readonly [Node in ParsedInline as Node['kind']]?: Visitor<Node, ParsedInline>;
} & {
  readonly [Node in ParsedBlock as Node['kind']]?: Visitor<Node, ParsedBlock>;
} & {
  readonly tableRow?: Visitor<ParsedTableRow, ParsedTableRow>;
  readonly tableCell?: Visitor<ParsedTableCell, ParsedTableCell>;
  /** Called last, with all the document's blocks. */
  readonly document?: Visitor<readonly ParsedBlock[], ParsedBlock>;
};

export type SettingValues = Readonly<Record<string, string | number | boolean>>;

export interface FormatContext<Settings = SettingValues> extends ExtensionContext {
  readonly settings: Settings;
  /** What `\cfg{contents}` and `\cfg{index}` call those parts. */
  readonly names: { readonly contents: string; readonly index: string };
  /** The tag that `\cfg{language}` gives, if any. */
  readonly language?: string;
  /** The first pair in `\cfg{quotes}`, or else single curly quotes. */
  readonly quotes: readonly [open: string, close: string];
  /** As for a command, but looked for in `cwd` and then beside the source at `position`. */
  readFile(path: string, position?: Position): string | undefined;
}

export interface FormatFile {
  /** Relative to the output folder. `output.*` takes the document's name where built-in formats' files do. */
  readonly path: string;
  /** A string is written as UTF-8. */
  readonly contents: string | Uint8Array;
  readonly mediaType?: string;
  /** The anchor, without its `#`, of each section, item, figure and bibliography entry that has one in this file. */
  readonly anchors?: ReadonlyMap<ReferenceTarget, string>;
}

export interface ExtensionFormat<Settings = SettingValues> {
  /** `width` in the format `outline` is set by `\cfg{outline-width}`. It has the type of its default. */
  readonly settings?: {
    readonly [Name in keyof Settings]: { readonly default: Settings[Name]; readonly description?: string };
  };
  /** The kinds of node that it draws, besides Halibut's own. It gets any other as simpler nodes with the same words. */
  readonly draws?: readonly AddedKind[];
  /** The first file is the entry. */
  render(document: Document, context: FormatContext<Settings>): readonly FormatFile[] | Promise<readonly FormatFile[]>;
}

export interface Extension<Formats = Readonly<Record<string, SettingValues>>> {
  readonly name: string;
  /** Part of every cache key: change it when the code changes. Without one, nothing is served from disk. */
  readonly version?: string;
  readonly commands?: Readonly<Record<string, Command>>;
  /** Its own `\cfg` settings, by their whole names, for its transform. Each has the type of its default. */
  readonly settings?: ExtensionFormat['settings'];
  /** Changes the parsed tree, before anything is numbered or resolved. */
  readonly transform?: Transform;
  readonly formats?: { readonly [Name in keyof Formats]: ExtensionFormat<Formats[Name]> };
  /** CSS for the HTML output, placed before the user's own. */
  readonly stylesheet?: string;
}

/** Gives an extension its types, including those of its formats' settings. */
export function defineExtension<Formats>(extension: Extension<Formats>): Extension {
  return extension as Extension;
}
