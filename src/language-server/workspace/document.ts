// One document, analysed as the buffers and the disk stood at one moment.
import { analyse, type Analysis } from '../../compiler/analysis.js';
import type { CompileOptions } from '../../compiler/api.js';
import type { Cache } from '../../compiler/cache/cache.js';
import { listCommands } from '../../compiler/extensions/command-list.js';
import { Inputs } from '../../compiler/inputs/load.js';
import { toRequest, type CompileRequest } from '../../compiler/request.js';
import type { Position, Problem } from '../../diagnostics/problem.js';
import { readSettings } from '../../document/settings/read.js';
import type { SettingGroup } from '../../document/settings/setting.js';
import type { CommandInfo } from '../../syntax/commands/command.js';
import { isHalibutCommand } from '../../syntax/commands/registry.js';
import type { Buffers } from './buffers.js';
import { Source } from './source.js';

/** How to read a document. */
export interface Plan {
  /** The same for equal plans. */
  readonly id: string;
  readonly options: CompileOptions;
  /** Set if nothing lists its files, so that some may not belong, and their order is unknown. */
  readonly isGuessed: boolean;
}

/** A document's files, read and parsed. */
export interface Reading {
  readonly plan: Plan;
  readonly request: CompileRequest;
  readonly inputs: Inputs;
}

/** All that diagnostics need. */
export type Checked = Pick<Document, 'plan' | 'inputs' | 'problems' | 'sourceAt'>;

export function read(plan: Plan, overlay: ReadonlyMap<string, string>, cache?: Cache): Reading {
  const request = toRequest({ ...plan.options, overlay });
  return { plan, request, inputs: new Inputs(request, cache) };
}

/** The files that a document parses, in order and with links followed. */
export function filesOf(plan: Plan, buffers: Buffers): string[] {
  const { segments, map, reader } = read(plan, buffers.overlay).inputs;
  return [...new Set(segments.map(({ base }) => reader.realPath(map.fileAt(base)?.path ?? '')))];
}

export class Document {
  /** In reading order. A file that is included twice is there twice. */
  readonly sources: readonly Source[];
  readonly settingGroups: readonly SettingGroup[];
  readonly commands: readonly CommandInfo[];
  /** All but those that only rendering would find. */
  readonly problems: readonly Problem[];
  private readonly byBase = new Map<Position | undefined, Source>();

  static async of({ plan, request, inputs }: Reading, buffers: Buffers): Promise<Document> {
    return new Document(plan, request, inputs, await analyse(inputs, request), buffers);
  }

  private constructor(
    readonly plan: Plan,
    private readonly request: CompileRequest,
    readonly inputs: Inputs,
    readonly analysis: Analysis,
    private readonly buffers: Buffers,
  ) {
    for (const base of new Set(inputs.segments.map((segment) => segment.base))) {
      const { path = '', source } = inputs.map.fileAt(base) ?? {};
      const file = inputs.reader.realPath(path);
      const markLength = buffers.get(file)?.text.startsWith('\ufeff') ? 1 : 0;
      this.byBase.set(base, new Source(path, file, buffers.uriOf(file), source?.text ?? '', base, markLength));
    }
    this.sources = [...this.byBase.values()];
    this.commands = listCommands(request.extensions);

    const formatGroups = new Set([...request.knownFormats.values()].map(({ settings }) => settings));
    this.settingGroups = [...new Set(request.settingGroups)];
    const problems = inputs.problems.concat(analysis.summary.problems);
    const { directives } = analysis.resolved.document;
    for (const group of formatGroups) {
      readSettings(group, directives, (problem) => problems.push(problem), { claimed: request.claimedSettings });
    }
    this.problems = plan.isGuessed ? problems.filter((problem) => !this.mayComeFromGuess(problem)) : problems;
  }

  /** As it would be with these texts, by file. The time is the same, since a document may show it. */
  withTexts(texts: ReadonlyMap<string, string>): Promise<Document> {
    const request = { ...this.request, overlay: new Map([...this.request.overlay, ...texts]) };
    return Document.of({ plan: this.plan, request, inputs: new Inputs(request, undefined) }, this.buffers);
  }

  sourceOf(file: string): Source | undefined {
    return this.sources.find((source) => source.file === file);
  }

  sourceAt(position: Position): Source | undefined {
    return this.byBase.get(this.inputs.map.fileAt(position)?.base);
  }

  /** Whether the name is that of a macro or an extension's command, which wins over any that we add to Halibut's. */
  isReplaced(name: string): boolean {
    if (isHalibutCommand(name)) return false;
    return this.inputs.macros.has(name) || this.commands.some((command) => command.extension && command.name === name);
  }

  /** False if they depend on an order of files that is only a guess. */
  get hasTrueNumbers(): boolean {
    if (!this.plan.isGuessed) return true;
    const { sections } = this.analysis.resolved.document;
    return this.sourceAt(sections.at(0)?.position ?? 0) === this.sourceAt(sections.at(-1)?.position ?? 0);
  }

  /** Whether the problem might go with another choice or order of the files. */
  private mayComeFromGuess({ code, position, notes = [] }: Problem): boolean {
    const isElsewhere = (other: { position: Position }): boolean =>
      other.position >= 0 && this.sourceAt(other.position) !== this.sourceAt(position);
    if (code !== 'skipped-heading-level') return code.startsWith('duplicate-') && notes.some(isElsewhere);
    // Another file may open the levels above this one's first heading.
    const { sections } = this.analysis.resolved.document;
    const at = sections.findIndex((section) => section.position === position);
    return at < 1 || isElsewhere(sections[at - 1]) || sections[at].depth <= sections[at - 1].depth + 1;
  }
}
