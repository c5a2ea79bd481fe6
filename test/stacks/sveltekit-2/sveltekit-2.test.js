import { testSvelteKit } from '../sveltekit/suite.js';

testSvelteKit(import.meta.dirname, (imports, kit, viteConfig) => ({
  'svelte.config.js': `${imports} export default { kit: ${kit} };`,
  'vite.config.js': viteConfig(''),
}));
