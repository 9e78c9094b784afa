import { totalmem } from 'node:os';
import type { GraphId } from '../../src-shared/api/common';
import { memoryToSolve, requireMemory } from '../../src-shared/memory';
import type { Topology } from '../workspace/graph-store';
import type { Workspace } from '../workspace/workspace';

/** A workspace may come from a larger computer, so the graph's size is checked before it is read. */
export function loadTopology(workspace: Workspace, graph: GraphId): Topology {
  const { vertices, edges } = workspace.graphs.get(graph);
  const available = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  requireMemory(memoryToSolve(vertices, edges), available);
  return workspace.graphs.readTopology(graph);
}
