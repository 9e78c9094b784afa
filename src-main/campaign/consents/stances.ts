import type { RunId } from '../../../src-shared/api/common';
import type { MemberAnswer } from '../../../src-shared/api/consents';
import type { Stance, Stances } from '../../../src-shared/api/runs';
import type { Vertex } from '../../../src-shared/graph';
import { idOf } from '../../../src-shared/vertex-ids';
import type { QueryContext } from '../stored/query-context';
import { latestAnswersOn } from './answers';
import { doNotContactOf } from './consents';
import { OptOuts } from './opt-outs';

/** What the members of the run's graph have said by now, on this run or any other. */
export function stancesOf(context: QueryContext, run: RunId): Stances {
  const { workspace } = context;
  const { graph, barred, createdAt } = workspace.runs.summary(run);
  const stances = new Map<Vertex, Stance>();
  for (const [vertex, { answer, date }] of latestAnswersOn(context, graph)) {
    const isAskedAgain = answer === 'declined' && Boolean(barred?.askedAgain) && date < createdAt;
    if (answer && !isAskedAgain) stances.set(vertex, answer);
  }
  const optOuts = new OptOuts(context.members(graph));
  const optedOut = doNotContactOf(workspace).flatMap((part) => optOuts.barredBy(part).vertices);
  const { eligible, keep } = context.inputs(run).campaign;
  for (const vertex of optedOut) {
    const couldBeChosen = eligible?.[vertex] !== 0 || keep.includes(vertex);
    if (couldBeChosen && stances.get(vertex) !== 'declined') stances.set(vertex, 'opted out');
  }
  return stances;
}

export function stancesById(context: QueryContext, run: RunId): MemberAnswer[] {
  const ids = context.ids(context.workspace.runs.summary(run).graph);
  return [...stancesOf(context, run)]
    .sort(([a], [b]) => a - b)
    .map(([vertex, answer]) => ({ id: idOf(ids, vertex), answer }));
}
