import { defineExtension } from '../../../src/index.js';
import { withNumbersAsKeywords } from './anchors.js';
import { withoutTags } from './blocks.js';
import { checkLinkSettings, relativeLink, resolveLink } from './links.js';
import { SETTINGS, withEngineSettings } from './settings.js';

/** The dialect of NSIS's manual: `\R`, `\L`, `\hackunixnow`, escaped HTML tags and a few settings. */
export default defineExtension({
  name: 'nsis',
  version: '1',
  commands: {
    R: {
      args: 2,
      help: 'A reference to {keyword}, with {text} as its words.',
      expand: ([keyword, text]) => `\\link{${keyword}}{${text}}`,
    },
    L: {
      args: 2,
      help: 'A link to the relative {path}, with {text} as its words.',
      expand: ([path, text]) => relativeLink(path, text),
    },
    hackunixnow: { help: 'The time, in seconds since 1970.', expand: (_, context) => context.formatDate('%s') },
  },
  settings: SETTINGS,
  transform: {
    link: resolveLink,
    document(blocks, context) {
      checkLinkSettings(context);
      return withEngineSettings(withNumbersAsKeywords(withoutTags(blocks, context)), context);
    },
  },
});
