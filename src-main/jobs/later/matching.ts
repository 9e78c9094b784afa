/** Who in one graph is who in another. */
import type { Vertex } from '../../../src-shared/graph';
import { idOf, type VertexIds } from '../../../src-shared/vertex-ids';
import { likenessOf } from '../../formats/basics/alike';
import { idTableOf } from '../../campaign/members/more-members';
import type { NamedGraph } from '../campaign/named-problem';

export const GONE = -1;

/** Gives `GONE` for an id that is no vertex. */
export type VertexFinder = (id: string) => Vertex;

/** Where look-alikes are merged, two files may have settled on different spellings of one member. */
export function finderIn(ids: VertexIds, mergeAlike = false): VertexFinder {
  const table = idTableOf(ids);
  let byLikeness: Map<string, Vertex> | undefined;
  return (id) => {
    const exact = table.find(id);
    if (exact !== GONE || !mergeAlike) return exact;
    byLikeness ??= new Map(
      Array.from({ length: ids.length }, (_, v) => [likenessOf(idOf(ids, v)), v]),
    );
    return byLikeness.get(likenessOf(id)) ?? GONE;
  };
}

export function finderInGraph({ network, source }: NamedGraph): VertexFinder {
  return finderIn(network.ids, source.recipe?.mergeAlike);
}

/** For each of `ids`, its vertex in the other graph. */
export function matchVertices(ids: VertexIds, find: VertexFinder): Int32Array {
  return new Int32Array(ids.length).map((_, vertex) => find(idOf(ids, vertex)));
}
