import type { RunId } from '../../../src-shared/api';
import { checkReplacement } from '../../campaign/runs/new-run';
import type { OutFlags, WorkspaceFlags } from '../flags';
import { assumptionsFrom, type SettingFlags } from '../plan-flags';
import { startChecked, workOn } from '../stored-runs';

export default async function replace(
  run: RunId,
  flags: WorkspaceFlags & SettingFlags & OutFlags,
): Promise<void> {
  await workOn(run, flags, (context) => {
    const assumptions = assumptionsFrom(flags, context.run(run));
    return startChecked(context, checkReplacement(context, run, assumptions), flags);
  });
}
