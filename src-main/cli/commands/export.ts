import type { RunId } from '../../../src-shared/api/common';
import { measured } from '../../jobs/export/export-result';
import { storedSubject } from '../../jobs/export/subject';
import { QueryContext } from '../../jobs/query-context';
import type { AnchorSetFlags, OutFlags, WorkspaceFlags } from '../flags';
import { writeOut } from '../out-file';
import { anchorSetOf, checkStoredOut, withWorkspace } from '../stored-runs';
import { printResult } from '../terminal/output';
import { allThreads } from '../threads';

export default async function exportRun(
  run: RunId,
  flags: WorkspaceFlags & AnchorSetFlags & OutFlags & { out: string },
): Promise<void> {
  const set = await withWorkspace(flags.workspace, async (workspace) => {
    await checkStoredOut(workspace, run, flags);
    return anchorSetOf(new QueryContext(workspace), run, flags.anchorSet);
  });
  await writeOut(await measured(storedSubject(set), allThreads()), flags);
  const size = flags.first ?? set.summary.size;
  const json = { run, anchorSet: set.summary.id, size, out: flags.out };
  printResult(flags, json, () => [`Wrote ${flags.out}.`]);
}
