/** A workspace's lists, stored or drafted, between the ids that people see and the vertices. */
import type {
  AnchorSet,
  AnchorSetId,
  AnchorSetSummary,
  DraftList,
  Prefix,
  Standing,
} from '../../../src-shared/api';
import { idOf } from '../../../src-shared/network';
import type { Expectation, Totals } from '../../../src-shared/solution';
import type { Threads } from '../../engine/basics/threads';
import { score, toSolution } from '../../engine/cores/scoring';
import { stancesOf } from '../consents/consents';
import { vertexOf } from '../members/member';
import { requireAmounts, type PosedList } from '../problem/named-problem';
import type { LoadedRun, QueryContext } from '../stored/query-context';
import { expectationUnderPlan } from './risk';
import { standingOf } from './standing';

export function describeAnchorSet(context: QueryContext, id: AnchorSetId): AnchorSet {
  const { anchorSets, runs } = context.workspace;
  const summary = anchorSets.get(id);
  const { anchors, curve, headCurve, costCurve, expectation } = anchorSets.read(id);
  const ids = context.ids(runs.summary(summary.run).graph);
  return {
    ...summary,
    anchors: anchors.map((anchor) => idOf(ids, anchor)),
    curve: [...curve],
    headCurve: [...headCurve],
    costCurve: [...costCurve],
    expectation,
  };
}

/** With the answers so far. A rate may come from a table that was joined after the run. */
export function storedList(
  context: QueryContext,
  anchorSet: AnchorSetId,
  size?: number,
): PosedList {
  const { run, solution } = context.anchorSet(anchorSet);
  return {
    problem: { ...run, network: context.graphAround(run.summary.id).network },
    anchors: solution.anchors.slice(0, size),
    answers: stancesOf(context, run.summary.id),
  };
}

export function draftedList(
  context: QueryContext,
  draft: DraftList,
): PosedList & { problem: LoadedRun } {
  const problem = context.run(draft.run);
  const { network, campaign } = problem;
  const anchors = [...new Set(draft.anchors)].map((id) => vertexOf(network, id));
  const quiet = anchors.filter((v) => network.activity?.quiet[v] && !campaign.keep.includes(v));
  if (quiet.length > 0) requireAmounts(problem, quiet);
  return { problem, anchors };
}

export function scoreDraft(context: QueryContext, draft: DraftList): Totals {
  const { problem, anchors } = draftedList(context, draft);
  return score(problem, anchors);
}

export function measureDraft(
  context: QueryContext,
  draft: DraftList,
  threads: Threads,
): Promise<Expectation | null> {
  return expectationUnderPlan(draftedList(context, draft), threads);
}

export async function saveWhatIf(
  context: QueryContext,
  draft: DraftList,
  name: string,
  threads: Threads,
): Promise<AnchorSetSummary> {
  const { anchorSets } = context.workspace;
  const list = draftedList(context, draft);
  const { problem, anchors } = list;
  const expectation = await expectationUnderPlan(list, threads);
  const facts = {
    run: draft.run,
    origin: 'what-if',
    name,
    seconds: problem.summary.seconds,
  } as const;
  return anchorSets.get(anchorSets.add(facts, { ...toSolution(problem, anchors), expectation }));
}

/** Of a stored list, or of its first `size` anchors. */
export function standingOfStored(
  context: QueryContext,
  { anchorSet, size }: Prefix,
): Standing | null {
  const { solution, run } = context.anchorSet(anchorSet);
  return standingOf(run, solution.anchors.slice(0, size), stancesOf(context, run.summary.id));
}
