import { nodeOf } from '../../support/nodes.js';
import { testSvelteKit } from './suite.js';

testSvelteKit(
  import.meta.dirname,
  (imports, kit, viteConfig) => ({ 'vite.config.js': imports + viteConfig(kit) }),
  nodeOf(24),
);
