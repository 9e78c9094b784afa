import type { RunId } from '../../../src-shared/api';
import { rememberColumns } from '../../campaign/export/chosen-columns';
import { measured } from '../../campaign/export/export-result';
import { campaignSubject, storedSubject } from '../../campaign/export/subject';
import { QueryContext } from '../../campaign/stored/query-context';
import type { AnchorSetFlags, OutFlags, WorkspaceFlags } from '../flags';
import { checkColumns, writeOut } from '../out-file';
import { anchorSetOf, checkStoredOut } from '../stored-runs';
import { printResult } from '../terminal/output';
import { allThreads } from '../threads';
import { withWorkspace } from '../with-workspace';

export default async function exportRun(
  run: RunId,
  flags: WorkspaceFlags & AnchorSetFlags & OutFlags & { out: string },
): Promise<void> {
  const { anchorSet, subject } = await withWorkspace(flags.workspace, async (workspace) => {
    const context = new QueryContext(workspace);
    await checkStoredOut(context, run, flags);
    await checkColumns(context.run(run), flags);
    rememberColumns(workspace, run, { ...flags, path: flags.out });
    if (flags.anchorSet === undefined && workspace.runs.summary(run).launch)
      return { anchorSet: null, subject: campaignSubject(context, run) };
    const set = anchorSetOf(context, run, flags.anchorSet);
    return { anchorSet: set.summary.id, subject: storedSubject(context, set) };
  });
  const notes = await writeOut(await measured(subject, allThreads()), flags);
  const size = subject.anchors
    .slice(0, flags.first)
    .filter((v) => subject.answers?.get(v) !== 'held out').length;
  printResult(flags, { run, anchorSet, size, out: flags.out, notes }, () => [
    `Wrote ${flags.out}.`,
  ]);
}
