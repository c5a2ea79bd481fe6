// One document, followed from edit to edit.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isWithin } from '../../disk/paths.js';
import { revise, type Analysed } from '../../compiler/revision.js';
import type { Buffers } from './buffers.js';
import { Document, read, type Checked, type Plan, type Reading } from './document.js';
import { RecentCache } from './recent-cache.js';

export class TrackedDocument {
  private readonly cache = new RecentCache();
  /** Absent after a change. */
  private reading: Reading | undefined;
  /** From the last full analysis. */
  private last: Document | undefined;
  /** That analysis, with each edit since, for as long as they have all been of prose. */
  private revised: Analysed | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly buffers: Buffers,
  ) {}

  /** Whether it has read, or looked for, this file or one in this folder. */
  reads(file: string): boolean {
    if (!this.last) return true;
    const { reader } = this.last.inputs;
    return (
      [...reader.dependencies].some((dependency) => isWithin(file, reader.realPath(dependency))) ||
      [...reader.directories].some((folder) => reader.realPath(folder) === path.dirname(file))
    );
  }

  noteEdit(): void {
    this.reading = undefined;
  }

  forget(): void {
    this.reading = this.last = this.revised = undefined;
  }

  async current(): Promise<Document> {
    const reading = this.read();
    if (this.last?.inputs !== reading.inputs) {
      this.last = await Document.of(reading, this.buffers);
      this.revised = { segments: reading.inputs.segments, analysis: this.last.analysis };
    }
    return this.last;
  }

  /** Most keystrokes change only prose, and so no problem. The last analysis then still tells them, at half the cost. */
  async checked(): Promise<Checked> {
    const { last, revised } = this;
    const { inputs, request } = this.read();
    if (!last || !revised || request.extensions.some(({ transform }) => transform)) return this.current();
    if (revised.segments === inputs.segments) return last;
    const isAlike = isDeepStrictEqual(
      [inputs.map.layout, inputs.problems],
      [last.inputs.map.layout, last.inputs.problems],
    );
    const revision = isAlike && (await revise(revised, last.problems, inputs, request));
    if (!revision) return this.current();
    this.revised = { segments: inputs.segments, analysis: revision.analysis };
    return last;
  }

  private read(): Reading {
    if (!this.reading) this.cache.startAnalysis();
    return (this.reading ??= read(this.plan, this.buffers.overlay, this.cache));
  }
}
