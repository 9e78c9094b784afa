import type { GraphId } from '../../src-shared/api/common';
import { memoryToSolve, requireMemory } from '../formats/memory';
import type { Topology } from '../workspace/graph-store';
import type { Workspace } from '../workspace/workspace';

/** A workspace may come from a larger computer, so the graph's size is checked before it is read. */
export function loadTopology(workspace: Workspace, graph: GraphId): Topology {
  const { vertices, edges } = workspace.graphs.get(graph);
  requireMemory(memoryToSolve(vertices, edges));
  return workspace.graphs.readTopology(graph);
}
