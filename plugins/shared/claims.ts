// Which document owns each output path.
import type { OutputFile } from '../../src/index.js';
import { hashOf } from '../../src/runtime/hash.js';
import type { PlacedFile } from './output-paths.js';
import { withoutStack } from './user-error.js';

/** The paths that one document wants. Plain data, so that webpack can keep it with a cached module. */
export interface Claim {
  /** Names the document in an error. */
  readonly label: string;
  /** Two documents may share a path if they give it the same identity. */
  readonly paths: readonly (readonly [path: string, identity: string])[];
  /** The file, if this is an import. */
  readonly imported?: string;
  /** Two imports of one file may then differ by a tick of the clock, so the first to write a path stands for both. */
  readonly usesClock?: boolean;
}

/** Equal files, such as a theme's stylesheet, can be shared. Entry files can only be if they have the same sources. */
export function claimOf(label: string, sources: string, files: readonly OutputFile[], entries: Set<string>): Claim {
  return {
    label,
    paths: files.map((file) => [file.path, hashOf(file.contents) + (entries.has(file.path) ? sources : '')]),
  };
}

/** The paths taken so far in one build. */
export class Claims {
  readonly #owners = new Map<string, { claim: Claim; identity: string }>();

  /** Gives the paths that are new, or throws if one of them is taken for something else. */
  add(claim: Claim): Set<string> {
    const added = new Set<string>();
    for (const [file, identity] of claim.paths) {
      const owner = this.#owners.get(file);
      if (!owner) {
        this.#owners.set(file, { claim, identity });
        added.add(file);
      } else if (owner.identity !== identity) {
        const isSameFile = claim.imported !== undefined && claim.imported === owner.claim.imported;
        if (isSameFile && claim.usesClock) continue;
        const both = [owner.claim.label, claim.label].sort().join(' and ');
        const cure = isSameFile ? 'import it once with all the formats, or put [hash]' : 'put [name], [dir] or [hash]';
        throw withoutStack(new Error(`${both} both write ${file}\nhelp: ${cure} in \`outDir\``));
      }
    }
    return added;
  }

  /** The files of a document that no earlier one has brought. */
  filesToEmit({ claim, files }: { claim: Claim; files: readonly PlacedFile[] }): PlacedFile[] {
    const added = this.add(claim);
    return files.filter((file) => added.has(file.path));
  }
}
