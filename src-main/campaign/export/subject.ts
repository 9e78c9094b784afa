import type { RunId, RunSummary, Stances } from '../../../src-shared/api';
import type { Vertex } from '../../../src-shared/graph';
import type { Expectation, Solution } from '../../../src-shared/solution';
import { stancesOf } from '../consents/consents';
import { storedGreedyList } from '../insights/yardsticks';
import { callListOf, outreachOf, type Outreach } from '../launches/outreach';
import type { NamedProblem } from '../problem/named-problem';
import { newAnchors } from '../runs/run-after';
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
  /** For a list that replaces declined anchors: those who were not on the one before. */
  newAnchors?: ReadonlySet<Vertex>;
  /** The analyst's last choice among the table's columns. */
  callListColumns?: readonly string[];
  /** Where the list is that of a campaign. */
  outreach?: Outreach;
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
    ...knownOf(context, summary.run, solution.anchors),
  };
}

/** What only the workspace knows of a run's list. */
export function knownOf(
  context: QueryContext,
  run: RunId,
  anchors: readonly Vertex[],
): Required<Pick<ExportSubject, 'answers' | 'greedy' | 'callListColumns'>> &
  Pick<ExportSubject, 'newAnchors'> {
  const detail = context.workspace.runs.get(run);
  return {
    answers: stancesOf(context, run),
    greedy: storedGreedyList(context.workspace, run),
    callListColumns: detail.callListColumns,
    ...(detail.parent !== null && { newAnchors: newAnchors(context, detail, anchors) }),
  };
}

/** The call list of the campaign that a run is part of. */
export function campaignSubject(context: QueryContext, run: RunId): ExportSubject {
  const outreach = outreachOf(context, run);
  const { summary } = outreach.run;
  const { workspace } = context;
  return {
    ...outreach.run,
    anchors: callListOf(outreach),
    expectation: null,
    run: summary,
    outreach,
    greedy: storedGreedyList(workspace, summary.id),
    callListColumns: workspace.runs.get(summary.id).callListColumns,
    answers: outreach.stances,
    newAnchors: new Set(outreach.newcomers),
  };
}
