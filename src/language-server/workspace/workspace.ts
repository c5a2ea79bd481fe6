// The open files and their documents. A document is analysed when it is first asked for after a change.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isWithin } from '../../compiler/inputs/within.js';
import type { Settings } from '../settings.js';
import { pathOf, realPathOf, type Buffers, type OpenFile } from './buffers.js';
import { Document, type Plan } from './document.js';
import { Planner } from './planner.js';
import { RecentCache } from './recent-cache.js';
import { isSourceName, traitsOf } from './survey.js';

interface Analysed {
  readonly cache: RecentCache;
  document?: Document;
}

/** Its methods must not overlap in time. */
export class Workspace {
  private readonly analysed = new Map<string, Analysed>();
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
    for (const entry of this.analysed.values())
      if (entry.document && reads(entry.document, file)) delete entry.document;
  }

  close(uri: string): void {
    this.buffers.delete(this.bufferAt(uri)?.file ?? '');
    this.refresh();
  }

  /** Forgets all that is known of the disk. */
  refresh(): void {
    this.planner = new Planner(this.settings, this.buffers);
    this.chosen.clear();
    for (const entry of this.analysed.values()) delete entry.document;
  }

  /** Whether a change to this file or folder on the disk may matter. */
  dependsOn(uri: string): boolean {
    const file = this.fileOf(uri);
    return isSourceName(file) || [...this.analysed.values()].some(({ document }) => !document || reads(document, file));
  }

  /** The document that a file is shown as part of: of several, the one in which it has the fewest problems. */
  async documentOf(file: string): Promise<Document> {
    const chosen = this.chosen.get(file);
    if (chosen) return this.analyse(chosen);
    const count = (document: Document): number =>
      document.problems.filter(({ position }) => document.sourceAt(position)?.file === file).length;
    const [best] = (await this.documentsOf([file])).sort((a, b) => count(a) - count(b));
    this.chosen.set(file, best.plan);
    return best;
  }

  /** Every document that any of the files is in. By default, all the workspace's. */
  async documentsOf(files = [...this.planner.sources, ...this.buffers.keys()]): Promise<Document[]> {
    const documents = new Set<Document>();
    for (const plan of files.flatMap((file) => this.planner.plansOf(file))) documents.add(await this.analyse(plan));
    return [...documents];
  }

  /** Frees the documents that no open file is shown with. */
  tidy(): void {
    const wanted = new Set([...this.buffers.keys()].map((file) => this.chosen.get(file)?.id));
    for (const id of this.analysed.keys()) if (!wanted.has(id)) this.analysed.delete(id);
  }

  private async analyse(plan: Plan): Promise<Document> {
    const entry = this.analysed.get(plan.id) ?? { cache: new RecentCache() };
    this.analysed.set(plan.id, entry);
    if (entry.document) return entry.document;
    entry.cache.startAnalysis();
    return (entry.document = await Document.of(plan, this.buffers, entry.cache));
  }

  private fileOf(uri: string): string {
    const unsaved = `.unsaved-${Buffer.from(uri).toString('base64url').slice(-200)}`;
    return realPathOf(pathOf(uri) ?? path.resolve(this.settings.folders[0] ?? '', unsaved));
  }
}

/** Whether it has read, or looked for, this file or one in this folder. */
function reads({ inputs: { reader } }: Document, file: string): boolean {
  return (
    [...reader.dependencies].some((dependency) => isWithin(file, reader.realPath(dependency))) ||
    [...reader.directories].some((folder) => reader.realPath(folder) === path.dirname(file))
  );
}
