// The open files and their documents. A document is analysed when it is first asked for after a change.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { realPath } from '../../disk/links.js';
import { isSearched } from '../../disk/folders.js';
import { isWithin } from '../../disk/paths.js';
import type { Settings } from '../settings.js';
import { pathOf, type Buffers, type OpenFile } from './buffers.js';
import type { Checked, Document, Plan } from './document.js';
import { Planner } from './planner.js';
import { isSourceName, sourcesUnder, traitsOf } from './survey.js';
import { TrackedDocument } from './tracked-document.js';

/** Its methods must not overlap in time. */
export class Workspace {
  private readonly tracked = new Map<string, TrackedDocument>();
  /** For a file that has several plans, the one that it is shown with. */
  private readonly chosen = new Map<string, Plan>();
  private planner: Planner;

  constructor(
    private readonly settings: Settings,
    readonly buffers: Buffers,
  ) {
    this.planner = new Planner(settings, buffers);
  }

  bufferAt(uri: string): OpenFile | undefined {
    const open = [...this.buffers.values()];
    return open.find((buffer) => buffer.uri === uri) ?? this.buffers.get(this.fileOf(uri));
  }

  /** Opens a buffer, or changes its text. */
  edit(uri: string, version: number, text: string): void {
    const earlier = this.bufferAt(uri);
    const file = earlier?.file ?? this.fileOf(uri);
    const isSamePlan = earlier && isDeepStrictEqual(this.planner.traitsOf(file), traitsOf(text));
    this.buffers.set(file, { uri, file, isOnDisk: pathOf(uri) !== undefined, version, text });
    if (!isSamePlan) return this.refresh();
    for (const tracked of this.tracked.values()) if (tracked.reads(file)) tracked.noteEdit();
  }

  close(uri: string): void {
    this.buffers.delete(this.bufferAt(uri)?.file ?? '');
    this.refresh();
  }

  /** Forgets all that is known of the disk. */
  refresh(): void {
    this.planner = new Planner(this.settings, this.buffers);
    this.chosen.clear();
    for (const tracked of this.tracked.values()) tracked.forget();
  }

  /** Whether a change to this file or folder on the disk may matter. */
  dependsOn(uri: string): boolean {
    const file = this.fileOf(uri);
    if (isSourceName(file) || [...this.tracked.values()].some((tracked) => tracked.reads(file))) return true;
    // When a folder is moved, a client tells of that alone.
    if (this.planner.sources.some((source) => isWithin(file, source))) return true;
    const isSurveyed = (folder: string): boolean => path.relative(folder, file).split(path.sep).every(isSearched);
    return this.settings.folders.some(isSurveyed) && sourcesUnder(file).length > 0;
  }

  /** The document that a file is shown as part of: of several, the one in which it has the fewest problems. */
  async documentOf(file: string): Promise<Document> {
    const chosen = this.chosen.get(file);
    if (chosen) return this.track(chosen).current();
    const count = (document: Document): number =>
      document.problems.filter(({ position }) => document.sourceAt(position)?.file === file).length;
    const [best] = (await this.documentsOf([file])).sort((a, b) => count(a) - count(b));
    this.chosen.set(file, best.plan);
    return best;
  }

  /** The same, for its problems alone. */
  checked(file: string): Promise<Checked> {
    const chosen = this.chosen.get(file);
    return chosen ? this.track(chosen).checked() : this.documentOf(file);
  }

  /** Every document that any of the files is in. By default, all the workspace's. */
  async documentsOf(files = [...this.planner.sources, ...this.buffers.keys()]): Promise<Document[]> {
    const documents = new Set<Document>();
    for (const plan of files.flatMap((file) => this.planner.plansOf(file)))
      documents.add(await this.track(plan).current());
    return [...documents];
  }

  /** Those of the sources in its folders. */
  documentsBeside({ sources }: Document): Promise<Document[]> {
    const folders = new Set(sources.map(({ file }) => path.dirname(file)));
    return this.documentsOf(this.planner.sources.filter((file) => folders.has(path.dirname(file))));
  }

  /** Frees the documents that no open file is shown with. */
  tidy(): void {
    const wanted = new Set([...this.buffers.keys()].map((file) => this.chosen.get(file)?.id));
    for (const id of this.tracked.keys()) if (!wanted.has(id)) this.tracked.delete(id);
  }

  private track(plan: Plan): TrackedDocument {
    const tracked = this.tracked.get(plan.id) ?? new TrackedDocument(plan, this.buffers);
    this.tracked.set(plan.id, tracked);
    return tracked;
  }

  private fileOf(uri: string): string {
    const unsaved = `.unsaved-${Buffer.from(uri).toString('base64url').slice(-200)}`;
    return realPath(pathOf(uri) ?? path.resolve(this.settings.folders[0] ?? '', unsaved));
  }
}
