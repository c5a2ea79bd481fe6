// What passes between Jest's process and the one that compiles.
import type { PortableOptions } from '../shared/portable.js';

export interface Job {
  readonly file: string;
  readonly project: string;
  readonly options: PortableOptions;
}

export interface Answer {
  /** A function's body, which returns the module's default export. */
  readonly body?: string;
  readonly error?: string;
  readonly dependencies: readonly string[];
}
