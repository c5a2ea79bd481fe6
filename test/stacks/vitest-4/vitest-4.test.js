import { testVitest } from '../vitest/suite.js';

testVitest(import.meta.dirname);
