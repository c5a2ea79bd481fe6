import config from './ava.config.js';

// These suites install real frameworks and old tools, each set from its own lock file, and build the PuTTY manual.
export default { ...config, files: ['test/stacks/**/*.test.js'], concurrency: 2, timeout: '10m' };
