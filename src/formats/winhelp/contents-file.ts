// The .cnt file: the tree that the Contents tab shows. Each line is a level and a title. A page also names its topic;
// a book does not, and holds the deeper lines after it.
import type { Section } from '../../document/model.js';
import type { Topic } from './container/model.js';
import { directChildren, levelOf } from '../../document/outline.js';

/** `topics` has the title page, and then a topic for each section. */
export function writeContentsFile(
  title: string,
  titlePageName: string,
  sections: readonly Section[],
  topics: readonly Topic[],
): Uint8Array {
  const lines = title === '' ? [] : [`:Title ${onOneLine(title)}\r`];
  const entry = (level: number, name: string): string => `${level} ${onOneLine(name).replaceAll('=', '\\=')}`;
  const page = (level: number, name: string, topic: Topic): string =>
    `${entry(level, name)}=${onOneLine(topic.contextIds[0])}`;

  lines.push(page(1, titlePageName, topics[0]));
  let lastBookLevel = 0;
  sections.forEach((section, index) => {
    const level = levelOf(section);
    const topic = topics[index + 1];
    if (level === 1 || directChildren(section).length > 0) {
      lines.push(entry(level, topic.title), page(level + 1, topic.title, topic));
      lastBookLevel = level;
    } else {
      // WinHelp puts a page inside a book of the same level, so after such a book a page claims the level above.
      lines.push(page(lastBookLevel >= level ? level - 1 : level, topic.title, topic));
    }
  });
  return Buffer.from(`${lines.join('\n')}\n`, 'latin1');
}

function onOneLine(text: string): string {
  return text.replace(/[\r\n]/g, ' ');
}
