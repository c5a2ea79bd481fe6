import { testAstro } from '../astro/suite.js';

testAstro(import.meta.dirname);
