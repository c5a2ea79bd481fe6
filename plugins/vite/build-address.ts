// The address of a built file, by the rule that Vite has for its own assets.
import { encodePath, pathOf, referenceFrom, resolvingCode, SCRIPT_URL, type Target } from '../shared/addresses.js';
import { literal } from '../shared/module-code.js';
import { withoutStack } from '../shared/user-error.js';
import type { BuildConfig } from './environment.js';

const SCRIPT_URLS: Partial<Record<string, string>> = { es: 'import.meta.url', system: 'module.meta.url' };

export function addressCode(config: BuildConfig, target: Target, chunk: string, format: string): string {
  const { base, build, experimental, isServer } = config;
  // A framework's rule is for files, so a folder's address is cut from that of its entry.
  const file = target.folder + target.entry;
  const entry = new RegExp(`(/[^/?#]*){${target.entry.split('/').length}}([?#].*)?$`);
  const given = experimental?.renderBuiltUrl?.(file, { hostId: chunk, hostType: 'js', type: 'asset', ssr: isServer });

  if (typeof given === 'string' && given !== '') {
    const at = given.lastIndexOf(file);
    if (target.isSingleFile && at < 0) return literal(given);
    if (at < 0) {
      const problem = `\`renderBuiltUrl\` renames ${file}, but the pages beside it link to each other by name`;
      throw withoutStack(new Error(`${problem}\nhelp: set \`publicPath\` to the address of the output folder`));
    }
    const query = target.isSingleFile ? given.slice(at + file.length) : '';
    return literal(encodeURI(given.slice(0, at)).replaceAll('%25', '%') + encodePath(pathOf(target)) + query);
  }
  const { runtime, relative } = given || {};
  if (runtime) return target.isSingleFile ? `(${runtime})` : `(${runtime}).replace(${entry}, '/')`;

  // A library cannot know where an app will serve it.
  const isRelative = relative ?? (base === './' || base === '' || (Boolean(build.lib) && base === '/'));
  if (!isRelative || isServer) return literal((base === './' ? '/' : base) + encodePath(pathOf(target)));
  if (format === 'amd')
    throw withoutStack(new Error('an AMD module has no address of its own\nhelp: set `publicPath`'));
  return resolvingCode(target, literal(referenceFrom(chunk, target)), SCRIPT_URLS[format] ?? SCRIPT_URL);
}
