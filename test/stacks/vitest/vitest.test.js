import { testVitest } from './suite.js';

testVitest(import.meta.dirname);
