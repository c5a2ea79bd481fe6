import { PLUGIN_NAME } from './schema.js';
import { withoutStack } from './user-error.js';

export function tooOld(tool: string, needed: string, found: string): Error {
  return withoutStack(new Error(`${PLUGIN_NAME} needs ${tool} ${needed} or later, and this is ${found}`));
}

export function isBefore(version: string, other: string): boolean {
  const [[major, minor], [otherMajor, otherMinor]] = [version, other].map((each) => each.split('.').map(Number));
  return major < otherMajor || (major === otherMajor && minor < otherMinor);
}
