import { testSvelteKit } from './suite.js';

testSvelteKit(import.meta.dirname, (imports, kit, viteConfig) => ({ 'vite.config.js': imports + viteConfig(kit) }));
