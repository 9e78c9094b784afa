import type { RunId } from '../../../src-shared/api/common';
import type { Stance, Stances } from '../../../src-shared/api/runs';
import type { Vertex } from '../../../src-shared/graph';
import type { QueryContext } from '../stored/query-context';
import { doNotContactOf } from './consents';
import { OptOuts } from './opt-outs';

/** What the members of the run's graph have said by now, on this run or any other. */
export function stancesOf(context: QueryContext, run: RunId): Stances {
  const { workspace } = context;
  const { graph, barred, createdAt } = workspace.runs.summary(run);
  const stances = new Map<Vertex, Stance>();
  for (const [vertex, { answer, date }] of context.latestAnswers(graph)) {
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
