import { once } from 'node:events';
import fs from 'node:fs';
import { workspace } from './command.js';

/** Runs `--serve` on `a.but`, and waits for its first build. */
export async function previewing(t, files, args = []) {
  const folder = workspace(t, files);
  const { child, closed, printed } = folder.start(['--serve=0', ...args, 'a.but']);
  const builds = () => printed.stderr.split('Watching').length - 1;

  async function until(stream, isDone) {
    while (!isDone()) {
      await Promise.race([once(stream, 'data'), closed]);
      if (child.exitCode !== null) throw new Error(printed.stderr);
    }
  }

  await until(child.stderr, () => builds() > 0);
  await until(child.stdout, () => printed.stdout.includes('\n'));
  const [address] = /http:\S+/.exec(printed.stdout);
  return {
    ...{ ...folder, child, closed, printed, address },
    async get(path) {
      const response = await fetch(address + path);
      const type = response.headers.get('content-type').split(';')[0];
      return { status: response.status, url: response.url, type, text: await response.text() };
    },
    /** Saves a file as editors do, in one step, and waits for the build. */
    rebuilt(name, contents) {
      const before = builds();
      folder.write(`${name}.new`, contents);
      fs.renameSync(folder.at(`${name}.new`), folder.at(name));
      return until(child.stderr, () => builds() > before);
    },
  };
}
