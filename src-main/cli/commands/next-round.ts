import type { GraphId, RunId } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { checkRun } from '../../campaign/runs/new-run';
import { runAfter } from '../../campaign/runs/run-after';
import type { QueryContext } from '../../campaign/stored/query-context';
import type { GoalFlags, OutFlags, WorkspaceFlags } from '../flags';
import { planOf, type SettingFlags } from '../plan-flags';
import { goalOf } from '../run-settings';
import { startChecked, workOn } from '../stored-runs';

interface NextRoundFlags extends WorkspaceFlags, GoalFlags, SettingFlags, OutFlags {
  graph?: GraphId;
  askDeclined?: boolean;
}

export default async function nextRoundCommand(run: RunId, flags: NextRoundFlags): Promise<void> {
  await workOn(run, flags, (context) => {
    const { settings, plan, ...request } = runAfter(
      context,
      run,
      flags.graph ?? latestUpdate(context, run),
    );
    // One command may serve runs with and without costs or values, and the defaults then fill nothing.
    const defaultCost = plan.costColumn === null ? null : flags.defaultCost;
    const defaultValue = plan.valueColumn === null ? null : flags.defaultValue;
    const checked = checkRun(context, {
      ...request,
      settings: { ...settings, goal: goalOf(flags, settings.goal) },
      plan: planOf(
        { ...flags, defaultCost, defaultValue },
        context.graph(request.graph).network,
        plan,
      ),
      earlier: { keepAccepted: false, askDeclined: flags.askDeclined ?? false },
    });
    return startChecked(context, checked, flags);
  });
}

function latestUpdate({ workspace: { runs, graphs, lineage } }: QueryContext, run: RunId): GraphId {
  const { graph } = runs.summary(run);
  const latest = graphs.list().findLast(({ id }) => lineage.before(id).includes(graph));
  if (latest) return latest.id;
  throw new InputError(
    `The graph of run ${run} has no update yet. Make one with \`holdfast update ${graph} FILE\`.`,
  );
}
