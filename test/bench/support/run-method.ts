import { availableParallelism } from 'node:os';
import { openSolver } from '../../../src-main/engine/solver';
import type { MethodName } from '../../../src-shared/methods';
import { DEFAULT_SETTINGS, type RunSettings } from '../../../src-shared/run-settings';
import { range, type PosedProblem } from '../../support/graphs';
import { THREAD_ENTRY } from './graph-files';
import { median } from './report';

export interface Moment {
  seconds: number;
  gain: number;
  size: number;
}

interface Limits extends Partial<RunSettings> {
  /** Ends the run early. */
  until?: (improvement: Moment) => boolean;
}

const SLICE_MILLISECONDS = 20;

/** Runs a method in this process, on a graph that is loaded. The solver scores every list by a full peel. */
export async function runMethod(
  problem: PosedProblem,
  method: MethodName,
  { until, ...limits }: Limits = {},
) {
  const settings = {
    ...DEFAULT_SETTINGS,
    method,
    goal: problem.goal,
    threads: availableParallelism(),
    ...limits,
  };
  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  const solver = await openSolver(problem, settings, { threadEntry: THREAD_ENTRY });
  const improvements: Moment[] = [];
  /** When the list first had each length. */
  const growth = new Map<number, number>();
  for (;;) {
    const slice = await solver.advance(SLICE_MILLISECONDS);
    const { improvement, ending, anchors, steps, moves, restarts } = slice;
    const seconds = elapsed();
    if (anchors > 0 && !growth.has(anchors)) growth.set(anchors, seconds);
    if (improvement)
      improvements.push({ seconds, gain: improvement.gain, size: improvement.anchors.length });
    const enough = improvement && until?.(improvements.at(-1)!);
    if (ending || enough || seconds >= (settings.seconds ?? Infinity)) {
      await solver.close();
      return { ...solver.best(), ending, seconds, steps, moves, restarts, improvements, growth };
    }
  }
}

export type Ran = Awaited<ReturnType<typeof runMethod>>;

export function bestBy({ improvements }: Ran, seconds: number) {
  return (
    improvements.findLast((moment) => moment.seconds <= seconds) ?? {
      seconds,
      gain: 0,
      size: Infinity,
    }
  );
}

export function medianGainBy(runs: readonly Ran[], seconds: number) {
  return median(runs.map((run) => bestBy(run, seconds).gain));
}

/** One search after another, with seeds from 1. */
export async function searchWithSeeds(problem: PosedProblem, count: number, limits: Limits) {
  const runs: Ran[] = [];
  for (const index of range(count))
    runs.push(await runMethod(problem, 'search', { seed: index + 1, ...limits }));
  return runs;
}
