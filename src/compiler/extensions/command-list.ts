import { BUILT_IN_COMMANDS, type CommandInfo } from '../../syntax/commands.js';
import type { Command, Extension } from './extension.js';

export function commandsOf({ name: extension, commands = {} }: Extension): [CommandInfo, Command][] {
  return Object.entries(commands).map(([name, command]) => {
    const { args = 0, level = 'inline', help = '' } = command;
    return [{ name, args, level, help, extension }, command];
  });
}

/** The built-in commands, then those that `extensions` add. */
export function listCommands(extensions: readonly Extension[] = []): CommandInfo[] {
  return [...BUILT_IN_COMMANDS, ...extensions.flatMap(commandsOf).map(([info]) => info)].map((info) => ({ ...info }));
}
