import { highlight } from '../../../layout/highlight/index.js';
import { grammarOf } from '../../../layout/highlight/languages.js';
import type { CodeBlock } from '../../../syntax/tree.js';
import { codeDirection } from '../language.js';
import { writeMarkedCode } from '../markup/blocks.js';
import type { Site } from '../site.js';
import type { Styling } from './styling.js';

/** Gives nothing for plain code, or for HTML 3.2, which allows no colour in a `<pre>`. */
export function writeColouredCode(site: Site, styling: Styling, block: CodeBlock): string | undefined {
  const { dialect, encoding } = site;
  const { language = '' } = block;
  if (!dialect.hasClasses || !grammarOf(language)) return undefined;
  let html = `<pre${codeDirection(site)}><code class="language-${encoding.attribute(language.toLowerCase())}">`;
  for (const spans of highlight(block)) {
    for (const { text, token, mark } of spans) {
      const code = writeMarkedCode(text, mark, site);
      html += token ? `<span${styling.classes(token)}>${code}</span>` : code;
    }
    html += '\n';
  }
  return `${html}</code></pre>\n`;
}
