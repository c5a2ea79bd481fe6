import { nodeOf } from '../../support/nodes.js';
import { testVitest } from './suite.js';

testVitest(import.meta.dirname, nodeOf(24));
