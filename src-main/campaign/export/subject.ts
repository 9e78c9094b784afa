import type { RunSummary, Stances } from '../../../src-shared/api';
import type { Vertex } from '../../../src-shared/graph';
import type { Expectation, Solution } from '../../../src-shared/solution';
import { stancesOf } from '../consents/consents';
import { storedGreedyList } from '../insights/yardsticks';
import type { NamedProblem } from '../problem/named-problem';
import type { LoadedAnchorSet, QueryContext } from '../stored/query-context';

export type RunFacts = Partial<Pick<RunSummary, 'name' | 'notes' | 'barred'>> &
  Pick<RunSummary, 'status' | 'settings' | 'seconds' | 'ending' | 'baseline' | 'remark'>;

/** A list of anchors with all that it is read against. It need not be stored. */
export interface ExportSubject extends NamedProblem {
  anchors: readonly Vertex[];
  /** Of all the anchors, under the plan's assumptions. Null if it has not been measured. */
  expectation: Expectation | null;
  /** Null for a list that was only given. */
  run: RunFacts | null;
  /** The list's name, if it was edited by hand from one of the run's. */
  whatIf?: string | null;
  answers?: Stances;
  /** Greedy's list for the same campaign, if the run has it. */
  greedy?: Solution | null;
}

export function storedSubject(
  context: QueryContext,
  { summary, solution, run }: LoadedAnchorSet,
): ExportSubject {
  const whatIf = summary.origin === 'what-if' ? summary.name : null;
  return {
    ...run,
    anchors: solution.anchors,
    expectation: solution.expectation,
    run: run.summary,
    whatIf,
    answers: stancesOf(context, summary.run),
    greedy: storedGreedyList(context.workspace, summary.run),
  };
}
