import type { Vertex } from '../../../src-shared/graph';
import { METHODS, type MethodName } from '../../../src-shared/methods';
import type { GivenParameters } from '../../../src-shared/run-settings';
import { prepareRun } from '../../campaign/runs/prepare-run';
import { readProblem, type ProblemFlags } from '../file-problem';
import type { GoalFlags, OutFlags } from '../flags';
import { readVertices } from '../lists';
import { checkColumns, checkOut } from '../out-file';
import { goalOf, runSettingsOf, unusedFlags } from '../run-settings';
import { presentRun } from '../run-view';
import { warnOf, withRunner } from '../runner';
import { catchInterruptions } from '../terminal/interruption';
import { note } from '../terminal/output';

interface SolveFlags extends ProblemFlags, GoalFlags, GivenParameters, OutFlags {
  method?: MethodName;
  startFrom?: string[];
}

export default async function solve(paths: string[], flags: SolveFlags): Promise<void> {
  const limited = flags.seconds !== undefined || flags.steps !== undefined;
  const method = flags.method ?? (limited ? 'search' : 'greedy');
  const goal = goalOf(flags);
  await checkOut(flags, paths);
  const problem = await readProblem(paths, flags);
  await checkColumns(problem, flags);
  const startFrom: Vertex[][] = [];
  for (const list of flags.startFrom ?? []) {
    startFrom.push(await readVertices(list, problem.members, flags));
  }
  const settings = runSettingsOf(method, goal, flags, problem.plan);
  const prepared = prepareRun(problem, settings, { startFrom });
  warnOf(prepared);

  const { seconds, steps } = settings;
  const unused = unusedFlags(method, flags, problem.plan);
  if (unused.length > 0) note(`${method} does not use ${unused.join(' or ')}.`);
  if (METHODS[method].anytime && seconds === null && steps === null) {
    catchInterruptions();
    note('There is no --time or --steps. Press Ctrl-C to stop with the best list so far.');
  }
  const result = await withRunner(problem, flags, (run) => run(prepared));
  await presentRun(problem, result, flags);
}
