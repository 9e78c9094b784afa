import { InputError } from '../../src-shared/errors';
import { LEAVING_NAMES } from '../../src-shared/plan';
import { assuming, withCore, type PosedList } from '../campaign/problem/named-problem';
import { readGivenList } from './file-problem';
import type { ListFlags } from './flags';
import { assumptionsFrom } from './plan-flags';

/** The list that `risk`, `benefit` and `explain` look into: given with a graph file, or stored with a run. */
export async function chosenList(fileOrRun: string, flags: ListFlags): Promise<PosedList> {
  if (flags.workspace !== undefined) {
    const list = await listOfRun(fileOrRun, flags.workspace, flags);
    if (!LEAVING_NAMES.some((name) => name in flags)) return list;
    const assumptions = assumptionsFrom(flags, list.problem);
    return { ...list, problem: assuming({ ...list, answers: undefined }, assumptions) };
  }
  if (flags.anchors === undefined) {
    throw new InputError(
      'There is no list. Give a graph file with --anchors, or a run with --workspace.',
    );
  }
  return readGivenList(fileOrRun, flags.anchors, flags);
}

async function listOfRun(
  text: string,
  path: string,
  { anchorSet, core }: ListFlags,
): Promise<PosedList> {
  if (!/^\d+$/.test(text)) {
    throw new InputError(`With --workspace, give the number of a run in place of "${text}".`);
  }
  const { anchorSetOf } = await import('./stored-runs');
  const { withWorkspace } = await import('./with-workspace');
  const { storedList } = await import('../campaign/insights/anchor-sets');
  const { QueryContext } = await import('../campaign/stored/query-context');
  return withWorkspace(path, (workspace) => {
    const context = new QueryContext(workspace);
    const list = storedList(context, anchorSetOf(context, Number(text), anchorSet).summary.id);
    return core ? { ...list, problem: withCore(list.problem, core) } : list;
  });
}
