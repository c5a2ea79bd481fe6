import { withoutText } from './forms.js';

export const RULE = withoutText({
  name: 'rule',
  help: 'A horizontal rule.',
  args: 0,
  example: '',
  act: (reader, _args, span) => reader.add({ kind: 'rule', ...span }),
});
