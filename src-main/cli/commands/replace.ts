import type { RunId } from '../../../src-shared/api/common';
import { replaceDeclined } from '../../jobs/campaign/replace-declined';
import { assumptionsOf } from '../assumptions';
import type { AssumptionFlags, OutFlags, WorkspaceFlags } from '../flags';
import { workOn } from '../stored-runs';

export default async function replace(
  run: RunId,
  flags: WorkspaceFlags & AssumptionFlags & OutFlags,
): Promise<void> {
  await workOn(run, flags, (context) => {
    const { network, plan } = context.run(run);
    return replaceDeclined(context, run, {
      assumptions: assumptionsOf(flags, network, plan.assumptions),
    });
  });
}
