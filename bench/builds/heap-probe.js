// Loaded into a process that has `--expose-gc`. On a signal, it prints the bytes that are still in use.
process.on('SIGUSR2', () => {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  process.stderr.write(`${heapUsed + external}\n`);
});
