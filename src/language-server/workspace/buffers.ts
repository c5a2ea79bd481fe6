// The files that the editor has open.
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { realPath } from '../../disk/links.js';
import { isWithin } from '../../disk/paths.js';

export interface OpenFile {
  readonly uri: string;
  /** With links followed. One that has no place on the disk gets a made-up name. */
  readonly file: string;
  readonly isOnDisk: boolean;
  readonly version: number;
  readonly text: string;
}

/** By `file`. */
export class Buffers extends Map<string, OpenFile> {
  private readonly folders: readonly (readonly [real: string, shown: string])[];

  /** @param folders The workspace's, as the editor names them. */
  constructor(folders: readonly string[]) {
    super();
    this.folders = folders.map((folder) => [realPath(folder), folder]);
  }

  get overlay(): Map<string, string> {
    return new Map([...this].map(([file, { text }]) => [file, text]));
  }

  /** An editor takes two names of one file for two files, so this is the name that it has, or would have. */
  uriOf(file: string): string {
    const [real, shown] = this.folders.find(([folder]) => isWithin(folder, file)) ?? [];
    return (
      this.get(file)?.uri ?? pathToFileURL(real && shown ? path.join(shown, path.relative(real, file)) : file).href
    );
  }
}

export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
