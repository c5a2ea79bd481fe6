import { withText } from './forms.js';

export const CAPTION = withText({
  name: 'caption',
  help: 'Numbers the image, table or code that follows, with its keyword.',
  isAddition: true,
  args: 1,
  example: '{keyword} text',
  enders: ['code'],
  build: ({ position, end, args, children }) => ({
    kind: 'caption',
    position,
    end,
    keyword: args[0] || undefined,
    children,
  }),
});
