import type { Document } from '../../document/model.js';
import { positionOfSetting } from '../../document/settings/read.js';
import type { RenderContext, Rendered } from '../format.js';
import { withAdditions } from './additions/load.js';
import { Assets } from './assets.js';
import { renderClassicPages } from './classic/pages.js';
import { checkDirection } from './language.js';
import { htmlSettings, type HtmlSettings } from './settings.js';
import { planSite, urlsOf } from './site.js';

export async function render(document: Document, given: HtmlSettings, context: RenderContext): Promise<Rendered> {
  const settings: HtmlSettings = given.theme === 'modern' ? { ...given, version: 'html5' } : given;
  const isHelpProject = checkHelpProject(document, settings, context);
  const plan = planSite(document, settings, context, !(isHelpProject && settings['mshtmlhelp-index']));
  checkDirection(plan, context.report);
  const site = await withAdditions(plan, context, settings.theme);
  const assets = new Assets(site);
  const pages =
    settings.theme === 'modern'
      ? (await import('./modern/pages.js')).renderModernPages(site, settings, assets, context)
      : renderClassicPages(site, {
          assets: assets.addClassicStylesheet() + assets.addCustomStylesheets(settings, context),
        });
  const project = isHelpProject ? (await import('./help/project.js')).renderHelpProject(site, settings) : [];
  return { files: [...pages, ...assets.files, ...project], ...urlsOf(site) };
}

/** Whether the settings ask for an HTML Help project, which takes two of them. */
function checkHelpProject({ directives }: Document, settings: HtmlSettings, { report }: RenderContext): boolean {
  const hasProject = settings['mshtmlhelp-project'] !== undefined;
  if (hasProject === (settings['mshtmlhelp-chm'] !== undefined)) return hasProject;
  const [given, missing] = hasProject ? (['project', 'chm'] as const) : (['chm', 'project'] as const);
  report({
    severity: 'error',
    code: 'incomplete-help-project',
    message: `\`html-mshtmlhelp-${given}\` is set without \`html-mshtmlhelp-${missing}\``,
    position: positionOfSetting(htmlSettings, directives, `mshtmlhelp-${given}`),
    help: 'set both, or build the `chm` format, which needs no help compiler',
  });
  return false;
}
