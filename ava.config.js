export default {
  files: ['test/**/*.test.js', '!test/interop/**'],
  // Tests of internals import TypeScript sources.
  nodeArguments: ['--import=tsx'],
  workerThreads: false,
  timeout: '5m',
};
