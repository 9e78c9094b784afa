import type { Command, Option } from 'commander';
import { workspaceFlag } from './flags';
import { flag } from './option-flags';

/** A command's code is imported when it runs, so that no command pays for another's libraries. */
type Loader = () => Promise<{ default: (...values: never[]) => unknown }>;

export const RUN = 'The number of the run, as `runs` lists it.';

export function storedIn(): Option {
  return workspaceFlag('The workspace that holds the runs.').makeOptionMandatory();
}

export function add(program: Command, name: string, load: Loader, options: Option[]): Command {
  const command = program.command(name);
  command.addOption(flag('--json', 'Print one JSON value.'));
  for (const option of options) command.addOption(option);
  return command.action(async (...values: unknown[]) => {
    await (await load()).default(...(values as never[]));
  });
}
