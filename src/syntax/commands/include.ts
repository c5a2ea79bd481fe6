import { withoutText } from './forms.js';

export const INCLUDE = withoutText({
  name: 'include',
  help: 'Reads a file, or the matches of a glob, at this point.',
  isAddition: true,
  args: 1,
  example: '{file.but}',
  repeats: true,
  act(reader, [pattern], span) {
    const { scanner } = reader;
    scanner.skipBlank();
    if (scanner.expansionDepth === 0) return reader.include(pattern.text, span);
    const message = '`\\include` must be the last thing that a macro or command gives';
    scanner.error({ code: 'misplaced-command', message, ...span, help: 'move what follows it into the document' });
  },
});
