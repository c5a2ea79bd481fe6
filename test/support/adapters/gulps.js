// The real Gulps, and a way to run files through the plugin with either.
import { createRequire } from 'node:module';
import halibut from 'halibut-js/gulp';

const require = createRequire(import.meta.url);

export const GULPS = [
  { name: 'Gulp 4', module: 'gulp4' },
  { name: 'Gulp 5', module: 'gulp' },
].map(({ name, module }) => ({
  name,
  module,
  /** Pipes `src` through `earlier` plugins and ours to dist/. Resolves to the files that ours gave out. */
  run(project, globs, options, { earlier = [], ...srcOptions } = {}) {
    const { src, dest } = require(module);
    return new Promise((resolve, reject) => {
      const files = [];
      const source = src(globs, { cwd: project.dir, ...srcOptions });
      const plugin = halibut({ cwd: project.dir, ...options }).on('error', reject);
      [...earlier, plugin].reduce((from, to) => from.pipe(to), source);
      plugin.on('data', (file) =>
        files.push({ base: file.base, relative: file.relative, isStream: file.isStream(), data: file.data }),
      );
      plugin
        .pipe(dest(project.path('dist')))
        .on('error', reject)
        .on('finish', () => resolve(files))
        .resume();
    });
  },
}));
