// A document becomes a title page and a topic for each section. Each topic ends in a menu of the sections below it.
import { NOWHERE, type Position } from '../../diagnostics/problem.js';
import type { Block, Document, Inline, Section } from '../../document/model.js';
import { directChildren, directParent } from '../../document/outline.js';
import { positionOfSetting } from '../../document/settings/read.js';
import type { ValuesOf } from '../../document/settings/setting.js';
import { copyrightsOf } from '../copyrights.js';
import type { RenderContext, Rendered } from '../format.js';
import { preferred } from '../repertoire.js';
import { HelpFile } from './container/help-file.js';
import type { LocatedText, Paragraph } from './container/model.js';
import { writeContentsFile } from './contents-file.js';
import { ContextIds } from './context-ids.js';
import { canHold, Encoder } from './encoder.js';
import { fileNames } from './file-names.js';
import { FONTS } from './fonts.js';
import { KeywordIndex } from './keywords.js';
import { ParagraphBuilder } from './paragraphs.js';
import { winhelpSettings } from './settings.js';

type Settings = ValuesOf<typeof winhelpSettings>;

const CREATE_BUTTONS = ['CB("btn_about","&About","About()")', 'CB("btn_up","&Up","Contents()")', 'BrowseButtons()'];
const DISABLE_UP_BUTTON = 'DB("btn_up")';
const pointUpButtonAt = (contextId: string): string => `CBB("btn_up","JI(\`',\`${contextId}')");EB("btn_up")`;

export function render(document: Document, settings: Settings, context: RenderContext): Rendered {
  const positionOf = (key: keyof Settings): Position => positionOfSetting(winhelpSettings, document.directives, key);
  const encoder = new Encoder(preferred(settings.quotes, canHold), positionOf('quotes'), context.report);
  const ids = new ContextIds(document.sections, settings.topic, encoder, context.report);
  const index = new KeywordIndex(document.index, encoder);
  const punctuation = {
    bullet: encoder.text(preferred(settings.bullet, canHold), positionOf('bullet')),
    listSuffix: encoder.text(settings['list-suffix'], positionOf('list-suffix')),
    sectionSuffix: encoder.text(settings['section-suffix'], positionOf('section-suffix')),
  };
  const file = new HelpFile();
  const builder = new ParagraphBuilder(encoder, ids, punctuation, (mark) => index.add(mark, file.topics.length));
  const body = (blocks: readonly Block[], menu: readonly Section[]): Paragraph[] =>
    builder.blocks(blocks).concat(menu.map((section) => builder.menuItem(section)));

  file.add(
    { title: encoder.text(context.general.contents, NOWHERE), contextIds: ids.allOf(undefined), position: NOWHERE },
    {
      macro: DISABLE_UP_BUTTON,
      heading: document.titles.map((title) => builder.title(title)),
      body: body(document.preamble, document.chapters),
    },
  );
  for (const section of document.sections) {
    const prefix = section.label.length > 0 ? encoder.plain(section.label) + punctuation.sectionSuffix : '';
    file.add(
      { title: prefix + encoder.plain(section.title), contextIds: ids.allOf(section), position: section.position },
      {
        macro: pointUpButtonAt(ids.forMacro(directParent(section))),
        heading: [builder.heading(section)],
        body: body(section.blocks, directChildren(section)),
      },
    );
  }

  const join = (inlines: readonly Inline[]): LocatedText => ({
    text: encoder.plain(inlines),
    position: inlines.at(0)?.position ?? NOWHERE,
  });
  const title = join(document.titles.flat());
  const helpFile = file.finish({
    title,
    copyright: join(copyrightsOf(document).flatMap(({ children }) => children)),
    created: context.fixedDate(),
    macros: CREATE_BUTTONS,
    fonts: FONTS,
    keywords: index.keywords,
  });
  const titlePageName = encoder.text(settings['contents-titlepage'], positionOf('contents-titlepage'));
  const contentsFile = writeContentsFile(title.text, titlePageName, document.sections, file.topics);

  const position = positionOf('filename');
  const names = fileNames(settings.filename);
  return {
    files: [
      { path: names.help, contents: helpFile, mediaType: 'application/winhlp', position },
      { path: names.contents, contents: contentsFile, mediaType: 'text/plain; charset=windows-1252', position },
    ],
  };
}
