import type { RunId } from '../../../src-shared/api';
import { resumeRun } from '../../jobs/run/resume-run';
import type { OutFlags, WorkspaceFlags } from '../flags';
import { checkColumns } from '../out-file';
import { workOn } from '../stored-runs';

export default async function resume(
  run: RunId,
  flags: WorkspaceFlags & OutFlags & { seconds?: number; takeOver?: boolean },
): Promise<void> {
  await workOn(run, flags, async (context) => {
    const { workspace } = context;
    if (flags.columns) await checkColumns(context.run(run), flags);
    if (flags.takeOver) workspace.takeOver(run);
    resumeRun(workspace, run, flags.seconds ?? null);
    return run;
  });
}
