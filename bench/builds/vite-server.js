// Serves a manual from Vite, and prints the address of its pages: vite-server.js FORMAT,... SOURCE...
import halibut from 'halibut-js/vite';
import { createServer } from 'vite';

const [formats, ...inputs] = process.argv.slice(2);
const options = { formats: formats.split(','), config: { 'html-theme': 'modern' }, documents: { manual: { inputs } } };
const server = await createServer({
  configFile: false,
  logLevel: 'silent',
  plugins: [halibut({ ...options, cache: '.cache' })],
  server: { host: '127.0.0.1', port: 0, watch: { ignored: ['**/.cache/**'] } },
});
await server.listen();
console.log(`${server.resolvedUrls.local[0]}docs/manual/`);
