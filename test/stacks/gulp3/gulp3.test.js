import test from 'ava';
import { gulpProject, testGulp } from '../support/gulp.js';

testGulp(import.meta.dirname);

test.serial('an older Gulp is told which version it needs', async (t) => {
  const project = gulpProject(t, "require('gulp3.7').src('a.but').pipe(text()).pipe(dest('out'))", { 'a.but': 'one' });
  t.regex(await project.build(1), /needs Gulp 3\.9 or later/);
});
