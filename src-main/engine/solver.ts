/** Drives a method in slices, and lets no list out without a full peel. */
import { isDeepStrictEqual } from 'node:util';
import type { Vertex } from '../../src-shared/graph';
import type { MethodName } from '../../src-shared/methods';
import type { Ending, RunSettings } from '../../src-shared/run-settings';
import type { Solution } from '../../src-shared/solution';
import { finish, type Work } from './basics/work';
import { scoreInUnits, verifiedSolution } from './cores/scoring';
import { Selection } from './cores/selection';
import { METHOD_LOADERS } from './methods';
import type { AnchorList, MethodRun } from './methods/method';
import { toInstance, type Instance, type Problem, type Worth } from './problem/problem';
import { decodeSnapshot, encodeSnapshot } from './problem/snapshot';

export { SnapshotError } from './problem/snapshot';

export interface SolverOptions {
  readonly snapshot?: Uint8Array;
  /** Earlier lists for `search` to start from. They are in the snapshot from then on. */
  readonly startFrom?: readonly (readonly Vertex[])[];
  /** The built `thread-entry.ts`. Without it all work is done on one thread, with the same results. */
  readonly threadEntry?: string;
}

export interface Slice {
  readonly ending: Ending | null;
  /** An anytime method's new best list. The first is greedy's, or on resuming the snapshot's best. */
  readonly improvement: Solution | null;
  /** Greedy's result, once an anytime method has it. */
  readonly baseline: Worth | null;
  readonly phase: string;
  readonly fraction: number | null;
  readonly steps: number;
  readonly anchors: number;
  readonly remark: string | null;
}

/** Throws `SnapshotError` if the snapshot is damaged. */
export async function openSolver(
  problem: Problem,
  settings: RunSettings,
  options: SolverOptions = {},
): Promise<Solver> {
  const instance = toInstance(problem, problem.goal);
  const method = await METHOD_LOADERS[settings.method]();
  const run = method({
    instance,
    settings,
    saved: options.snapshot ? decodeSnapshot(options.snapshot, settings.method, instance) : null,
    startFrom: options.startFrom ?? [],
    threads: { count: settings.threads, entry: options.threadEntry ?? null },
  });
  return new Solver(instance, settings.method, run);
}

/** A list is checked within the slice that found it, unless that takes this much longer. */
const CHECK_MILLISECONDS = 400;

export class Solver {
  private readonly work: Work<Ending>;
  private waitingFor: Promise<void> | null = null;
  /** While a new list is being checked, the method waits. */
  private check: Work<Solution> | null = null;
  private ending: Ending | null = null;
  private baseline: Worth | null = null;
  private improved: { list: AnchorList; solution: Solution } | null = null;

  constructor(
    private readonly instance: Instance,
    private readonly method: MethodName,
    private readonly run: MethodRun,
  ) {
    this.work = run.work();
  }

  /** Works for about this long, and at least one step. */
  async advance(milliseconds: number): Promise<Slice> {
    if (!this.check) await this.workUntil(performance.now() + milliseconds);
    const { phase, fraction, steps = 0, remark = null, baseline } = this.run.progress();
    const list = this.run.list();
    if (baseline && list !== this.improved?.list) this.check ??= this.checking(list, baseline);
    const improvement = this.checkUntil(performance.now() + CHECK_MILLISECONDS);
    return {
      ending: this.check ? null : this.ending,
      improvement,
      baseline: this.baseline,
      phase,
      fraction,
      steps,
      anchors: list.anchors.length,
      remark,
    };
  }

  best(): Solution {
    const list = this.run.list();
    return list === this.improved?.list ? this.improved.solution : finish(this.solutionOf(list));
  }

  snapshot(): Uint8Array {
    return encodeSnapshot(this.method, this.instance.graph, this.run.snapshot());
  }

  async close(): Promise<void> {
    await this.run.close?.();
  }

  private async workUntil(deadline: number): Promise<void> {
    while (this.ending === null) {
      if (this.waitingFor && !(await settlesBy(this.waitingFor, deadline))) return;
      const step = this.work.next();
      this.waitingFor = step.done ? null : (step.value ?? null);
      if (step.done) this.ending = step.value;
      // Greedy's list is reported by itself, before anything improves on it.
      if (performance.now() >= deadline || (!this.baseline && this.run.progress().baseline)) return;
    }
  }

  private checkUntil(deadline: number): Solution | null {
    if (!this.check) return null;
    let step = this.check.next();
    while (!step.done && performance.now() < deadline) step = this.check.next();
    if (!step.done) return null;
    this.check = null;
    return step.value;
  }

  private *checking(list: AnchorList, baseline: readonly Vertex[]): Work<Solution> {
    const solution = yield* this.solutionOf(list);
    this.baseline ??= isDeepStrictEqual(solution.anchors, baseline)
      ? { gain: solution.gain, cost: solution.cost }
      : yield* this.worthOf(baseline);
    this.improved = { list, solution };
    return solution;
  }

  private *solutionOf({ anchors, curve }: AnchorList): Work<Solution> {
    curve ??= anchors.length > 0 ? (yield* Selection.build(this.instance, anchors)).curve : [];
    return yield* verifiedSolution(this.instance, anchors, curve);
  }

  private *worthOf(anchors: readonly Vertex[]): Work<Worth> {
    const { gain, cost } = yield* scoreInUnits(this.instance, anchors);
    return { gain: gain / this.instance.unitsPerValue, cost: cost / this.instance.unitsPerCost };
  }
}

async function settlesBy(promise: Promise<void>, deadline: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, Math.min(deadline - performance.now(), 2 ** 30), false);
  });
  try {
    return await Promise.race([promise.then(() => true), timeUp]);
  } finally {
    clearTimeout(timer);
  }
}
