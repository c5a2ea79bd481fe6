// What the preview has at each path. It is all in memory, so no path can lead to the disk.
import { encodePath } from '../../formats/url.js';
import { foldDiagnostics, formatDiagnostic } from '../../index.js';
import type { CompileResult, Diagnostic, OutputFile } from '../../index.js';
import { failureFile, withReloading, type ServedFile } from '../../reload/index.js';
import type { Build } from '../build.js';
import { textAnswer, type Answer } from './http.js';

const ID = 'preview';

/** Stands in until there has been a good build, for the errors to show over. */
const BLANK_PAGE: OutputFile = {
  format: 'html',
  path: '',
  mediaType: 'text/html',
  contents: Buffer.from('<!DOCTYPE html><html lang="en"><head><title>halibut-js</title></head><body></body></html>'),
};

export class Preview {
  /** The last that had no errors. */
  private good: CompileResult | undefined;
  private errors: string | undefined;
  private files = servedFiles([BLANK_PAGE]);
  /** What has been reported since the last build. */
  private reported = new Set<string>();
  private markBuilt = (): void => undefined;
  private readonly firstBuild = new Promise<void>((resolve) => (this.markBuilt = resolve));

  constructor(
    private readonly build: Build,
    private readonly report: (diagnostics: readonly Diagnostic[]) => void,
  ) {}

  show(result: CompileResult): void {
    this.reported.clear();
    this.reportNew(result);
    this.errors = result.ok ? undefined : describeErrors(result);
    if (result.ok) [this.good, this.files] = [result, servedFiles(result.files)];
    this.markBuilt();
  }

  async answer(path: string): Promise<Answer> {
    await this.firstBuild;
    const { good, errors } = this;
    const entry = good?.manifest.entries.html;
    if (path === '' && entry !== undefined) return textAnswer(302, entry, { Location: `/${encodePath(entry)}` });
    const failure = errors === undefined ? undefined : failureFile(ID, errors);
    if (path === failure?.path) return fileAnswer({ ...failure, mediaType: 'application/json' });
    const file = this.files.get(path);
    // Only a page can say that it is out of date.
    if (file && (errors === undefined || file.format === 'html')) return fileAnswer(file);
    if (errors !== undefined) return errorAnswer(errors);
    const deferred = good?.deferred?.find(({ mayHave }) => mayHave(path));
    return (
      (deferred && (await this.render(deferred.format, path))) ?? textAnswer(404, 'The document has no such file.')
    );
  }

  /** It compiles for each request, so the file is never stale. The cache makes that cheap. */
  private async render(format: string, path: string): Promise<Answer | undefined> {
    const result = await this.build.compile({ formats: [format] });
    this.reportNew(result);
    if (!result.ok) return errorAnswer(describeErrors(result));
    const file = result.files.find((each) => each.path === path);
    return file && fileAnswer(file);
  }

  private reportNew({ diagnostics }: CompileResult): void {
    this.report(diagnostics.filter((diagnostic) => !this.reported.has(formatDiagnostic(diagnostic))));
    for (const diagnostic of diagnostics) this.reported.add(formatDiagnostic(diagnostic));
  }
}

/** By path, with the files that reload the pages. HTML's come first, and its entry first of all. */
function servedFiles(files: readonly OutputFile[]): Map<string, OutputFile> {
  const outputs = files.map(({ path, format, mediaType, contents }): ServedFile => ({
    path,
    contents: Buffer.from(contents.buffer, contents.byteOffset, contents.length),
    page: mediaType.startsWith('text/html') ? `${format}/${path}` : undefined,
  }));
  const originals = new Map(files.map((file) => [file.path, file]));
  return new Map(
    withReloading(ID, outputs).map(({ path, contents }) => {
      const { format = 'html', mediaType = path.endsWith('.js') ? 'text/javascript' : 'application/json' } =
        originals.get(path) ?? {};
      return [path, { format, path, contents, mediaType }];
    }),
  );
}

function fileAnswer({ contents, mediaType }: Pick<OutputFile, 'contents' | 'mediaType'>): Answer {
  return { status: 200, headers: { 'Content-Type': mediaType }, body: contents };
}

/** Text has no script to reload it, so the browser is told to ask again. */
function errorAnswer(errors: string): Answer {
  return textAnswer(500, errors, { Refresh: '2' });
}

function describeErrors({ diagnostics }: CompileResult): string {
  return foldDiagnostics(diagnostics)
    .filter(({ severity }) => severity === 'error')
    .map((diagnostic) => formatDiagnostic(diagnostic, { precise: true }))
    .join('\n\n');
}
