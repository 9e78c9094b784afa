/** Drives a method in slices, and lets no list out without a full peel. */
import type { Vertex } from '../../src-shared/graph';
import type { MethodName } from '../../src-shared/methods';
import type { Ending, RunSettings } from '../../src-shared/run-settings';
import type { Solution } from '../../src-shared/solution';
import type { AnchorList, MethodRun, Work } from './method';
import { METHOD_LOADERS } from './methods';
import { toInstance, type Instance, type Problem, type Worth } from './problem';
import { scoreInUnits, verifiedSolution } from './scoring';
import { Selection } from './selection';
import { decodeSnapshot, encodeSnapshot } from './snapshot';

export { SnapshotError } from './snapshot';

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
    threadEntry: options.threadEntry ?? null,
  });
  return new Solver(instance, settings.method, run);
}

export class Solver {
  private readonly work: Work<Ending>;
  private waitingFor: Promise<void> | null = null;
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

  /** Works for about this long, and at least one step. One peel is never cut short. */
  async advance(milliseconds: number): Promise<Slice> {
    const deadline = performance.now() + milliseconds;
    while (this.ending === null) {
      if (this.waitingFor && !(await settlesBy(this.waitingFor, deadline))) break;
      const step = this.work.next();
      this.waitingFor = step.done ? null : (step.value ?? null);
      if (step.done) this.ending = step.value;
      // Greedy's list is reported by itself, before anything improves on it.
      if (performance.now() >= deadline || (!this.baseline && this.run.progress().baseline)) break;
    }

    const { phase, fraction, steps = 0, remark = null, baseline } = this.run.progress();
    const list = this.run.list();
    let improvement: Solution | null = null;
    if (baseline && list !== this.improved?.list) {
      improvement = this.solutionOf(list);
      this.improved = { list, solution: improvement };
      this.baseline ??= this.worthOf(baseline);
    }
    const { ending } = this;
    return {
      ending,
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
    return list === this.improved?.list ? this.improved.solution : this.solutionOf(list);
  }

  snapshot(): Uint8Array {
    return encodeSnapshot(this.method, this.run.snapshot());
  }

  async close(): Promise<void> {
    await this.run.close?.();
  }

  private solutionOf({ anchors, curve }: AnchorList): Solution {
    const known = curve ?? (anchors.length > 0 ? new Selection(this.instance, anchors).curve : []);
    return verifiedSolution(this.instance, anchors, known);
  }

  private worthOf(anchors: readonly Vertex[]): Worth {
    const { gain, cost } = scoreInUnits(this.instance, anchors);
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
