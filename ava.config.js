export default {
  files: ['test/**/*.test.js', '!test/interop/**', '!test/stacks/**'],
  // Tests of internals import TypeScript sources.
  nodeArguments: ['--import=tsx'],
  workerThreads: false,
  timeout: '5m',
};
