import type { Stances } from '../../src-shared/api/runs';
import { InputError } from '../../src-shared/errors';
import type { Vertex } from '../../src-shared/graph';
import { withCore, type NamedProblem } from '../campaign/problem/named-problem';
import { readAnchors, readProblem } from './file-problem';
import type { ListFlags } from './flags';

export interface ChosenList {
  problem: NamedProblem;
  anchors: readonly Vertex[];
  answers?: Stances;
}

/** The list that `risk`, `benefit` and `explain` look into: given with a graph file, or stored with a run. */
export async function chosenList(fileOrRun: string, flags: ListFlags): Promise<ChosenList> {
  if (flags.workspace !== undefined) return storedList(fileOrRun, flags.workspace, flags);
  if (flags.anchors === undefined) {
    throw new InputError(
      'There is no list. Give a graph file with --anchors, or a run with --workspace.',
    );
  }
  const problem = await readProblem(fileOrRun, flags);
  return { problem, anchors: await readAnchors(flags.anchors, problem, flags) };
}

async function storedList(
  text: string,
  path: string,
  { anchorSet, core }: ListFlags,
): Promise<ChosenList> {
  if (!/^\d+$/.test(text)) {
    throw new InputError(`With --workspace, give the number of a run in place of "${text}".`);
  }
  const { anchorSetOf } = await import('./stored-runs');
  const { withWorkspace } = await import('./with-workspace');
  const { stancesOf } = await import('../campaign/consents/stances');
  const { QueryContext } = await import('../campaign/stored/query-context');
  return withWorkspace(path, (workspace) => {
    const context = new QueryContext(workspace);
    const { run, solution } = anchorSetOf(context, Number(text), anchorSet);
    const problem = { ...run, network: context.graphAround(run.summary.id).network };
    return {
      problem: core === undefined ? problem : withCore(problem, core),
      anchors: solution.anchors,
      answers: stancesOf(context, run.summary.id),
    };
  });
}
