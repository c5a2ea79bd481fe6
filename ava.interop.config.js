import config from './ava.config.js';

// These suites need Halibut, readers and a browser from Debian (see .ci/run).
export default { ...config, files: ['test/interop/**/*.test.js'] };
