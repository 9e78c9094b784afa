/** Who in one graph is who in another. */
import type { GraphSummary } from '../../../src-shared/api/graphs';
import type { Vertex } from '../../../src-shared/graph';
import type { ImportOptions } from '../../../src-shared/imports';
import { idOf, type Network, type VertexIds } from '../../../src-shared/network';
import { identityOf } from '../../formats/basics/alike';
import { idTableOf } from './more-members';
import { caselessIdentityOf } from './roster';
import { TextIndex } from './text-index';

export const GONE = -1;

/** Gives `GONE` for an id that is no vertex. */
export type VertexFinder = (id: string) => Vertex;

type ImportedGraph = { network: Network; source: Pick<GraphSummary, 'recipe'> };

/** Two files may have settled on different spellings of one member. */
export function finderIn(ids: VertexIds, recipe?: ImportOptions | null): VertexFinder {
  const table = idTableOf(ids);
  const keyOf = recipe?.mergeAlike ? caselessIdentityOf : identityOf;
  let byKey: TextIndex | undefined;
  return (id) => {
    const exact = table.find(id);
    if (exact !== GONE || recipe?.keepAlike) return exact;
    if (ids instanceof Float64Array) return table.find(keyOf(id));
    byKey ??= new TextIndex(ids, keyOf);
    return byKey.find(keyOf(id)).at(0) ?? GONE;
  };
}

export function finderInGraph({ network, source }: ImportedGraph): VertexFinder {
  return finderIn(network.ids, source.recipe);
}

/** For each of `ids`, its vertex in the other graph. */
export function matchVertices(ids: VertexIds, find: VertexFinder): Int32Array {
  return new Int32Array(ids.length).map((_, vertex) => find(idOf(ids, vertex)));
}
