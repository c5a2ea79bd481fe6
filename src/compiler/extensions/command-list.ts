import type { CommandInfo } from '../../syntax/commands/command.js';
import { BUILT_IN_COMMANDS } from '../../syntax/commands/registry.js';
import type { Command, Extension } from './extension.js';

export function commandsOf({ name: extension, commands = {} }: Extension): [CommandInfo, Command][] {
  return Object.entries(commands).map(([name, command]) => {
    const { args = 0, level = 'inline', help = '' } = command;
    return [{ name, args, level, help, extension }, command];
  });
}

/** The built-in commands that `extensions` have not replaced, then those that they add. */
export function listCommands(extensions: readonly Extension[] = []): CommandInfo[] {
  const added = extensions.flatMap(commandsOf).map(([info]) => info);
  const kept = BUILT_IN_COMMANDS.filter(({ name }) => !added.some((command) => command.name === name));
  return [...kept.map(({ name, args, level, help }) => ({ name, args, level, help })), ...added];
}
