// `--serve`: a preview that follows the sources.
import { encodePath } from '../../formats/url.js';
import type { Build } from '../build.js';
import { keepBuilding } from '../rebuilding.js';
import type { Invocation } from '../invocation.js';
import { print, report } from '../terminal.js';
import { listen } from './http.js';
import { Preview } from './preview.js';

export async function serve(build: Build, { serve, precise }: Invocation): Promise<never> {
  const preview = new Preview(build, (diagnostics) => report(diagnostics, precise));
  const { address, close } = await listen(serve?.port, (path) => preview.answer(path));
  let announced: string[] = [];
  try {
    return await keepBuilding(() => build.compile({ defer: build.formats }), {
      async publish(result) {
        preview.show(result);
        const others = Object.entries(result.manifest.entries).filter(([format]) => format !== 'html');
        const lines = [
          `Serving ${address}`,
          ...others.map(([format, entry = '']) => `  ${format}: ${address}${encodePath(entry)}`),
        ];
        for (const line of lines) if (!announced.includes(line)) await print(`${line}\n`);
        if (result.ok || announced.length === 0) announced = lines;
        return result.ok ? result.files.length : undefined;
      },
    });
  } finally {
    close();
  }
}
