import { METHODS } from '../../src-shared/methods';
import type { Solution } from '../../src-shared/solution';
import { beginsWithGreedy } from '../../src-shared/yardsticks';
import type { PreparedRun } from '../campaign/runs/prepare-run';
import { improvementOf, type Improvement } from '../jobs/run/run-control';
import { executeRun } from '../jobs/run/run-job';
import { unstoredRecord } from '../jobs/run/run-record';
import type { FileProblem } from './file-problem';
import { catchInterruptions } from './terminal/interruption';
import { note } from './terminal/output';
import { terminalControl, type Runner, type RunnerFlags } from './work';

export function warnOf({ warning }: PreparedRun): void {
  if (warning === null) return;
  // The warning may offer Ctrl-C, which then has to work.
  catchInterruptions();
  note(warning);
}

/** Opens or creates the workspace, if there is one: call it only once the input is known to be good. */
export async function withRunner<Result>(
  problem: FileProblem,
  flags: RunnerFlags,
  use: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  const { workspace } = flags;
  if (workspace === undefined) return use(unstoredRunner(problem));
  const { storedRunner } = await import('./stored-runs');
  const { withWorkspace } = await import('./with-workspace');
  return withWorkspace(
    workspace,
    async (opened) => use(await storedRunner(opened, problem, flags)),
    { create: true },
  );
}

function unstoredRunner(problem: FileProblem): Runner {
  return async ({ settings, startFrom }) => {
    const improvements: Improvement[] = [];
    const control = terminalControl(settings);
    let first: Solution | undefined;
    control.onImprovement = (found, list) => {
      improvements.push(found);
      first ??= list;
    };
    const result = await executeRun(
      problem,
      settings,
      control,
      unstoredRecord(settings, startFrom),
    );
    // As in a workspace, a search that ends before greedy has its one list among the improvements.
    const { solution, seconds } = result;
    if (METHODS[settings.method].anytime && !first)
      improvements.push(improvementOf({ ...solution, seconds, size: solution.anchors.length }));
    const hasGreedy = beginsWithGreedy({ ...result, settings, plan: problem.plan });
    const greedy = hasGreedy ? (first ?? result.solution) : null;
    return {
      ...result,
      run: null,
      settings,
      improvements,
      greedy,
      barred: problem.barred?.quiet ? problem.barred : null,
      answers: new Map(),
    };
  };
}
