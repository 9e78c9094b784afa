import type { Deletion, GraphId, RunId } from '../../../src-shared/api';
import { backupsSentence, erasureSentence } from '../../../src-shared/deletions';
import { InputError } from '../../../src-shared/errors';
import { eraseMember } from '../../campaign/consents/erasure';
import { deleteGraph } from '../../campaign/graphs/store-network';
import { backupsHolding } from '../../workspace/backups';
import type { Workspace } from '../../workspace/workspace';
import type { WorkspaceFlags } from '../flags';
import { printResult } from '../terminal/output';
import { withWorkspace } from '../with-workspace';

interface DeleteFlags extends WorkspaceFlags {
  graph?: GraphId;
  run?: RunId;
  member?: string;
}

const ANSWERS_STAY = 'The answers and the do-not-contact list stay.';

export default async function deleteCommand(flags: DeleteFlags): Promise<void> {
  const { sentence, ...json } = await withWorkspace(flags.workspace, (workspace) =>
    remove(workspace, flags),
  );
  printResult(flags, json, () => [sentence, backupsSentence(json) ?? 'No backup holds this data.']);
}

async function remove(
  workspace: Workspace,
  { graph, run, member }: DeleteFlags,
): Promise<Deletion & Omit<DeleteFlags, 'workspace'> & { sentence: string }> {
  if (member !== undefined) {
    const erasure = await eraseMember(workspace, member);
    return { member, ...erasure, sentence: erasureSentence(erasure) };
  }
  if (graph !== undefined) {
    const { name } = workspace.graphs.get(graph);
    const { backups } = deleteGraph(workspace, graph);
    await workspace.compact();
    return {
      graph,
      backups,
      sentence: `Deleted graph ${graph} (${name}) with its tables and runs. ${ANSWERS_STAY}`,
    };
  }
  if (run === undefined)
    throw new InputError('Say what to delete, with --graph, --run or --member.');
  workspace.runs.deleteForGood(run);
  await workspace.compact();
  const backups = backupsHolding(workspace.path, (held) => held.runs.includes(run));
  return { run, backups, sentence: `Deleted run ${run}. ${ANSWERS_STAY}` };
}
