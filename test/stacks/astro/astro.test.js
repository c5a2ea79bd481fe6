import { testAstro } from './suite.js';

testAstro(import.meta.dirname);
