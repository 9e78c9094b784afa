import { formatDuration } from '../../../src-shared/amounts';
import { formatGoal } from '../../../src-shared/goal';
import { isAssuming } from '../../../src-shared/plan';
import type { WorkspaceFlags } from '../flags';
import { assumptionsJson, expectedCell, expectedJson } from '../list-view';
import { printResult, recordLines } from '../terminal/output';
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
    campaign: run.launch,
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
    return recordLines(
      summaries.map(({ id, status, ending, settings, plan, best, otherHost, ...run }) => ({
        Run: id,
        Status: ending === 'timed-out' ? 'out of time' : status,
        Method: settings.method,
        Goal: formatGoal(settings.goal, plan),
        Core: plan.core,
        Gain: best?.gain ?? null,
        'Expected gain': expectedCell(best?.expectation),
        Time: formatDuration(run.seconds),
        Graph: graphs.get(run.graph) ?? null,
        Name: run.name,
        Campaign: run.launch && run.launch.name + (run.launch.closedAt ? ' (closed)' : ''),
        Message: otherHost === null ? run.message : `On ${otherHost}.`,
      })),
    );
  });
}
