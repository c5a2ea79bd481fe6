// `\L`. Its address depends on settings, which are known only once every file is parsed.
import type { Link, ParsedInline, TransformContext } from '../../../src/index.js';

/** Starts the address until then. */
const PENDING = 'nsis-relative:';
const AFFIXES = ['xhtml-rlink-prefix', 'xhtml-rlink-suffix'];

export function relativeLink(path: string, text: string): string {
  return `\\W{${PENDING}${path}}{${text}}`;
}

export function resolveLink(link: Link<ParsedInline>, { settings }: TransformContext): ParsedInline | undefined {
  if (!link.url.startsWith(PENDING)) return undefined;
  const [prefix, suffix] = markupSetting(settings) ? ['', ''] : AFFIXES.map((name) => settings[name]);
  return { ...link, url: `${prefix}${link.url.slice(PENDING.length)}${suffix}`.replaceAll(' ', '%20') };
}

/** The fork does not escape them, so a quote ends the address and adds attributes. As an address, that leads nowhere. */
function markupSetting(settings: TransformContext['settings']): string | undefined {
  return AFFIXES.find((name) => String(settings[name]).includes('"'));
}

export function checkLinkSettings(context: TransformContext): void {
  const name = markupSetting(context.settings);
  if (name === undefined) return;
  context.warn(`\`${name}\` holds HTML, so \`\\L\` links to its path with no prefix or suffix`, {
    code: 'bad-setting',
    help: 'give only a part of an address, such as `https://example.org/docs/`',
    position: context.directives.filter((directive) => directive.name === name).at(-1)?.position,
  });
}
