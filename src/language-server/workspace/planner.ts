// Works out which documents a file is in: those that the options name, else those whose root files include it, else
// one made of the sources in its folder. A planner holds for as long as the files and their traits stay the same.
import path from 'node:path';
import type { CompileOptions } from '../../compiler/api.js';
import { compareNaturally } from '../../compiler/inputs/natural-order.js';
import { realPath } from '../../disk/links.js';
import { isWithin } from '../../disk/paths.js';
import type { Settings } from '../settings.js';
import type { Buffers } from './buffers.js';
import { filesOf, type Plan } from './document.js';
import { contentsOf, isSourceName, sourcesIn, sourcesUnder, traitsOf, type Traits } from './survey.js';

/** How far above a file its root is looked for, if no folder of the workspace holds it. */
const LEVELS_ABOVE = 2;

/** A source with all that it includes. */
interface Unit {
  readonly file: string;
  readonly files: readonly string[];
}

export class Planner {
  private readonly traits = new Map<string, Traits>();
  private readonly files = new Map<string, readonly string[]>();
  private readonly plans = new Map<string, readonly Plan[]>();
  private readonly named: readonly Plan[];
  private surveyed: readonly string[] | undefined;
  private outermost: readonly Unit[] | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly buffers: Buffers,
  ) {
    this.named = settings.documents.map((options, index) => ({ id: String(index), options, isGuessed: false }));
  }

  /** Those of the workspace, and those near an open file. */
  get sources(): readonly string[] {
    if (!this.surveyed) {
      const open = [...this.buffers.values()].filter(({ isOnDisk }) => isOnDisk).map(({ file }) => file);
      const near = [...new Set(open.flatMap((file) => this.foldersAbove(file)))].flatMap(sourcesIn);
      const found = [...this.settings.folders.flatMap(sourcesUnder), ...near].map(realPath);
      this.surveyed = [...new Set([...found, ...open.filter(isSourceName)])].sort(compareNaturally);
    }
    return this.surveyed;
  }

  traitsOf(file: string): Traits {
    const traits = this.traits.get(file) ?? traitsOf(this.buffers.get(file)?.text ?? contentsOf(file));
    this.traits.set(file, traits);
    return traits;
  }

  /** At least one. */
  plansOf(file: string): readonly Plan[] {
    const plans = this.plans.get(file) ?? this.findPlans(file);
    this.plans.set(file, plans);
    return plans;
  }

  private findPlans(file: string): Plan[] {
    if (this.buffers.get(file)?.isOnDisk === false) return [this.planFor([file], false)];
    const named = this.named.filter((plan) => this.filesOf(plan).includes(file));
    if (named.length > 0) return named;
    const roots = this.roots.filter(({ files }) => files.includes(file));
    const units = roots.length > 0 ? roots : [{ file, files: [file] }];
    return units.flatMap((unit) => this.plansAround(unit, roots.length > 0));
  }

  /** Two titles mean two documents. What has no title may belong to any that has one. */
  private plansAround(unit: Unit, isRoot: boolean): Plan[] {
    const alone = [this.planFor([unit.file], false)];
    if (isRoot && this.hasTitle(unit)) return alone;
    const others = this.unitsIn(path.dirname(unit.file)).filter(({ file }) => file !== unit.file);
    const titled = others.filter((other) => this.hasTitle(other));
    // Roots that share files, or that each have a title, are versions of a document rather than parts of one.
    const isPart = !isRoot || titled.some(({ files }) => files.length === 1);
    if (!isPart) return alone;
    const untitled = others.filter((other) => !this.hasTitle(other));
    const heads = this.hasTitle(unit) || titled.length === 0 ? [[]] : titled.map((head) => [head]);
    return heads.map((head) => {
      const members = withoutOverlap([unit, ...head, ...untitled]).sort((a, b) => compareNaturally(a.file, b.file));
      return this.planFor(this.macrosFirst(members), members.length > 1);
    });
  }

  /** The sources that include others, and that none includes. Of a cycle, the first. */
  private get roots(): readonly Unit[] {
    if (!this.outermost) {
      const units = this.sources
        .filter((file) => this.traitsOf(file).includes.length > 0)
        .map((file) => ({ file, files: this.filesOf(this.planFor([file], false)) }));
      const isInside = (inner: Unit, outer: Unit): boolean =>
        outer.files.includes(inner.file) &&
        (!inner.files.includes(outer.file) || units.indexOf(outer) < units.indexOf(inner));
      this.outermost = units.filter((unit) => !units.some((other) => isInside(unit, other)));
    }
    return this.outermost;
  }

  /** Each source of the folder, or else the roots that include it. */
  private unitsIn(folder: string): Unit[] {
    const units = this.sources
      .filter((file) => path.dirname(file) === folder)
      .flatMap((file) => {
        const roots = this.roots.filter(({ files }) => files.includes(file));
        return roots.length > 0 ? roots : [{ file, files: [file] }];
      });
    return [...new Set(units)];
  }

  private hasTitle({ files }: Unit): boolean {
    return files.some((file) => this.traitsOf(file).hasTitle);
  }

  /** A macro must be defined before it is used, even by another file that defines some. */
  private macrosFirst(units: readonly Unit[]): string[] {
    const all = ({ files }: Unit, trait: 'macros' | 'uses'): string[] =>
      files.flatMap((file) => this.traitsOf(file)[trait]);
    const defining = units.filter((unit) => all(unit, 'macros').length > 0);
    const ordered: Unit[] = [];
    const seen = new Set<Unit>();
    const visit = (unit: Unit): void => {
      if (seen.has(unit)) return;
      seen.add(unit);
      const needed = all(unit, 'uses').filter((name) => !all(unit, 'macros').includes(name));
      for (const other of defining) if (all(other, 'macros').some((name) => needed.includes(name))) visit(other);
      ordered.push(unit);
    };
    [...defining, ...units].forEach(visit);
    return ordered.map(({ file }) => file);
  }

  private planFor(inputs: readonly string[], isGuessed: boolean): Plan {
    const cwd = this.folderOf(inputs[0]) ?? path.dirname(inputs[0]);
    const options: CompileOptions = { ...this.settings.shared, inputs, cwd };
    return { id: JSON.stringify(inputs), options, isGuessed };
  }

  private filesOf(plan: Plan): readonly string[] {
    const files = this.files.get(plan.id) ?? filesOf(plan, this.buffers);
    this.files.set(plan.id, files);
    return files;
  }

  private folderOf(file: string): string | undefined {
    return this.settings.folders.find((folder) => isWithin(folder, file));
  }

  private foldersAbove(file: string): string[] {
    const top = this.folderOf(file) ?? path.resolve(file, '../'.repeat(LEVELS_ABOVE + 1));
    const folders = [path.dirname(file)];
    while (folders[0] !== top && isWithin(top, folders[0])) folders.unshift(path.dirname(folders[0]));
    return folders;
  }
}

/** Leaves out each unit that has a file of an earlier one. */
function withoutOverlap(units: readonly Unit[]): Unit[] {
  const taken = new Set<string>();
  return units.filter(({ files }) => {
    if (files.some((file) => taken.has(file))) return false;
    for (const file of files) taken.add(file);
    return true;
  });
}
