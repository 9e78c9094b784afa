import type { RunId } from '../../../src-shared/api';
import { measured } from '../../campaign/export/export-result';
import { storedSubject } from '../../campaign/export/subject';
import { QueryContext } from '../../campaign/stored/query-context';
import type { AnchorSetFlags, OutFlags, WorkspaceFlags } from '../flags';
import { writeOut } from '../out-file';
import { anchorSetOf, checkStoredOut } from '../stored-runs';
import { printResult } from '../terminal/output';
import { allThreads } from '../threads';
import { withWorkspace } from '../with-workspace';

export default async function exportRun(
  run: RunId,
  flags: WorkspaceFlags & AnchorSetFlags & OutFlags & { out: string },
): Promise<void> {
  const { summary, subject } = await withWorkspace(flags.workspace, async (workspace) => {
    const context = new QueryContext(workspace);
    await checkStoredOut(context, run, flags);
    const set = anchorSetOf(context, run, flags.anchorSet);
    return { summary: set.summary, subject: storedSubject(context, set) };
  });
  const notes = await writeOut(await measured(subject, allThreads()), flags);
  const size = flags.first ?? summary.size;
  const json = { run, anchorSet: summary.id, size, out: flags.out, notes };
  printResult(flags, json, () => [`Wrote ${flags.out}.`]);
}
