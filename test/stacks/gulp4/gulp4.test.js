import test from 'ava';
import { gulpProject, testGulp } from '../support/gulp.js';

testGulp(import.meta.dirname);

test.serial('an error is reported though the source never ends', async (t) => {
  const endless = "src('a.but').pipe(new (require('stream').PassThrough)({ objectMode: true }), { end: false })";
  const project = gulpProject(t, `${endless}.pipe(text()).pipe(dest('out'))`, { 'a.but': '\\k{lost}' });
  t.regex(await project.build(1), /a\.but:1:1/);
});
