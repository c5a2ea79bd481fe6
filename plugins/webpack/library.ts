// Lets a single file survive, and a folder be warned of, when an app bundles an ES module that webpack wrote. A bundler
// sees only `new URL('./path', import.meta.url)`, and that path is not known until the module has its chunk.
import type { Compilation, Module } from 'webpack';
import { encodePath, pathOf, referenceFrom, resolvingCode, type Locate } from '../shared/addresses.js';
import { literal } from '../shared/module-code.js';
import { PLUGIN_NAME } from '../shared/schema.js';

const MARK = `/* ${PLUGIN_NAME} file */`;
const MARKED = /__webpack_require__\.p \+ \/\* halibut-js file \*\/ "([^"]*)"/g;

/** Each address is right as it stands, so nothing is lost where `linkFiles` does not run. */
export const locateMarked: Locate = (target) =>
  `__webpack_public_path__ + ${MARK} ${literal(encodePath(pathOf(target)))}`;

const setsPublicPath = (module: Module): boolean =>
  module.type.startsWith('javascript/') &&
  /__webpack_public_path__\s*=[^=]/.test(String(module.originalSource()?.source()));

/** Rewrites the marked addresses in a compilation's scripts. `modules` are all of its own, before any are merged. */
export function linkFiles(compilation: Compilation, modules: readonly Module[]): void {
  if (modules.some(setsPublicPath)) return;
  for (const { name, source, info } of compilation.getAssets()) {
    const matches = info.javascriptModule ? [...source.source().toString().matchAll(MARKED)] : [];
    if (matches.length === 0) continue;
    const linked = new compilation.compiler.webpack.sources.ReplaceSource(source);
    for (const { 0: whole, 1: file, index } of matches) {
      const path = decodeURIComponent(file);
      const folder = path.slice(0, path.lastIndexOf('/') + 1);
      const target = { folder, entry: path.slice(folder.length), isSingleFile: path !== folder };
      linked.replace(index, index + whole.length - 1, resolvingCode(target, literal(referenceFrom(name, target))));
    }
    compilation.updateAsset(name, linked);
  }
}
