/** The lists that take no account of chance, and that planning must not fall behind: plain greedy's, and the simple rules'. */
import type { Vertex } from '../../../src-shared/graph';
import type { Acceptance, TestSet } from '../analysis/acceptance';
import { openThreadPool, type TaskRunner, type ThreadPool, type Threads } from '../basics/threads';
import type { Work } from '../basics/work';
import { EDGES_FOR_THREADS } from '../cores/over-scenarios';
import { Selection } from '../cores/selection';
import type { UncertainProblem } from '../problem/problem';
import { greedy } from './greedy';
import type { MethodInput } from './method';
import { quickListOf } from './parts/quick-list';
import { ruleList, ruleLists } from './rules';

type List = readonly Vertex[];

export interface YardsticksJob extends Pick<MethodInput<UncertainProblem>, 'problem' | 'settings'> {
  readonly kind: 'yardsticks';
}

export class Yardsticks {
  private pool: ThreadPool<number, List[]> | null = null;
  private last: { budget: number; lists: List[] } | null = null;

  constructor(
    private readonly input: MethodInput<UncertainProblem>,
    private readonly acceptance: Acceptance,
  ) {}

  /** Where members leave, the rule is quicker than a guess at today's gains, and far better. */
  *quickList(): Work<List> {
    const { problem } = this.input;
    const atRisk = problem.goal.kind === 'budget' ? yield* ruleList(problem, 'at-risk') : null;
    return atRisk ?? (yield* quickListOf(yield* Selection.build(problem, problem.keep))).anchors;
  }

  /** Has a spare thread make them for this budget, while this one chooses. */
  prepare(budget: number): void {
    const { problem, settings, threads } = this.input;
    const isWorthIt = threads.count > 1 && problem.graph.edgeCount >= EDGES_FOR_THREADS;
    if (!isWorthIt || this.pool || this.last?.budget === budget) return;
    const job: YardsticksJob = { kind: 'yardsticks', problem, settings };
    this.pool = openThreadPool({ ...threads, count: 1 }, job, () => yardstickMaker(job));
    this.pool.assign(budget);
  }

  close(): void {
    this.pool?.close();
    this.pool = null;
  }

  /** The best of them for a budget in units, if it gains more than `list`. */
  *betterThan(list: List, budget: number, testSet: TestSet): Work<List | null> {
    if (this.last?.budget !== budget) {
      const making = this.pool?.resultOf(budget) ?? yardstickMaker(this.input)(budget);
      this.last = { budget, lists: yield* making };
      this.close();
    }
    const lists = [list, ...this.last.lists];
    const leader = yield* this.acceptance.leaderOf(lists, testSet);
    return leader === 0 ? null : lists[leader];
  }
}

/** Makes the lists for a budget in units. */
export function yardstickMaker({
  problem: whole,
  settings,
  threads = { count: 1, entry: null },
}: Omit<YardsticksJob, 'kind'> & { threads?: Threads }): TaskRunner<number, List[]> {
  return function* (budget: number): Work<List[]> {
    const problem = { ...whole, goal: { kind: 'budget', amount: budget } as const };
    const plain = greedy({ problem, settings, threads, saved: null, startFrom: [] });
    try {
      yield* plain.work();
    } finally {
      void plain.close?.();
    }
    return [plain.list().anchors, ...(yield* ruleLists(problem)).values()];
  };
}
