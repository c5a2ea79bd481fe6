import { limitExceeded } from '../../diagnostics/limits.js';
import { NOWHERE, type Position } from '../../diagnostics/problem.js';
import { positionOfSetting } from '../../document/settings/read.js';
import { utf8Bytes } from '../byte-text.js';
import type { Render } from '../format.js';
import { renderHelpPages } from '../html/help/render.js';
import { writeHelpFile } from './help-file.js';
import { InnerFiles } from './inner-files.js';
import { chmSettings, CONTENTS_NAME, INDEX_NAME } from './settings.js';
import { MOST_PAGES } from './tables/contents-tree.js';

export const render: Render<typeof chmSettings> = async (document, settings, context) => {
  const positionOf = (...keys: (keyof typeof settings)[]): Position =>
    positionOfSetting(chmSettings, document.directives, ...keys);
  const { pages, assets, topics, contents, index } = await renderHelpPages(document, settings, context);
  if (pages.length > MOST_PAGES) {
    const { position = NOWHERE } = pages[MOST_PAGES];
    throw limitExceeded(`a CHM file cannot have more than ${MOST_PAGES} pages`, position, 'lower `chm-leaf-level`');
  }

  const files = new InnerFiles(context.report);
  for (const { path, contents, position } of pages) {
    files.addPage({ name: path, contents, position: position ?? positionOf('contents-filename', 'single-filename') });
  }
  for (const { path, contents, position = NOWHERE } of assets) {
    files.addNamed({ name: utf8Bytes(path), contents, position }, 'chm-single-filename');
  }
  const contentsName = settings['contents-name']?.bytes ?? CONTENTS_NAME;
  const indexName = settings['index-name']?.bytes ?? INDEX_NAME;
  files.addNamed({ name: contentsName, contents, position: positionOf('contents-name') }, 'chm-contents-name');
  if (index) files.addNamed({ name: indexName, contents: index, position: positionOf('index-name') }, 'chm-index-name');
  for (const { args, rawArgs, position } of settings['extra-file']) {
    const contents = args[0] ? context.readFile(args[0], position) : undefined;
    if (contents) files.addNamed({ name: rawArgs[1] || rawArgs[0], contents, position }, 'chm-extra-file');
  }

  const { title, path: frontPage } = topics[0];
  const project = { title, frontPage, contentsName, indexName, hasIndex: index !== undefined };
  const position = positionOf('filename');
  const path = settings.filename;
  const helpFile = writeHelpFile(project, topics, files.all);
  return { files: [{ path, contents: helpFile, mediaType: 'application/vnd.ms-htmlhelp', position }] };
};
