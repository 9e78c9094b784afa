/** What a list is measured against: greedy's list, the best simple rule, and the lists that are stored. */
import { isDeepStrictEqual } from 'node:util';
import { maxIndex } from 'd3-array';
import type {
  AnchorSetSummary,
  BetterList,
  Prefix,
  RuleList,
  RunId,
  RunSummary,
  Yardsticks,
} from '../../../src-shared/api';
import type { Goal } from '../../../src-shared/goal';
import { settingsFor } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import { beginsWithGreedy, betterStart, wholeGainOf } from '../../../src-shared/yardsticks';
import type { Threads } from '../../engine/basics/threads';
import { complete } from '../../engine/basics/work';
import { toSolution } from '../../engine/cores/scoring';
import { ruleLists } from '../../engine/methods/rules';
import { scaleProblem, type Problem } from '../../engine/problem/problem';
import type { Workspace } from '../../workspace/workspace';
import type { Machine } from '../problem/machine';
import type { QueryContext } from '../stored/query-context';
import { measure } from './risk';

/** Nobody asked for greedy's list, so nobody waits longer for it than this. */
const GREEDY_SECONDS = 30;

function budgeted(amount: number): Goal {
  return { kind: 'budget', amount };
}

/** Under the same campaign. Null if it took too long. */
export async function greedyListOf(
  problem: Problem,
  budget: number,
  machine: Machine,
): Promise<Solution | null> {
  const given = { seconds: GREEDY_SECONDS, threads: machine.count };
  const settings = settingsFor('greedy', budgeted(budget), given);
  const { ending, solution } = await machine.solve(problem, settings);
  return ending === 'timed-out' ? null : solution;
}

/** Of the rules that apply, the one that gains most under the same campaign. */
export async function bestRuleOf(
  problem: Problem,
  budget: number,
  threads: Threads,
): Promise<RuleList> {
  const lists: RuleList[] = [];
  for (const [rule, anchors] of await complete(
    ruleLists(scaleProblem(problem, budgeted(budget))),
  )) {
    const { curve, costCurve } = toSolution(problem, anchors);
    // A small gain varies so much that knowing it to 1% would take longer than most runs.
    const expectation =
      problem.campaign.uncertainty && (await measure(problem, anchors, threads, 'rough'));
    lists.push({ rule, curve, costCurve, expectation });
  }
  return lists[maxIndex(lists, wholeGainOf)];
}

export async function yardsticksOfRun(
  context: QueryContext,
  { run, budget, withGreedy }: { run: RunId; budget: number; withGreedy: boolean },
  machine: Machine,
): Promise<Yardsticks> {
  const problem = context.run(run);
  const rule = await bestRuleOf(problem, budget, machine);
  if (!withGreedy) return { rule };
  const stored = storedGreedyList(context.workspace, run);
  return { rule, greedy: stored ?? (await greedyListOf(problem, budget, machine)) };
}

/** A greedy run's own list, or the first of an anytime method. */
export function storedGreedyList(workspace: Workspace, run: RunId): Solution | null {
  const { anchorSets, runs } = workspace;
  const first = greedySetOf(runs.summary(run), anchorSets.ofRun(run));
  return first ? anchorSets.read(first.id) : null;
}

function greedySetOf(
  run: RunSummary,
  sets: readonly AnchorSetSummary[],
): AnchorSetSummary | undefined {
  return beginsWithGreedy(run) ? sets.find(({ origin }) => origin === 'method') : undefined;
}

/** The best start of any list of this run, or of another under the same campaign, if it beats `prefix`. */
export function findBetterList(
  context: QueryContext,
  { anchorSet, size }: Prefix,
): BetterList | null {
  const { runs, anchorSets, inputs } = context.workspace;
  const { solution: shown, run: own } = context.anchorSet(anchorSet);
  const better = runs
    .list()
    .filter(({ graph }) => graph === own.summary.graph)
    .flatMap((run) => {
      const sets = anchorSets.ofRun(run.id);
      const greedy = greedySetOf(run, sets);
      // A search may have a thousand lists. A list edited by hand need not keep to the campaign.
      return sets
        .filter(({ id, origin }) =>
          run.id === own.summary.id
            ? origin === 'method'
            : id === run.best?.id || id === greedy?.id,
        )
        .flatMap(({ id }): BetterList | [] => {
          const start = betterStart(anchorSets.read(id), shown, size);
          return start ? { ...start, run: run.id, anchorSet: id, isGreedy: id === greedy?.id } : [];
        });
    });
  const isOwn = ({ run }: BetterList): boolean => run === own.summary.id;
  const hasSameCampaign = (list: BetterList): boolean =>
    isOwn(list) ||
    isDeepStrictEqual(inputs.read(list.run, own.graph.vertexCount).campaign, own.campaign);
  return (
    better.sort((a, b) => b.gain - a.gain || +isOwn(b) - +isOwn(a)).find(hasSameCampaign) ?? null
  );
}
