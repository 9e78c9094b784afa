import type {
  Neighborhood,
  NeighborhoodGroup,
  NeighborhoodVertex,
  Role,
} from '../../../src-shared/api';
import { formatNumber, nameOf } from '../../text/format';
import { shortened } from '../../text/shortened';
import { ROLES } from './roles';

export interface SceneNode {
  /** Vertex ids and group keys are both free text, so a prefix keeps them apart. */
  key: string;
  kind: 'vertex' | 'group';
  /** The vertex's id, or the key that expands the group. */
  id: string;
  role: Role;
  label: string;
  /** The index of the next node on the way to the anchor. */
  parent: number;
}

/** What is drawn. The anchor is node 0, and parents come before their children. */
export interface Scene {
  nodes: SceneNode[];
  /** A branch leads from a node to its parent; the other ties are drawn faintly. */
  ties: { source: string; target: string; branch: boolean }[];
}

const LONGEST_NAME = 24;

export function vertexKey(id: string): string {
  return `vertex:${id}`;
}

/** `3 → 4`, or only the coreness where it does not change. */
export function corenessChange(vertex: { coreness: number; corenessAfter: number | null }): string {
  const { coreness, corenessAfter } = vertex;
  const unchanged = corenessAfter === null || corenessAfter === coreness;
  return unchanged ? String(coreness) : `${coreness} → ${corenessAfter}`;
}

function vertexLabel(vertex: NeighborhoodVertex): string {
  const name = shortened(nameOf(vertex), LONGEST_NAME);
  if (vertex.corenessAfter === null) return name;
  return `${name} (${corenessChange(vertex).replaceAll(' ', '')})`;
}

export function groupLabel({ count, role, coreness }: NeighborhoodGroup): string {
  const { title, plural } = ROLES[role];
  const level = coreness === null ? '' : ` of coreness ${coreness}`;
  return `${formatNumber(count)} more ${count === 1 ? title.toLowerCase() : plural}${level}`;
}

/** Each vertex with the one that it hangs on, breadth first and through followers where possible. */
function spanningTree({ anchor, vertices, edges }: Neighborhood): Map<string, string> {
  const neighbors = new Map(vertices.map(({ id }) => [id, [] as string[]]));
  for (const [a, b] of edges) {
    neighbors.get(a)?.push(b);
    neighbors.get(b)?.push(a);
  }
  const followers = new Set(vertices.filter(({ role }) => role === 'follower').map(({ id }) => id));
  const parents = new Map([[anchor, anchor]]);
  for (const followersOnly of [true, false]) {
    // Iterating over a map also visits what is added to it meanwhile.
    for (const id of parents.keys()) {
      for (const next of neighbors.get(id) ?? []) {
        if (!parents.has(next) && (!followersOnly || followers.has(next))) parents.set(next, id);
      }
    }
  }
  return parents;
}

export function sceneOf(neighborhood: Neighborhood): Scene {
  const parents = spanningTree(neighborhood);
  const places = new Map([...parents.keys()].map((id, index) => [id, index]));
  const placeOf = (id: string | undefined): number => places.get(id ?? neighborhood.anchor) ?? 0;

  const nodes = neighborhood.vertices
    .toSorted((a, b) => placeOf(a.id) - placeOf(b.id))
    .map((vertex): SceneNode => {
      const { id, role } = vertex;
      const parent = placeOf(parents.get(id));
      return { key: vertexKey(id), kind: 'vertex', id, role, label: vertexLabel(vertex), parent };
    });
  const ties = neighborhood.edges.map(([a, b]) => ({
    source: vertexKey(a),
    target: vertexKey(b),
    branch: parents.get(a) === b || parents.get(b) === a,
  }));

  for (const group of neighborhood.groups) {
    const key = `group:${group.key}`;
    const parent = placeOf(group.attachedTo.at(0));
    const label = `+ ${groupLabel(group)}`;
    nodes.push({ key, kind: 'group', id: group.key, role: group.role, label, parent });
    ties.push({ source: nodes[parent].key, target: key, branch: true });
  }
  return { nodes, ties };
}
