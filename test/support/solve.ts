import { openSolver, type SolverOptions } from '../../src-main/engine/solver';
import type { MethodName } from '../../src-shared/methods';
import { DEFAULT_SETTINGS, type RunSettings } from '../../src-shared/run-settings';
import type { Solution } from '../../src-shared/solution';
import type { PosedProblem } from './graphs';

interface Options extends SolverOptions {
  settings?: Partial<RunSettings>;
  /** Close the solver and go on from its snapshot after this many yields, then twice as many, and so on. */
  interruptAfter?: number;
}

/** Runs a method to its end. */
export async function solve(problem: PosedProblem, method: MethodName, options: Options = {}) {
  const settings = { ...DEFAULT_SETTINGS, method, goal: problem.goal, ...options.settings };
  const improvements: Solution[] = [];
  let solver = await openSolver(problem, settings, options);
  let patience = options.interruptAfter ?? Infinity;
  for (let slices = 1; ; slices++) {
    const slice = await solver.advance(patience === Infinity ? 50 : 0);
    if (slice.greedyList) improvements.push(slice.greedyList);
    if (slice.improvement) improvements.push(slice.improvement);
    if (slice.ending) {
      await solver.close();
      return { ...slice, ...solver.best(), improvements, snapshot: solver.snapshot() };
    }
    if (slices < patience) continue;
    const snapshot = solver.snapshot();
    await solver.close();
    solver = await openSolver(problem, settings, { snapshot, threadEntry: options.threadEntry });
    slices = 0;
    patience *= 2;
  }
}
