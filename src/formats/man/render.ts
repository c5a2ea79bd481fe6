import type { Position } from '../../diagnostics/problem.js';
import type { Document, Section } from '../../document/model.js';
import { positionOfSetting } from '../../document/settings/read.js';
import type { RenderContext, Rendered } from '../format.js';
import { OutputSize } from '../output-size.js';
import { breakFinderFor } from '../unspaced.js';
import { RoffBlocks } from './blocks.js';
import { APOSTROPHE, Escaper, type EscapeMode } from './escaper.js';
import { BOLD, InlineWriter, PREVIOUS_FONT } from './inlines.js';
import { manSettings, type ManSettings } from './settings.js';

const COMMENT = '.\\" ';

/** As the first line, it tells `man` to run the page through tbl. */
const NEEDS_TBL = '\'\\" t\n';

/** Only groff and its likes have a name for the straight apostrophe. */
const DEFINE_APOSTROPHE = ".ie \\n(.g .ds Aq \\(aq\n.el       .ds Aq '\n";

/** A line with no spaces cannot be justified. Later versions of groff go back to `AD` at each paragraph. */
const RAGGED = '.ds AD l\n.ad l\n';

export async function render(document: Document, settings: ManSettings, context: RenderContext): Promise<Rendered> {
  const positionOf = (key: keyof ManSettings): Position => positionOfSetting(manSettings, document.directives, key);
  const escaper = new Escaper(settings.charset, context.report);
  const ornament = (key: 'bullet' | 'rule', mode: EscapeMode): string =>
    escaper.escape(escaper.repertoire.choose(settings[key], positionOf(key)), positionOf(key), mode);
  const size = new OutputSize('man');
  const quotes = escaper.repertoire.choosePair(settings.quotes, positionOf('quotes'));
  const withBreaks = await breakFinderFor(context);
  const inlines = new InlineWriter(escaper, size, quotes, withBreaks);
  const ornaments = {
    bullet: BOLD + ornament('bullet', { isArgument: true }) + PREVIOUS_FONT,
    // A bare apostrophe or line feed would end the request that draws the rule.
    rule: ornament('rule', {}).replaceAll("'", APOSTROPHE).replaceAll('\n', ''),
  };
  const tables = context.additions.includes('table') ? await import('./tables.js') : undefined;
  const blocks = new RoffBlocks(inlines, size, ornaments, tables?.tblOf);

  let roff = '';
  for (const id of document.versionIds) roff += `${COMMENT}${inlines.text(id).replace(/[\n\0]/g, `\n${COMMENT}`)}\n`;
  roff += `${DEFINE_APOSTROPHE}.TH`;
  const identityPosition = positionOf('identity');
  for (const field of settings.identity[0] === '' ? [] : settings.identity) {
    roff += ` "${escaper.escape(field, identityPosition, { isArgument: true })}"`;
  }
  roff += `\n${withBreaks ? RAGGED : ''}${blocks.write(document.preamble)}`;
  for (const section of document.sections) roff += heading(section, settings, inlines) + blocks.write(section.blocks);

  const file = {
    path: settings.filename,
    contents: Buffer.from((tables ? NEEDS_TBL : '') + roff, 'latin1'),
    mediaType: `text/troff; charset=${settings.charset.mimeName}`,
    position: positionOf('filename'),
  };
  return { files: [file] };
}

function heading({ depth, label, title }: Section, settings: ManSettings, inlines: InlineWriter): string {
  const level = depth - 1 - settings.mindepth;
  if (level < 0) return '';
  const number = settings.headnumbers && label.length > 0 ? `${inlines.argument(label)} ` : '';
  return `${level === 0 ? '.SH' : '.SS'} "${number}${inlines.argument(title)}"\n`;
}
