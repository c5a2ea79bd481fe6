// The public interface. Everything exported here is permanent.
export { compile, createCompiler, listFonts } from './compiler/compiler.js';
export { listCommands } from './compiler/extensions/command-list.js';
export { defineExtension } from './compiler/extensions/extension.js';
export { compareNaturally } from './compiler/inputs/natural-order.js';
export { foldDiagnostics } from './diagnostics/fold.js';
export { formatDiagnostic, type FormatDiagnosticOptions } from './diagnostics/format.js';
export { plainText } from './document/plain-text.js';
export { renderTree, type NodeRenderers, type RenderNodes } from './document/render-tree.js';
export { languageNames as listCodeLanguages } from './layout/highlight/languages.js';
export { charsetNames as listCharsets } from './source/charsets/index.js';
export { escapeText } from './syntax/escape.js';

export type * from './compiler/api.js';
export type * from './compiler/extensions/extension.js';
export type * from './diagnostics/diagnostic.js';
export type { Position, Severity } from './diagnostics/problem.js';
export type * from './document/model.js';
export type { CommandInfo } from './syntax/commands/command.js';
export type * from './syntax/tree.js';
