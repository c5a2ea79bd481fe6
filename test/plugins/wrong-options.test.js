// A mistake that shows only once a document is met is told plainly, by the tools' own commands.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import test from 'ava';
import { projectOf } from '../support/adapters/project.js';

const plugin = (tool) => `(await import('halibut-js/${tool}')).default({ formats: ['pfd'] })`;

const SET_UPS = {
  rollup: [
    ['node_modules/rollup/dist/bin/rollup', '-c'],
    `export default { input: 'app.js', plugins: [${plugin('rollup')}] };`,
  ],
  vite: [
    ['node_modules/vite/bin/vite.js', 'build'],
    `export default { build: { ssr: 'app.js' }, plugins: [${plugin('vite')}] };`,
  ],
  esbuild: [
    ['esbuild.config.mjs'],
    `const options = { entryPoints: ['app.js'], bundle: true, outdir: 'dist', plugins: [${plugin('esbuild')}] };
    await (await import('esbuild')).build(options).catch(() => process.exit(1));`,
  ],
  webpack: [
    ['node_modules/webpack/bin/webpack.js'],
    `const rule = { test: /\\.but$/, loader: 'halibut-js/loader', options: { formats: ['pfd'] } };
    export default { mode: 'none', entry: './app.js', module: { rules: [rule] } };`,
  ],
  gulp: [
    ['node_modules/gulp/bin/gulp.js', '--gulpfile', 'gulp.config.mjs'],
    `import gulp from 'gulp'; const halibut = ${plugin('gulp')}; export default () => gulp.src('*.but').pipe(halibut);`,
  ],
};

for (const [tool, [command, config]] of Object.entries(SET_UPS)) {
  test.serial(`${tool}: a misspelt format shows no stack of ours`, async (t) => {
    const project = projectOf(t, { [`${tool}.config.mjs`]: config });
    project.install(tool);
    const { stdout, stderr } = await t.throwsAsync(
      promisify(execFile)(process.execPath, command, { cwd: project.dir }),
    );
    t.regex(stdout + stderr, /there is no format `pfd`: did you mean `pdf`/);
    t.notRegex(stdout + stderr, /(?<!node_modules\S*)dist[\\/]\S+\.js:\d/);
  });
}
