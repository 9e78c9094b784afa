import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import { METHODS, type MethodName } from '../../../src-shared/methods';
import type { RunSettings } from '../../../src-shared/run-settings';
import type { CampaignFlags, GoalFlags, OutFlags, ParameterFlags } from '../flags';
import { readVertices } from '../lists';
import { checkOut } from '../out-file';
import { presentRun } from '../run-view';
import { checkAndWarn, withRunner } from '../runner';
import { readScene } from '../scene';
import { goalOf, settingsOf, unusedFlags } from '../settings';
import { catchInterruptions } from '../terminal/interruption';
import { note } from '../terminal/output';

interface SolveFlags extends CampaignFlags, GoalFlags, ParameterFlags, OutFlags {
  method?: MethodName;
  startFrom?: string[];
  workspace?: string;
}

export default async function solve(path: string, flags: SolveFlags): Promise<void> {
  const settings = solveSettings(flags);
  await checkOut(flags, path);
  const scene = await readScene(path, flags);
  const startFrom: Vertex[][] = [];
  for (const list of flags.startFrom ?? []) {
    startFrom.push(await readVertices(list, scene.network.ids));
  }
  checkAndWarn(scene, settings);

  const { method, seconds, steps } = settings;
  const unused = unusedFlags(method, flags);
  if (unused.length > 0) note(`${method} does not use ${unused.join(' or ')}.`);
  if (METHODS[method].anytime && seconds === null && steps === null) {
    catchInterruptions();
    note('There is no --time or --steps. Press Ctrl-C to stop with the best list so far.');
  }
  const result = await withRunner(scene, flags, (run) => run(settings, startFrom));
  await presentRun(scene, result, flags);
}

function solveSettings(flags: SolveFlags): RunSettings {
  const limited = flags.time !== undefined || flags.steps !== undefined;
  const method = flags.method ?? (limited ? 'search' : 'greedy');
  if (flags.startFrom && method !== 'search') {
    const cure = flags.method ? 'Use --method search' : 'Add --time or --steps';
    throw new InputError(`--start-from seeds search, and the method is ${method}. ${cure}.`);
  }
  return settingsOf(method, goalOf(flags), flags);
}
