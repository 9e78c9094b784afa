/** The lists that take no account of chance, and that planning must not fall behind: plain greedy's, and the simple rules'. */
import type { Vertex } from '../../../src-shared/graph';
import type { Acceptance, TestSet } from '../analysis/acceptance';
import type { Work } from '../basics/work';
import { Selection } from '../cores/selection';
import type { UncertainProblem } from '../problem/problem';
import { greedy } from './greedy';
import type { MethodInput } from './method';
import { quickListOf } from './parts/quick-list';
import { ruleList, ruleLists } from './rules';

type List = readonly Vertex[];

export class Yardsticks {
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

  /** The best of them for a budget in units, if it gains more than `list`. */
  *betterThan(list: List, budget: number, testSet: TestSet): Work<List | null> {
    if (this.last?.budget !== budget) this.last = { budget, lists: yield* this.listsFor(budget) };
    const lists = [list, ...this.last.lists];
    const leader = yield* this.acceptance.leaderOf(lists, testSet);
    return leader === 0 ? null : lists[leader];
  }

  private *listsFor(budget: number): Work<List[]> {
    const problem = { ...this.input.problem, goal: { kind: 'budget', amount: budget } as const };
    const plain = greedy({ ...this.input, problem, saved: null });
    try {
      yield* plain.work();
    } finally {
      void plain.close?.();
    }
    return [plain.list().anchors, ...(yield* ruleLists(problem)).values()];
  }
}
