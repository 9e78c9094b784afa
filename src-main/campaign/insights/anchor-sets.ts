/** Lists of members, between the ids that people see and the vertices that are stored. */
import type { Request } from '../../../src-shared/api';
import type { AnchorSetId } from '../../../src-shared/api/common';
import type { AnchorSet } from '../../../src-shared/api/runs';
import { idOf } from '../../../src-shared/vertex-ids';
import type { Threads } from '../../engine/basics/threads';
import { toSolution } from '../../engine/cores/scoring';
import { vertexOf } from '../members/member';
import { expectationUnderPlan } from './risk';
import type { QueryContext } from '../stored/query-context';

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

export async function saveWhatIf(
  context: QueryContext,
  { run, name, anchors }: Request<'anchorSets.save'>,
  threads: Threads,
): Promise<AnchorSetId> {
  const problem = context.run(run);
  const solution = toSolution(
    problem,
    anchors.map((id) => vertexOf(problem.network, id)),
  );
  const expectation = await expectationUnderPlan(problem, solution.anchors, threads);
  const facts = { run, origin: 'what-if', name, seconds: problem.summary.seconds } as const;
  return context.workspace.anchorSets.add(facts, { ...solution, expectation });
}
