import type { RunId } from '../../../src-shared/api';
import { closingSentence } from '../../../src-shared/launches';
import { launchOf } from '../../campaign/launches/launch';
import type { WorkspaceFlags } from '../flags';
import { printResult } from '../terminal/output';
import { withWorkspace } from '../with-workspace';

export default async function close(run: RunId, flags: WorkspaceFlags): Promise<void> {
  const launch = await withWorkspace(flags.workspace, (workspace) => {
    workspace.launches.close(launchOf(workspace, run).run);
    return launchOf(workspace, run);
  });
  printResult(flags, launch, () => [`“${launch.name}” is closed. ${closingSentence(launch)}`]);
}
