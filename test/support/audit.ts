import { expect } from 'vitest';
import { peel } from '../../src-main/engine/cores/peel';
import { plainCounts } from '../../src-main/engine/problem/verifier';
import { QueryContext } from '../../src-main/campaign/stored/query-context';
import { Workspace } from '../../src-main/workspace/workspace';

/** Checks the file, reads every graph and rescores every stored list. Gives the runs, oldest first. */
export function audit(path: string, migrations?: readonly string[]) {
  const workspace = Workspace.open(path, { migrations });
  try {
    expect(workspace.db.column('PRAGMA integrity_check')).toEqual(['ok']);
    expect(workspace.db.all('PRAGMA foreign_key_check')).toEqual([]);
    for (const { id, edges } of workspace.graphs.list()) {
      expect(workspace.graphs.readTopology(id).graph.edgeCount).toBe(edges);
    }
    const context = new QueryContext(workspace);
    const runs = workspace.runs.list().map(({ id }) => workspace.runs.get(id));
    for (const { id, gain } of runs.flatMap((run) => run.anchorSets)) {
      const { run, solution } = context.anchorSet(id);
      const after = peel(run.network.graph, solution.anchors).coreness;
      const counts = (v: number) => plainCounts(run.campaign.core, run.coreness[v], after[v]);
      const valueOf = (v: number) => run.campaign.values?.[v] ?? 1;
      const rescored = after.reduce((sum, _, v) => sum + (counts(v) ? valueOf(v) : 0), 0);
      expect(rescored, `anchor set ${id}`).toBeCloseTo(gain);
    }
    return runs.reverse();
  } finally {
    workspace.close();
  }
}
