/** What a list is measured against: greedy's list, the best connected, and the lists that are stored. */
import { isDeepStrictEqual } from 'node:util';
import type {
  AnchorSetSummary,
  BetterList,
  Prefix,
  RunId,
  RunSummary,
  YardstickName,
  Yardsticks,
} from '../../../src-shared/api';
import { settingsFor } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import { beginsWithGreedy, betterStart } from '../../../src-shared/yardsticks';
import type { Problem } from '../../engine/problem/problem';
import type { Workspace } from '../../workspace/workspace';
import type { Machine } from '../problem/machine';
import type { QueryContext } from '../stored/query-context';
import { measure } from './risk';

/** Nobody asked for greedy's list, so nobody waits longer for it than this. */
const GREEDY_SECONDS = 30;

/** The method's list under the same campaign. Null if it took too long. */
export async function yardstickOf(
  problem: Problem,
  method: YardstickName,
  budget: number,
  machine: Machine,
): Promise<Solution | null> {
  const settings = settingsFor(
    method,
    { kind: 'budget', amount: budget },
    { seconds: method === 'greedy' ? GREEDY_SECONDS : undefined, threads: machine.count },
  );

  if (method === 'greedy') {
    const { ending, solution } = await machine.solve(problem, settings);
    return ending === 'timed-out' ? null : solution;
  }
  // Their small gain varies so much that knowing it to 1% would take longer than most runs.
  const certain = { ...problem, campaign: { ...problem.campaign, uncertainty: null } };
  const { solution } = await machine.solve(certain, settings);
  if (!problem.campaign.uncertainty) return solution;
  return { ...solution, expectation: await measure(problem, solution.anchors, machine, 'rough') };
}

export async function yardsticksOfRun(
  context: QueryContext,
  { run, budget, methods }: { run: RunId; budget: number; methods: YardstickName[] },
  machine: Machine,
): Promise<Yardsticks> {
  const yardsticks: Yardsticks = {};
  for (const method of methods) {
    const stored = method === 'greedy' ? storedGreedyList(context.workspace, run) : null;
    yardsticks[method] = stored ?? (await yardstickOf(context.run(run), method, budget, machine));
  }
  return yardsticks;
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
