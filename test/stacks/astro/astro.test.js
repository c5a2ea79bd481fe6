import { nodeOf } from '../../support/nodes.js';
import { testAstro } from './suite.js';

testAstro(import.meta.dirname, nodeOf(24));
