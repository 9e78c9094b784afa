import type { RunId } from '../../../src-shared/api/common';
import { checkReplacement } from '../../campaign/runs/new-run';
import { assumptionsOf } from '../assumptions';
import type { AssumptionFlags, OutFlags, WorkspaceFlags } from '../flags';
import { startChecked, workOn } from '../stored-runs';

export default async function replace(
  run: RunId,
  flags: WorkspaceFlags & AssumptionFlags & OutFlags,
): Promise<void> {
  await workOn(run, flags, (context) => {
    const { network, plan } = context.run(run);
    const assumptions = assumptionsOf(flags, network, plan.assumptions);
    return startChecked(context, checkReplacement(context, run, assumptions), flags);
  });
}
