export default {
  files: ['test/**/*.test.js', '!test/interop/**', '!test/stacks/**'],
  workerThreads: false,
  timeout: '5m',
};
