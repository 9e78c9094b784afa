import type { GraphId, RunId } from '../../../src-shared/api/common';
import { InputError } from '../../../src-shared/errors';
import { checkRun } from '../../campaign/runs/new-run';
import { runAfter } from '../../campaign/runs/run-after';
import type { QueryContext } from '../../campaign/stored/query-context';
import { assumptionsOf } from '../assumptions';
import type { AssumptionFlags, DefaultFlags, GoalFlags, OutFlags, WorkspaceFlags } from '../flags';
import { goalOf } from '../settings';
import { startChecked, workOn } from '../stored-runs';

interface NextRoundFlags
  extends WorkspaceFlags, GoalFlags, DefaultFlags, AssumptionFlags, OutFlags {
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
    const {
      defaultCost = plan.defaultCost,
      defaultValue = plan.defaultValue,
      askDeclined = false,
    } = flags;
    const assumptions = assumptionsOf(
      flags,
      context.graph(request.graph).network,
      plan.assumptions,
    );
    const checked = checkRun(context, {
      ...request,
      settings: { ...settings, goal: goalOf(flags, settings.goal) },
      plan: { ...plan, defaultCost, defaultValue, assumptions },
      earlier: { keepAccepted: false, askDeclined },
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
