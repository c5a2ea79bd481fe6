import { testGulp } from '../support/gulp.js';

testGulp(import.meta.dirname);
