import type { RunId } from '../../../src-shared/api/common';
import { resumeRun } from '../../jobs/run/resume-run';
import type { OutFlags, WorkspaceFlags } from '../flags';
import { workOn } from '../stored-runs';

export default async function resume(
  run: RunId,
  flags: WorkspaceFlags & OutFlags & { time?: number },
): Promise<void> {
  await workOn(run, flags, ({ workspace }) => {
    resumeRun(workspace, run, flags.time ?? null);
    return run;
  });
}
