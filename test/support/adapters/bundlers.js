// The real bundlers behind one interface, so that one suite can hold them all to the same promises.
//
// `build(project, options, config)` bundles app.js into dist/app.mjs, and `watch(project, options, onBuild)` keeps doing
// so until the function it returns is called. Both report `{ errors, warnings, files }`, the first two as text.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { REPOSITORY } from './project.js';

const describeLog = ({ loc, message, frame = '' }) => `${loc ? `${loc.file}:${loc.line}: ` : ''}${message}\n${frame}`;

/** Rollup's and Vite's builds, which differ only in how they are started. */
function rollupLike(name, start) {
  function observed() {
    const report = { errors: '', warnings: '', files: [] };
    const onwarn = (log) => (report.warnings += describeLog(log));
    const plugin = { name: 'observe', writeBundle: (_, bundle) => void (report.files = Object.keys(bundle)) };
    return { report, onwarn, plugin };
  }
  return {
    name,
    async build(project, options, config) {
      const { report, ...observers } = observed();
      await start(project, options, observers, config).catch((error) => (report.errors = describeLog(error)));
      return report;
    },
    async watch(project, options, onBuild) {
      const { report, ...observers } = observed();
      const watcher = await start(project, options, observers, { watch: {} });
      watcher.on('event', ({ code, error, result }) => {
        if (code === 'ERROR') onBuild({ ...report, errors: describeLog(error) });
        if (code === 'BUNDLE_END') onBuild({ ...report });
        return result?.close();
      });
      return () => watcher.close();
    },
  };
}

function rollupTool(name, module) {
  const tool = rollupLike(name, async (project, options, { onwarn, plugin }, config = {}) => {
    const { rollup, watch } = await import(module);
    const { default: halibut } = await import('halibut-js/rollup');
    const output = { dir: project.path('dist'), entryFileNames: '[name].mjs' };
    const input = {
      input: project.path('app.js'),
      onwarn,
      plugins: [halibut({ cwd: project.dir, ...options }), plugin],
    };
    return config.watch ? watch({ ...input, output }) : (await rollup(input)).write(output);
  });
  return { ...tool, module };
}

export const vite = rollupLike('Vite', async (project, options, { onwarn, plugin }, { watch, ...config } = {}) => {
  const { build } = await import('vite');
  const { default: halibut } = await import('halibut-js/vite');
  return build({
    root: project.dir,
    base: './',
    configFile: false,
    logLevel: 'silent',
    plugins: [halibut(options), plugin],
    ...config,
    build: {
      watch,
      modulePreload: false,
      rollupOptions: {
        input: project.path('app.js'),
        preserveEntrySignatures: 'strict',
        onwarn,
        output: { entryFileNames: '[name].mjs' },
      },
      ...config.build,
    },
  });
});

export const esbuild = {
  name: 'esbuild',
  async context(project, options, config = {}) {
    const { context } = await import('esbuild');
    const { default: halibut } = await import('halibut-js/esbuild');
    return context({
      absWorkingDir: project.dir,
      entryPoints: ['app.js'],
      outdir: 'dist',
      outExtension: { '.js': '.mjs' },
      bundle: true,
      format: 'esm',
      logLevel: 'silent',
      ...config,
      plugins: [halibut(options), ...(config.plugins ?? [])],
    });
  },
  report(project, { errors, warnings, ...rest }) {
    const describe = ({ location, text, notes }) =>
      `${location?.file}:${location?.line}: ${text}\n${notes.map((note) => note.text)}`;
    return {
      ...rest,
      errors: errors.map(describe).join(),
      warnings: warnings.map(describe).join(),
      files: project.list('dist'),
    };
  },
  async build(project, options, config) {
    const context = await this.context(project, options, config);
    const result = await context.rebuild().catch((error) => error);
    await context.dispose();
    return this.report(project, result);
  },
  async watch(project, options, onBuild) {
    const observer = {
      name: 'observe',
      setup: (build) => build.onEnd((result) => onBuild(this.report(project, result))),
    };
    const context = await this.context(project, options, { plugins: [observer] });
    await context.watch();
    return () => context.dispose();
  },
};

function webpackLike(name, module) {
  return {
    name,
    async create(config) {
      return (await import(module)).default(config);
    },
    async config(project, options = {}, config = {}) {
      const { HalibutPlugin } = await import('halibut-js/webpack');
      const { documents, ...loaderOptions } = options;
      return {
        mode: 'none',
        context: project.dir,
        entry: './app.js',
        experiments: { outputModule: true },
        module: { rules: [{ test: /\.but$/i, loader: 'halibut-js/loader', options: loaderOptions }] },
        plugins: documents ? [new HalibutPlugin(options)] : [],
        ...config,
        output: {
          path: project.path('dist'),
          filename: 'app.mjs',
          module: true,
          library: { type: 'module' },
          ...config.output,
        },
      };
    },
    report(stats) {
      const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
      const describe = (list) => list.map(({ message }) => message).join('\n');
      return {
        stats,
        errors: describe(errors),
        warnings: describe(warnings),
        files: Object.keys(stats.compilation?.assets ?? {}),
      };
    },
    run(compiler) {
      return new Promise((resolve, reject) => {
        compiler.run((error, stats) => {
          const report = stats && this.report(stats);
          compiler.close(() => (error ? reject(error) : resolve(report)));
        });
      });
    },
    async build(project, options, config) {
      return this.run(await this.create(await this.config(project, options, config)));
    },
    async watch(project, options, onBuild) {
      const compiler = await this.create(await this.config(project, options, { cache: true }));
      const watching = compiler.watch({}, (error, stats) =>
        onBuild(error ? { errors: error.message } : this.report(stats)),
      );
      return () => new Promise((resolve) => watching.close(resolve));
    },
  };
}

export const WEBPACKS = [webpackLike('webpack', 'webpack'), webpackLike('Rspack', '@rspack/core')];

/** Set by the interoperability test that runs these suites again on a newer Node. */
const isNewest = process.env.HALIBUT_TEST_NEWEST === '1';
const ROLLUP_5 = pathToFileURL(path.join(REPOSITORY, 'test/interop/newest/node_modules/rollup/dist/es/rollup.js')).href;

export const ROLLUPS = isNewest
  ? [rollupTool('Rollup 5', ROLLUP_5)]
  : [rollupTool('Rollup 3', 'rollup3'), rollupTool('Rollup 4', 'rollup')];

export const BUNDLERS = isNewest ? ROLLUPS : [...ROLLUPS, vite, esbuild, ...WEBPACKS];
