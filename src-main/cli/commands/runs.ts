import { formatDuration } from '../../../src-shared/amounts';
import { formatGoal } from '../../../src-shared/goal';
import { isAssuming } from '../../../src-shared/plan';
import type { WorkspaceFlags } from '../flags';
import { assumptionsJson, expectedCell, expectedJson } from '../list-view';
import { printResult } from '../terminal/output';
import { tableLines } from '../terminal/table';
import { withWorkspace } from '../with-workspace';

export default async function runs(flags: WorkspaceFlags): Promise<void> {
  const { summaries, graphs } = await withWorkspace(flags.workspace, (workspace) => ({
    summaries: workspace.runs.list().toReversed(),
    graphs: new Map(workspace.graphs.list().map(({ id, name }) => [id, name])),
  }));
  const entries = summaries.map((run) => ({
    run: run.id,
    method: run.settings.method,
    status: run.status,
    gain: run.best?.gain ?? null,
    size: run.best?.size ?? null,
    name: run.name,
    graph: graphs.get(run.graph) ?? null,
    goal: run.settings.goal,
    core: run.plan.core,
    seconds: run.seconds,
    ending: run.ending,
    message: run.message,
    parent: run.parent,
    comparison: run.comparison,
    createdAt: run.createdAt,
    otherHost: run.otherHost,
    ...(isAssuming(run.plan) && {
      ...expectedJson(run.best?.expectation ?? null),
      assumptions: assumptionsJson(run.plan),
    }),
  }));
  printResult(flags, entries, () => {
    if (entries.length === 0) return ['No runs yet. Start one with `holdfast solve`.'];
    return tableLines(
      [
        'Run',
        'Status',
        'Method',
        'Goal',
        'Core',
        'Gain',
        'Expected gain',
        'Time',
        'Graph',
        'Name',
        'Message',
      ],
      entries.map(
        (
          {
            run,
            status,
            method,
            goal,
            core,
            gain,
            seconds,
            graph,
            name,
            ending,
            message,
            otherHost,
          },
          at,
        ) => [
          run,
          ending === 'timed-out' ? 'out of time' : status,
          method,
          formatGoal(goal, summaries[at].plan),
          core,
          gain,
          expectedCell(summaries[at].best?.expectation),
          formatDuration(seconds),
          graph,
          name,
          otherHost === null ? message : `On ${otherHost}.`,
        ],
      ),
    );
  });
}
